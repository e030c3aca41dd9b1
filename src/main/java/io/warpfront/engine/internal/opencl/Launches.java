package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Tile;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a GPU's tiles into launches. A card runs a launch in rounds of as many groups as it holds,
 * and a last round that is nearly empty takes half as long as a full one. So what is left of a
 * wavefront after its full rounds waits for those tiles of the next that do not depend on it.
 */
final class Launches {
  /**
   * Multiply-adds for each compute unit in one launch. A unit of even a weak GPU does 5e9 a second,
   * which makes 0.1 s, where Windows resets a device after 2 s.
   */
  private static final double MOST_WORK = 5e8;

  /** The groups that a unit of an H100 holds. Smaller units hold a half or a quarter of them. */
  private static final int GROUPS_IN_A_ROUND = 8;

  private final int units;

  /** For each edge, the latest launch that reads it, and the latest that writes it. */
  private final int[] readers;

  private final int[] writers;
  private int launch;

  Launches(int units, int edges) {
    this.units = units;
    readers = new int[edges];
    writers = new int[edges];
  }

  /** The size of each launch, for tiles in an order in which they could run one after another. */
  List<Integer> of(List<Tile> tiles) {
    int round = GROUPS_IN_A_ROUND * units;
    List<Integer> sizes = new ArrayList<>();
    for (List<Tile> rest = tiles; !rest.isEmpty(); ) {
      int size = sideBySide(rest);
      size -= round < size && size < rest.size() ? size % round : 0;
      sizes.add(size);
      rest = tiles.subList(tiles.size() - rest.size() + size, tiles.size());
    }
    return sizes;
  }

  /** How many of the first tiles can share a launch. */
  private int sideBySide(List<Tile> tiles) {
    launch++;
    int count = 0;
    double heaviest = 0;
    for (Tile tile : tiles) {
      heaviest = Math.max(heaviest, tile.work());
      // Fewer tiles than units would take no less time.
      boolean isFull = count >= units && Geometry.ceilDiv(count + 1, units) * heaviest > MOST_WORK;
      boolean isFree =
          read(tile.top()) && read(tile.left()) && write(tile.bottom()) && write(tile.right());
      if (isFull || (count > 0 && !isFree)) {
        break;
      }
      count++;
    }
    return count;
  }

  /** Claims an edge for reading in this launch, and says whether it may be read. */
  private boolean read(int edge) {
    if (edge == Tile.NONE) {
      return true;
    }
    readers[edge] = launch;
    return writers[edge] != launch;
  }

  private boolean write(int edge) {
    if (edge == Tile.NONE) {
      return true;
    }
    boolean isFree = readers[edge] != launch && writers[edge] != launch;
    writers[edge] = launch;
    return isFree;
  }
}
