package io.warpfront.engine.internal.cpu;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import java.util.List;
import java.util.Optional;

/** Plain Java in double precision, on all cores. It is its own program for every window. */
public final class CpuBackend implements Backend, Backend.Program {
  /** Long rows pay for the JIT's scalar loop ends; longer ones fall out of the level 2 cache. */
  private static final int TILE_SIDE = 512;

  private static final double BATCH_WORK_PER_CORE = 2e9;
  private static final int MOST_TABLES = 4;

  private final Geometry geometry;

  public CpuBackend() {
    this(
        new Geometry(
            TILE_SIDE,
            1,
            TILE_SIDE,
            new Geometry.Parallelism(Cores.count(), Math.min(Cores.count(), MOST_TABLES), false),
            Cores.count() * BATCH_WORK_PER_CORE,
            new Geometry.EdgeBudget(2048, 16, Integer.MAX_VALUE)));
  }

  public CpuBackend(Geometry geometry) {
    this.geometry = geometry;
  }

  @Override
  public EngineKind kind() {
    return EngineKind.CPU;
  }

  @Override
  public Program prepare(int window, boolean chains) {
    return this;
  }

  @Override
  public String device() {
    return "Java on " + Cores.count() + (Cores.count() == 1 ? " core" : " cores");
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public Optional<Run.Launch> launch(long tiles) {
    return Optional.empty();
  }

  @Override
  public Sweeper open(List<Grid> grids, int edges) {
    return new CpuSweeper(grids, edges);
  }

  @Override
  public void close() {
    // There is nothing to release.
  }
}
