package io.warpfront.engine.internal.packed;

import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import java.nio.FloatBuffer;

/** A view of the values that a kernel kept for one tile. */
public final class FloatTable implements TileTable {
  private final Layout layout;
  private final Tile tile;
  private final FloatBuffer values;
  private final int pitch;
  private final int firstNode;
  private final double unit;

  /** A view of values that start with the tile's table. */
  public FloatTable(Layout layout, Tile tile, FloatBuffer values) {
    this.layout = layout;
    this.tile = tile;
    this.values = values;
    pitch = layout.pitch();
    firstNode = layout.window() * (rowStride() + layout.shape().lanes());
    unit = Packing.unit(tile.grid().problem());
  }

  @Override
  public int index(int i, int j) {
    return firstNode
        + (i - tile.startI() - 1) * rowStride()
        + layout.striped(tile.grid(), j - tile.startJ() - 1);
  }

  @Override
  public int rowStride() {
    return layout.planes() * pitch;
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
  public double passing(int index) {
    return values.get(index + 2 * pitch);
  }

  @Override
  public double base() {
    return values.get(pitch);
  }

  @Override
  public double unit() {
    return unit;
  }
}
