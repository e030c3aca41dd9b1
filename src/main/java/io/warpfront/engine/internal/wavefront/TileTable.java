package io.warpfront.engine.internal.wavefront;

/** The values in one tile and in the {@code window} rows and columns before it. */
public interface TileTable {
  /** The index of one of the tile's own nodes. */
  int index(int i, int j);

  /** What to subtract from the index of an own node for each row back. */
  int rowStride();

  /** What to subtract from the index of an own node for each column back. */
  int columnStride();

  /** A node's best score, less {@link #base}; −∞ if no warp reaches it. */
  double score(int index);

  /** The inner product of the cell that ends at a node. */
  double product(int index);

  /** A node's value in the second state of a chain, less {@link #base}, up to one node back. */
  double passing(int index);

  /** What the tile counts its scores from. */
  double base();

  /** What a 1 in this table is worth. */
  double unit();
}
