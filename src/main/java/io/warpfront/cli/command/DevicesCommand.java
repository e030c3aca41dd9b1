package io.warpfront.cli.command;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.cli.summary.DeviceReport;
import io.warpfront.engine.Device;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.engine.internal.opencl.Platforms;
import io.warpfront.format.internal.Json;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "devices",
    description = "Lists the OpenCL devices that --device can name.",
    footer = {"  warpfront devices", "  warpfront devices --check"})
final class DevicesCommand implements Subcommand {
  private static final String NONE = "No OpenCL device. Matches run on the cpu engine.";

  @Option(names = "--json", description = "Print the list as JSON.")
  boolean json;

  @Option(
      names = "--check",
      description =
          "Test every device in both profiles, and print a report to paste into a bug report.")
  boolean check;

  @Spec CommandSpec spec;

  @Override
  public void run(Console console) {
    List<Device> devices = find(console);
    if (check) {
      check(devices, console);
    } else if (json) {
      console.print(new Json().put("devices", devices.stream().map(DevicesCommand::json).toList()));
    } else if (devices.isEmpty()) {
      console.line(NONE);
    } else {
      console.print(table(devices));
    }
  }

  private void check(List<Device> devices, Console console) {
    String setting =
        Text.format(
            "%s, Java %s, %s %s on %s",
            String.join(" ", spec.root().version()),
            Runtime.version(),
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch"));
    if (!json) {
      console.line("%s", setting);
      Platforms.faults().forEach(fault -> console.line("Fault: %s", fault));
      if (devices.isEmpty()) {
        console.line(NONE);
      }
    }
    List<Json> entries = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    for (Device device : devices) {
      DeviceReport report = check(Platforms.devices().get(device.index()), console);
      entries.add(json(device).put("checks", report.json()));
      if (!report.passed()) {
        failed.add(device.name());
      }
    }
    if (json) {
      console.print(new Json().put("system", setting).put("devices", entries));
    }
    if (!failed.isEmpty()) {
      throw new DeviceException("checks failed on " + String.join(" and ", failed));
    }
  }

  private DeviceReport check(ClDevice device, Console console) {
    if (json) {
      return DeviceReport.of(device, console);
    }
    DeviceReport.printHeading(device, console);
    DeviceReport report = DeviceReport.of(device, console);
    report.print(console);
    return report;
  }

  /** Having no device is an answer, not a failure; the note says what to install. */
  private static List<Device> find(Console console) {
    try {
      List<Device> devices = Device.list();
      Platforms.faults().forEach(console);
      Platforms.idlePlatforms().forEach(console);
      return devices;
    } catch (DeviceException none) {
      console.accept(String.valueOf(none.getMessage()));
      return List.of();
    }
  }

  private static Table table(List<Device> devices) {
    Table table = new Table("Index", "Name", "Type", "Units", "Memory", "Platform", "Driver", "");
    for (Device device : devices) {
      table.row(
          device.index(),
          device.name(),
          device.type(),
          device.computeUnits(),
          Text.format("%.1f GiB", device.memoryBytes() / 0x1p30),
          device.platform(),
          device.driver(),
          device.isPreferred() ? "(default)" : "");
    }
    return table;
  }

  private static Json json(Device device) {
    return new Json()
        .put("index", device.index())
        .put("name", device.name())
        .put("type", device.type())
        .put("computeUnits", device.computeUnits())
        .put("memoryBytes", device.memoryBytes())
        .put("platform", device.platform())
        .put("driver", device.driver())
        .put("default", device.isPreferred());
  }
}
