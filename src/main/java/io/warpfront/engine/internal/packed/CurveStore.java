package io.warpfront.engine.internal.packed;

import static io.warpfront.engine.internal.packed.Layout.BLOCK;
import static io.warpfront.engine.internal.wavefront.Geometry.ceilDiv;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Bend;
import io.warpfront.engine.internal.Capacity;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Tile;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;

/**
 * Gives each curve its place in one buffer, once for each role that it plays. SRVs are scaled to a
 * mean squared norm of 1 and points to a length of 1, so that any unit fits in a float.
 */
final class CurveStore {
  /** The rows of zeros before A: the cells that steps into its first rows reach back over. */
  private static final int LEAD_IN = Problem.MAX_WINDOW;

  /** Every part starts on a multiple of the widest vector. */
  private static final int ALIGNMENT = 16;

  /** The rows of A, or points of a curve, in one piece. */
  private static final int PIECE_ROWS = 256;

  /** A run of the buffer, and how to write it into zeros from a given index on. */
  private record Piece(int offset, int size, ObjIntConsumer<float[]> writer) {
    int end() {
      return offset + size;
    }
  }

  /** Where an A starts after its lead-in, and its {@link Mixtures} or else {@link Tile#NONE}. */
  private record Rows(int vectors, int mixtures) {}

  /** Writes one vector from a given index on, with {@link Layout#BLOCK} between its channels. */
  private interface RowWriter {
    void write(int row, float[] packed, int index);
  }

  private final Layout layout;
  private final MovingChannels moving;

  /** Whether each SRV has its norms as one more channel. */
  private final boolean withNorms;

  private final List<Piece> pieces = new ArrayList<>();
  private final IdentityHashMap<Srv, Rows> rows = new IdentityHashMap<>();
  private final IdentityHashMap<Srv, Integer> columns = new IdentityHashMap<>();
  private final IdentityHashMap<Curve, Integer> points = new IdentityHashMap<>();
  private final IdentityHashMap<Grid, Integer> crossings = new IdentityHashMap<>();
  private final IdentityHashMap<Grid, Integer> leftOut = new IdentityHashMap<>();
  private int size;

  /** An empty store for the curves of these grids. */
  CurveStore(Layout layout, List<Grid> grids) {
    this.layout = layout;
    withNorms = grids.stream().anyMatch(grid -> grid.problem().bend() != Bend.NONE);
    moving = new MovingChannels(grids);
  }

  /** What an SRV is divided by. */
  static double scale(Srv srv) {
    return srv.length() > 0 ? Math.sqrt(srv.length() / srv.segments()) : 1;
  }

  /** The floats of all that has been given a place. */
  int size() {
    return size;
  }

  /** The channels that are kept of an SRV, and of its curve's points. */
  int channels(Srv srv) {
    return moving.below(srv.channels()).length;
  }

  /** The same with the norms, if they are stored. */
  int depth(Srv srv) {
    return channels(srv) + (withNorms ? 1 : 0);
  }

  /**
   * Where the given row of the grid's A starts, a multiple of {@link Layout#BLOCK}; or else the
   * basis that its rows are mixed from.
   */
  int rowOffset(Grid grid, int row) {
    Srv a = grid.problem().a();
    Rows placed = rows.computeIfAbsent(a, this::placeRows);
    return placed.vectors + (placed.mixtures == Tile.NONE ? row * depth(a) : 0);
  }

  /** Where the {@link Mixtures} of the given row start, or {@link Tile#NONE}. */
  int mixtureOffset(Grid grid, int row) {
    int first = rows.computeIfAbsent(grid.problem().a(), this::placeRows).mixtures;
    return first == Tile.NONE ? first : first + row * Mixtures.FIELDS;
  }

  /** Where the given column of tiles of the grid's B starts. */
  int columnOffset(Grid grid, int column) {
    Srv b = grid.problem().b();
    int offset = columns.computeIfAbsent(b, srv -> placeColumns(grid));
    return offset + column * paddedWidth(grid.tileWidth()) * depth(b);
  }

  /** Where a curve's points start. */
  int pointOffset(Curve curve) {
    return points.computeIfAbsent(curve, this::placePoints);
  }

  /** Where the {@link Crossings} of the given column of tiles start. */
  int crossingOffset(Grid grid, int column) {
    return crossings.computeIfAbsent(grid, this::placeCrossings)
        + column * Crossings.FIELDS * grid.tileWidth();
  }

  /** Where the grid's {@link LeftOut} starts. */
  int leftOutOffset(Grid grid) {
    return leftOut.computeIfAbsent(grid, this::placeLeftOut);
  }

  /**
   * Packs the buffer in chunks of about {@code most} floats, so that the host never holds a second
   * copy of long curves.
   *
   * @param receiver takes each chunk and its offset
   */
  void pack(int most, ObjIntConsumer<float[]> receiver) {
    for (int first = 0, end = 0; first < pieces.size(); first = end) {
      int from = pieces.get(first).offset;
      do {
        end++;
      } while (end < pieces.size() && pieces.get(end).end() - from <= most);
      float[] chunk = new float[(end < pieces.size() ? pieces.get(end).offset : size) - from];
      List<Piece> part = pieces.subList(first, end);
      Cores.forEach(part.size(), k -> part.get(k).writer.accept(chunk, part.get(k).offset - from));
      receiver.accept(chunk, from);
    }
  }

