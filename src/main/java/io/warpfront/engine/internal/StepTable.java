package io.warpfront.engine.internal;

import java.util.List;

/** A window's steps as flat arrays. Step s has the pieces firstPiece[s] up to firstPiece[s + 1]. */
public final class StepTable {
  private final List<Step> steps;
  public final int[] u;
  public final int[] v;
  public final int[] firstPiece;
  public final int[] rowsBack;
  public final int[] columnsBack;
  public final double[] weights;

  public StepTable(int window) {
    steps = Step.within(window);
    List<Step.Piece> pieces = steps.stream().flatMap(step -> step.pieces().stream()).toList();
    u = steps.stream().mapToInt(Step::u).toArray();
    v = steps.stream().mapToInt(Step::v).toArray();
    firstPiece = new int[size() + 1];
    for (int s = 0; s < size(); s++) {
      firstPiece[s + 1] = firstPiece[s] + steps.get(s).pieces().size();
    }
    rowsBack = pieces.stream().mapToInt(Step.Piece::rowsBack).toArray();
    columnsBack = pieces.stream().mapToInt(Step.Piece::columnsBack).toArray();
    weights = pieces.stream().mapToDouble(Step.Piece::weight).toArray();
  }

  public Step get(int step) {
    return steps.get(step);
  }

  public int size() {
    return steps.size();
  }
}
