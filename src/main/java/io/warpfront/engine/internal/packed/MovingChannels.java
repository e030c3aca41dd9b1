package io.warpfront.engine.internal.packed;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.wavefront.Grid;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The channels that move in any curve of some grids. Rigs have many locked ones, which add nothing
 * to an inner product, so a device is not given them.
 */
final class MovingChannels {
  /** Products of smaller scaled velocities are far below what single precision keeps of a score. */
  private static final double STILL = 1e-6;

  private final BitSet moving = new BitSet();
  private final Map<Integer, int[]> lists = new ConcurrentHashMap<>();

  MovingChannels(List<Grid> grids) {
    moving.set(0); // Devices refuse empty buffers.
    grids.stream()
        .flatMap(grid -> Stream.of(grid.problem().a(), grid.problem().b()))
        .distinct()
        .forEach(this::add);
  }

  /** Those among the first so many, in their order. */
  int[] below(int channels) {
    return lists.computeIfAbsent(channels, count -> moving.get(0, count).stream().toArray());
  }

  private void add(Srv srv) {
    double still = STILL * CurveStore.scale(srv);
    for (int c = moving.nextClearBit(0); c < srv.channels(); c = moving.nextClearBit(c + 1)) {
      moving.set(c, srv.peak(c) >= still);
    }
  }
}
