package io.warpfront.engine.internal.packed;

import static io.warpfront.engine.internal.wavefront.Geometry.ceilDiv;

import io.warpfront.engine.internal.wavefront.Grid;

/**
 * The sizes and offsets, in floats, that follow from a shape and a window.
 *
 * @param chains whether there is room for the second state of a chain of stretches
 */
public record Layout(KernelShape shape, int window, boolean chains) {
  /** Rows of inner products computed together. */
  public static final int BLOCK = 8;

  /** The floats before an edge's rows, and before the slots in each row of a top edge. */
  public static final int HEADER = 16;

  /** For searches of one warp. */
  public Layout(KernelShape shape, int window) {
    this(shape, window, false);
  }

  /** The vectors that hold the inner products left of a tile. */
  public int halo() {
    return inWholeItems(ceilDiv(window - 1, shape.lanes()));
  }

  /** The most vectors in a tile's own row. */
  public int slots() {
    return shape.vectors() - halo();
  }

  /** The floats in a row of a table. */
  public int pitch() {
    return (window + shape.vectors()) * shape.lanes();
  }

  /** A tile's width is a multiple of this. */
  public int widthStep() {
    return shape.lanes() * shape.adjacent();
  }

  /** The greatest such multiple. */
  public int widthSteps() {
    return slots() / shape.adjacent();
  }

  public int edgeRow() {
    return HEADER + slots() * shape.lanes();
  }

  public int edge() {
    return chains ? passingLine() + rounded(edgeBody()) : passingLine() - HEADER;
  }

  /** Where a chain's edge has its second state, in the tile's first row or column. */
  public int passingLine() {
    return 2 * HEADER + rounded(window * edgeBody());
  }

  /** The rows of a table for each row of a tile. */
  public int planes() {
    return chains ? 3 : 2;
  }

  public int jobInts() {
    return 20 + (chains ? 3 : 0) + (shape.lanes() > 1 ? 3 : 0);
  }

  public int table() {
    return table(shape.height());
  }

  /** The part of a table that a tile of so many rows fills. */
  public int table(int rows) {
    return planes() * (window + rows) * pitch();
  }

  /** What a group takes at most, which is in a search for a chain. */
  public long localBytes() {
    int ringRow = (inWholeItems(window) + shape.vectors()) * shape.lanes();
    int ringRows = Math.max(BLOCK, window + 1) + window - 1 + BLOCK;
    int job = new Layout(shape, window, true).jobInts();
    int basis = shape.lanes() > 1 ? (2 * BLOCK * shape.vectors() + 1) * shape.lanes() : 0;
    int floats = (ringRows + 1) * ringRow + basis + BLOCK * window + shape.items() + job;
    return (long) Float.BYTES * floats;
  }

  /** Where the tile's column x lies in a striped row that starts at slot 0. */
  int striped(Grid grid, int x) {
    int slots = grid.tileWidth() / shape.lanes();
    return x % slots * shape.lanes() + x / slots;
  }

  private int inWholeItems(int slots) {
    return shape.adjacent() * ceilDiv(slots, shape.adjacent());
  }

  private int edgeBody() {
    return Math.max(edgeRow(), window + shape.height());
  }

  private static int rounded(int floats) {
    return 16 * ceilDiv(floats, 16);
  }
}