  private Rows placeRows(Srv a) {
    int[] kept = moving.below(a.channels());
    Optional<Mixtures> mixtures =
        layout.shape().lanes() > 1 && !withNorms ? Mixtures.of(a, kept.length) : Optional.empty();
    if (mixtures.isPresent()) {
      return placeMixed(mixtures.get(), a.segments(), kept);
    }
    RowWriter writer = (row, packed, index) -> scatter(a, kept, row, packed, index, BLOCK);
    return new Rows(placeBlocks(a.segments(), depth(a), writer), Tile.NONE);
  }

  private Rows placeMixed(Mixtures mixtures, int segments, int[] kept) {
    int basis =
        placeBlocks(
            mixtures.basisSize(),
            kept.length,
            (row, packed, index) -> {
              for (int c = 0; c < kept.length; c++) {
                packed[index + c * BLOCK] = flushed(mixtures.basis(row, kept[c]));
              }
            });
    int offset = leadIn(Mixtures.FIELDS);
    int count = BLOCK * ceilDiv(segments, BLOCK);
    append((long) count * Mixtures.FIELDS, (packed, index) -> mixtures.pack(count, packed, index));
    return new Rows(basis, offset);
  }

  /** Leaves room for rows of zeros, and gives the place after them. */
  private int leadIn(int depth) {
    align();
    append((long) LEAD_IN * depth, (packed, index) -> {});
    return size;
  }

  private int placeBlocks(int vectors, int depth, RowWriter writer) {
    int offset = leadIn(depth);
    for (int start = 0; start < vectors; start += PIECE_ROWS) {
      int first = start;
      int count = Math.min(PIECE_ROWS, vectors - start);
      append(
          (long) BLOCK * ceilDiv(count, BLOCK) * depth,
          (packed, index) -> {
            for (int y = 0; y < count; y++) {
              writer.write(first + y, packed, index + (y - y % BLOCK) * depth + y % BLOCK);
            }
          });
    }
    return offset;
  }

  private int placeColumns(Grid grid) {
    int offset = align();
    Srv b = grid.problem().b();
    for (int start = 0; start < b.segments(); start += grid.tileWidth()) {
      int first = start;
      append(
          (long) paddedWidth(grid.tileWidth()) * depth(b),
          (packed, index) -> packColumns(grid, first, packed, index));
    }
    return offset;
  }

  private int placePoints(Curve curve) {
    int offset = align();
    double factor = curve.length() > 0 ? 1 / curve.length() : 0;
    int[] kept = moving.below(curve.channels());
    int channels = kept.length;
    for (int start = 0; start < curve.samples(); start += PIECE_ROWS) {
      int first = start;
      int values = Math.min(PIECE_ROWS, curve.samples() - start) * channels;
      append(
          values,
          (packed, index) -> {
            for (int k = 0; k < values; k++) {
              int c = kept[k % channels];
              packed[index + k] =
                  (float) ((curve.get(first + k / channels, c) - curve.get(0, c)) * factor);
            }
          });
    }
    return offset;
  }

  private int placeCrossings(Grid grid) {
    int offset = align();
    for (int k = 0; k < ceilDiv(grid.problem().m(), grid.tileWidth()); k++) {
      int column = k;
      append(
          (long) Crossings.FIELDS * grid.tileWidth(),
          (packed, index) -> Crossings.pack(layout, grid, column, packed, index));
    }
    return offset;
  }

  private int placeLeftOut(Grid grid) {
    int offset = align();
    append(LeftOut.size(grid), (packed, index) -> LeftOut.pack(layout, grid, packed, index));
    return offset;
  }

  private int align() {
    size = ALIGNMENT * ceilDiv(size, ALIGNMENT);
    return size;
  }

  private void append(long floats, ObjIntConsumer<float[]> writer) {
    if (size + floats > Integer.MAX_VALUE - ALIGNMENT) {
      throw Capacity.exceeded("these curves hold more than the 2^31 values that a kernel can take");
    }
    pieces.add(new Piece(size, (int) floats, writer));
    size += (int) floats;
  }

  private int pass() {
    return layout.shape().items() * layout.shape().unroll();
  }

  /** The columns in a tile of B with its halo, filled up to whole passes. */
  private int paddedWidth(int tileWidth) {
    int lanes = layout.shape().lanes();
    return ceilDiv(tileWidth / lanes + layout.halo(), pass()) * pass() * lanes;
  }

  private void packColumns(Grid grid, int start, float[] packed, int tile) {
    Srv b = grid.problem().b();
    int lanes = layout.shape().lanes();
    int passWidth = pass() * lanes;
    int depth = depth(b);
    int[] kept = moving.below(b.channels());
    int end = Math.min(grid.tileWidth(), b.segments() - start);
    for (int x = Math.max(-start, 1 - layout.window()); x < end; x++) {
      int index = x < 0 ? grid.tileWidth() + layout.halo() * lanes + x : layout.striped(grid, x);
      int first = tile + (index - index % passWidth) * depth + index % passWidth;
      scatter(b, kept, start + x, packed, first, passWidth);
    }
  }

  private void scatter(Srv srv, int[] kept, int segment, float[] packed, int first, int stride) {
    double factor = 1 / scale(srv);
    for (int c = 0; c < kept.length; c++) {
      packed[first + c * stride] = flushed(srv.at(segment, kept[c]) * factor);
    }
    if (withNorms) {
      packed[first + kept.length * stride] = flushed(srv.norm(segment) * factor);
    }
  }

  /** Products of tiny values would be subnormal, which some processors are very slow with. */
  static float flushed(double value) {
    return Math.abs(value) < 1e-15 ? 0 : (float) value;
  }
}
