package io.warpfront.engine.internal.cpu;

/** The numbered edges of one search, each made when first used. */
final class Edges {
  private final double[][] edges;
  private final int size;

  Edges(int count, int size) {
    this.edges = new double[count][];
    this.size = size;
  }

  /** Safe within a wavefront, where no two tiles write the same edge. */
  double[] get(int edge) {
    if (edges[edge] == null) {
      edges[edge] = new double[size];
    }
    return edges[edge];
  }
}
