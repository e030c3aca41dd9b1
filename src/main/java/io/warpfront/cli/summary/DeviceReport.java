package io.warpfront.cli.summary;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.choice.DeviceAudit;
import io.warpfront.engine.internal.opencl.ClDevice;
import io.warpfront.format.internal.Json;
import java.util.ArrayList;
import java.util.List;

/** What {@code devices --check} found on one device, for pasting into a bug report. */
public record DeviceReport(ClDevice device, List<DeviceAudit.Report> reports) {
  /** Runs the checks in both profiles. */
  public static DeviceReport of(ClDevice device, Console console) {
    List<DeviceAudit.Report> reports = new ArrayList<>();
    try (ProgressBar bar = console.progress("Checking " + device.index())) {
      bar.advanced(0);
      reports.addAll(DeviceAudit.of(device, Profile.CPU, console));
      bar.advanced(0.5);
      reports.addAll(DeviceAudit.of(device, Profile.GPU, console));
    }
    return new DeviceReport(device, List.copyOf(reports));
  }

  /** Whether the device can run some kernel, and none went wrong. */
  public boolean passed() {
    return !reports.isEmpty() && reports.stream().allMatch(DeviceAudit.Report::passed);
  }

  /** Printed before the checks, so that a driver that crashes in them has been named. */
  public static void printHeading(ClDevice device, Console console) {
    ClDevice.Limits limits = device.limits();
    console.line("");
    console.line("Device %d: %s", device.index(), device.name());
    console.line("%s, %s, driver %s", Text.name(device.kind()), device.platform(), device.driver());
    console.line(
        "%d units, vectors of %d, groups of %d, %d KiB of local memory, buffers of %d MiB",
        limits.computeUnits(),
        limits.vectorLanes(),
        limits.groupSize(),
        limits.localBytes() >> 10,
        limits.bufferBytes() >> 20);
  }

  public void print(Console console) {
    for (DeviceAudit.Report report : reports) {
      console.line("In %s: %s", report.kernel(), report.passed() ? "passed" : "FAILED");
      Table table = new Table();
      for (DeviceAudit.Finding finding : report.findings()) {
        String verdict = finding.fault().isEmpty() ? "ok" : finding.fault();
        table.row("", finding.check(), Text.format("%5.2f s", finding.seconds()), verdict);
      }
      console.print(table);
    }
    if (reports.isEmpty()) {
      console.line("Its limits allow no shape of the kernel.");
    }
  }

  public List<Json> json() {
    return reports.stream()
        .map(
            report ->
                new Json()
                    .put("kernel", report.kernel())
                    .put("passed", report.passed())
                    .put("findings", report.findings().stream().map(DeviceReport::json).toList()))
        .toList();
  }

  private static Json json(DeviceAudit.Finding finding) {
    return new Json()
        .put("check", finding.check())
        .put("fault", finding.fault().isEmpty() ? null : finding.fault())
        .put("seconds", finding.seconds());
  }
}
