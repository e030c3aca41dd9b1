package io.warpfront.engine.internal.bench;

import io.warpfront.engine.EngineKind;
import java.util.List;

/**
 * The measurements of one engine on one device.
 *
 * @param peak the device's measured multiply-adds a second; for the cpu engine, Java's in doubles
 */
public record Series(
    EngineKind engine, String device, double peak, List<Measurement> measurements) {

  public double shareOfPeak(Measurement measurement) {
    return measurement.multiplyAddsPerSecond() / peak;
  }
}
