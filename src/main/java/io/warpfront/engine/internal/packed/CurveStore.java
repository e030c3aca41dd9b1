package io.warpfront.engine.internal.packed;

import static io.warpfront.engine.internal.packed.Layout.BLOCK;
import static io.warpfront.engine.internal.wavefront.Geometry.ceilDiv;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.DeviceException;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.wavefront.Grid;
import java.util.IdentityHashMap;
import java.util.stream.Stream;

/**
 * Gives each curve its place in one array, once for each role that it plays. SRVs are scaled to a
 * mean squared norm of 1 and points to a length of 1, so that any unit fits in a float.
 */
final class CurveStore {
  /** The rows of zeros before A: the cells that steps into its first rows reach back over. */
  private static final int LEAD_IN = Problem.MAX_WINDOW;

  /** Every part starts on a multiple of the widest vector. */
  private static final int ALIGNMENT = 16;

  private record Columns(int offset, int tileWidth) {}

  private final Layout layout;
  private final IdentityHashMap<Srv, Integer> rows = new IdentityHashMap<>();
  private final IdentityHashMap<Srv, Columns> columns = new IdentityHashMap<>();
  private final IdentityHashMap<Curve, Integer> points = new IdentityHashMap<>();
  private int size;

  CurveStore(Layout layout) {
    this.layout = layout;
  }

  /** What an SRV is divided by. */
  static double scale(Srv srv) {
    return srv.length() > 0 ? Math.sqrt(srv.length() / srv.segments()) : 1;
  }

  /** Where the given row of the grid's A starts; a multiple of {@link Layout#BLOCK}. */
  int rowOffset(Grid grid, int row) {
    Srv a = grid.problem().a();
    int offset =
        rows.computeIfAbsent(
            a, srv -> reserve(LEAD_IN + BLOCK * ceilDiv(a.segments(), BLOCK), a.channels()));
    return offset + (LEAD_IN + row) * a.channels();
  }

  /** Where the given column of tiles of the grid's B starts. */
  int columnOffset(Grid grid, int column) {
    Srv b = grid.problem().b();
    int width = grid.tileWidth();
    Columns place =
        columns.computeIfAbsent(
            b,
            srv ->
                new Columns(
                    reserve(ceilDiv(b.segments(), width) * paddedWidth(width), b.channels()),
                    width));
    return place.offset + column * paddedWidth(width) * b.channels();
  }

  /** Where a curve's points start. */
  int pointOffset(Curve curve) {
    return points.computeIfAbsent(curve, c -> reserve(c.samples(), c.channels()));
  }

  /** All curves whose offsets have been asked for. */
  float[] pack() {
    float[] packed = new float[size];
    Stream.<Runnable>of(
            () -> rows.forEach((a, offset) -> packRows(a, packed, offset)),
            () -> columns.forEach((b, place) -> packColumns(b, packed, place)))
        .parallel()
        .forEach(Runnable::run);
    points.forEach((curve, offset) -> packPoints(curve, packed, offset));
    return packed;
  }

  private int reserve(int samples, int channels) {
    long end = size + ((long) samples * channels + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (end > Integer.MAX_VALUE - ALIGNMENT) {
      throw new DeviceException(
          "these curves hold more than the 2^31 values that a kernel can take");
    }
    int offset = size;
    size = (int) end;
    return offset;
  }

  private int pass() {
    return layout.shape().items() * layout.shape().unroll();
  }

  /** The columns in a tile of B with its halo, filled up to whole passes. */
  private int paddedWidth(int tileWidth) {
    int lanes = layout.shape().lanes();
    return ceilDiv(tileWidth / lanes + layout.halo(), pass()) * pass() * lanes;
  }

  private static void packRows(Srv a, float[] packed, int offset) {
    double factor = 1 / scale(a);
    for (int i = 0; i < a.segments(); i++) {
      int block = offset + (LEAD_IN + i - i % BLOCK) * a.channels();
      scatter(a, i, factor, packed, block + i % BLOCK, BLOCK);
    }
  }

  private void packColumns(Srv b, float[] packed, Columns place) {
    int lanes = layout.shape().lanes();
    int slots = place.tileWidth / lanes;
    int haloColumns = layout.halo() * lanes;
    int passWidth = pass() * lanes;
    double factor = 1 / scale(b);
    int tile = place.offset;
    for (int start = 0; start < b.segments(); start += place.tileWidth) {
      int end = Math.min(place.tileWidth, b.segments() - start);
      for (int x = Math.max(-start, 1 - layout.window()); x < end; x++) {
        int index = x < 0 ? place.tileWidth + haloColumns + x : x % slots * lanes + x / slots;
        int first = tile + (index - index % passWidth) * b.channels() + index % passWidth;
        scatter(b, start + x, factor, packed, first, passWidth);
      }
      tile += paddedWidth(place.tileWidth) * b.channels();
    }
  }

  private static void scatter(
      Srv srv, int segment, double factor, float[] packed, int first, int stride) {
    double[] values = srv.values();
    int channels = srv.channels();
    for (int c = 0; c < channels; c++) {
      packed[first + c * stride] = flushed(values[segment * channels + c] * factor);
    }
  }

  /** Products of tiny values would be subnormal, which some processors are very slow with. */
  private static float flushed(double value) {
    return Math.abs(value) < 1e-15 ? 0 : (float) value;
  }

  private static void packPoints(Curve curve, float[] packed, int offset) {
    double factor = curve.length() > 0 ? 1 / curve.length() : 0;
    int next = offset;
    for (int sample = 0; sample < curve.samples(); sample++) {
      for (int c = 0; c < curve.channels(); c++) {
        packed[next++] = (float) ((curve.get(sample, c) - curve.get(0, c)) * factor);
      }
    }
  }
}
