package io.warpfront.engine.internal.packed;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.wavefront.Grid;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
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
    int[] open = IntStream.range(0, srv.channels()).filter(c -> !moving.get(c)).toArray();
    Pieces.map(
            open.length > 0 ? srv.segments() : 0, (from, to) -> among(open, srv, still, from, to))
        .forEach(moving::or);
  }

  /** Goes row by row, as the curve lies in memory, and drops each channel once it has moved. */
  private static BitSet among(int[] channels, Srv srv, double still, int from, int to) {
    BitSet moved = new BitSet();
    int[] open = channels.clone();
    for (int segment = from, count = open.length; segment < to && count > 0; segment++) {
      for (int k = count - 1; k >= 0; k--) {
        if (!(Math.abs(srv.at(segment, open[k])) < still)) {
          moved.set(open[k]);
          open[k] = open[--count];
        }
      }
    }
    return moved;
  }
}
