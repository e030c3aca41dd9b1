package io.warpfront.engine.internal.cpu;

/** The numbered edges of one search, each made when first used. */
final class Edges {
  private final double[][] edges;
  private final double[][] passing;
  private final int size;
  private final int longestSide;

  Edges(int count, int window, int longestSide) {
    this.edges = new double[count][];
    this.passing = new double[count][];
    this.size = window * (window + longestSide);
    this.longestSide = longestSide;
  }

  /** Safe within a wavefront, where no two tiles write the same edge. */
  double[] get(int edge) {
    if (edges[edge] == null) {
      edges[edge] = new double[size];
    }
    return edges[edge];
  }

  /** An edge's line for {@link PassingRow}, which starts as zeros. */
  double[] passing(int edge) {
    if (passing[edge] == null) {
      passing[edge] = new double[1 + longestSide];
    }
    return passing[edge];
  }
}
