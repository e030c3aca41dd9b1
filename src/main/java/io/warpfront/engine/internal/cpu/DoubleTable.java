package io.warpfront.engine.internal.cpu;

import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;

/** A tile's values, row after row. Its arrays are reused from tile to tile. */
final class DoubleTable implements TileTable {
  private double[] scores = new double[0];
  private double[] products = new double[0];
  private double[] passing = new double[0];
  private int window;
  private int rowLength;
  private int firstI;
  private int firstJ;

  void reset(Tile tile) {
    window = tile.grid().problem().window();
    rowLength = window + tile.grid().tileWidth();
    firstI = tile.startI() + 1 - window;
    firstJ = tile.startJ() + 1 - window;
    int size = rowLength * (window + tile.rows());
    if (scores.length < size) {
      scores = new double[size];
      products = new double[size];
    }
    if (tile.grid().problem().isChain() && passing.length < size) {
      passing = new double[size];
    }
  }

  void putRow(int y, double[] rowScores, double[] rowProducts) {
    System.arraycopy(rowScores, 0, scores, (y + window) * rowLength, rowLength);
    System.arraycopy(rowProducts, 0, products, (y + window) * rowLength, rowLength);
  }

  void putPassing(int i, int j, double value) {
    passing[index(i, j)] = value;
  }

  @Override
  public int index(int i, int j) {
    return (i - firstI) * rowLength + j - firstJ;
  }

  @Override
  public int rowStride() {
    return rowLength;
  }

  @Override
  public int columnStride() {
    return 1;
  }

  @Override
  public double score(int index) {
    return scores[index];
  }

  @Override
  public double product(int index) {
    return products[index];
  }

  @Override
  public double passing(int index) {
    return passing[index];
  }

  @Override
  public double base() {
    return 0;
  }

  @Override
  public double unit() {
    return 1;
  }
}
