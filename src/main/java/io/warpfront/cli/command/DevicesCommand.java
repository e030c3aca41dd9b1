package io.warpfront.cli.command;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Json;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.engine.Device;
import io.warpfront.engine.DeviceException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "devices",
    description = "Lists the OpenCL devices that --device can name.",
    footer = {"  warpfront devices", "  warpfront devices --json"})
final class DevicesCommand implements Subcommand {
  @Option(names = "--json", description = "Print the list as JSON.")
  boolean json;

  @Override
  public void run(Console console) throws IOException {
    List<Device> devices = find(console);
    if (json) {
      console.print(new Json().put("devices", devices.stream().map(DevicesCommand::json).toList()));
    } else if (devices.isEmpty()) {
      console.line("No OpenCL device. Matches run on the cpu engine.");
    } else {
      console.print(table(devices));
    }
  }

  /** Having no device is an answer, not a failure; the note says what to install. */
  private static List<Device> find(Console console) {
    try {
      return Device.list();
    } catch (DeviceException none) {
      console.note(String.valueOf(none.getMessage()));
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
