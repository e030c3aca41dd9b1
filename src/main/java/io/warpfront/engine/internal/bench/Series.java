package io.warpfront.engine.internal.bench;

import io.warpfront.engine.EngineKind;
import java.util.List;

/**
 * The measurements of one engine on one device.
 *
 * @param peak the device's measured multiply-adds a second; for the cpu engine, Java's in doubles
 * @param notes what the user should hear, such as a kernel shape that failed
 */
public record Series(
    EngineKind engine,
    String device,
    double peak,
    List<Measurement> measurements,
    List<Breakdown> workloads,
    List<String> notes) {

  public double shareOfPeak(Measurement measurement) {
    return measurement.multiplyAddsPerSecond() / peak;
  }

  public boolean isCorrect() {
    return measurements.stream().allMatch(Measurement::correct)
        && workloads.stream().allMatch(Breakdown::correct);
  }
}
