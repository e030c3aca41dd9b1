package io.warpfront.engine.internal.packed;

import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** A view of the values that a kernel kept for one tile. */
public final class FloatTable implements TileTable {
  private final Layout layout;
  private final Tile tile;
  private final FloatBuffer values;
  private final int pitch;
  private final int firstNode;
  private final double unit;

  private FloatTable(Layout layout, Tile tile, FloatBuffer values, int number) {
    this.layout = layout;
    this.tile = tile;
    this.values = values;
    pitch = layout.pitch();
    firstNode = number * layout.table() + layout.window() * (2 * pitch + layout.shape().lanes());
    unit = Packing.unit(tile.grid().problem());
  }

  /** The tables of tiles that were tabulated together. */
  public static List<TileTable> of(Layout layout, List<Tile> tiles, FloatBuffer values) {
    return IntStream.range(0, tiles.size())
        .<TileTable>mapToObj(k -> new FloatTable(layout, tiles.get(k), values, k))
        .toList();
  }

  @Override
  public int index(int i, int j) {
    return firstNode
        + (i - tile.startI() - 1) * rowStride()
        + layout.striped(tile.grid(), j - tile.startJ() - 1);
  }

  @Override
  public int rowStride() {
    return 2 * pitch;
  }

  @Override
  public int columnStride() {
    return layout.shape().lanes();
  }

  @Override
  public double score(int index) {
    return values.get(index);
  }

  @Override
  public double product(int index) {
    return values.get(index + pitch);
  }

  @Override
  public double unit() {
    return unit;
  }
}
