package io.warpfront.engine.internal.bench;

import io.warpfront.engine.internal.opencl.DeviceClock;

/**
 * Where the seconds of a workload went. Only the opencl engine tells its kernels and transfers
 * apart; for the others those are 0, and the whole search counts as the host's.
 *
 * @param host the rest of the search, in which the device waits: packing, scheduling, backtracking
 */
public record Breakdown(
    Workload workload,
    double kernels,
    double transfers,
    double host,
    double refinement,
    boolean correct) {

  static Breakdown of(
      Workload workload,
      DeviceClock.Reading device,
      double search,
      double refinement,
      boolean correct) {
    double host = Math.max(0, search - device.kernelSeconds() - device.transferSeconds());
    return new Breakdown(
        workload, device.kernelSeconds(), device.transferSeconds(), host, refinement, correct);
  }

  public double seconds() {
    return kernels + transfers + host + refinement;
  }

  public double cellsPerSecond() {
    return workload.cells() / seconds();
  }
}
