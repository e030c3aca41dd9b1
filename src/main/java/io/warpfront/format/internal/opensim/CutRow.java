package io.warpfront.format.internal.opensim;

import io.warpfront.format.internal.text.CellCursor;
import io.warpfront.format.internal.text.TextFile;
import java.util.IntSummaryStatistics;

/** Notices a file that ends in the middle of its last row, where 995.70 would be read as 99. */
final class CutRow {
  /**
   * So many rows at least, and at most, tell whether the numbers have a fixed count of decimals.
   */
  private static final int FEW = 5;

  private static final int ENOUGH = 100;

  private final TextFile file;
  private final CellCursor cells;
  private final int firstValue;
  private final int group;
  private final double statedRows;
  private final IntSummaryStatistics decimals = new IntSummaryStatistics();
  private int cellsBefore;
  private int rows;

  /** Watches rows whose values start at a cell, and may end only after a whole group of them. */
  CutRow(TextFile file, CellCursor cells, int firstValue, int group, double statedRows) {
    this.file = file;
    this.cells = cells;
    this.firstValue = firstValue;
    this.group = group;
    this.statedRows = statedRows;
  }

  /** Whether the current row is cut off, which a note then tells. Ask once for each row. */
  boolean isCut() {
    rows++;
    if (file.lacksLineEnd() && rows > 1 && endsEarly()) {
      file.note("line " + file.line() + " is cut off, and is left out");
      return true;
    }
    cellsBefore = cells.count();
    if (decimals.getCount() < ENOUGH && endsInValue()) {
      decimals.accept(lastDecimals());
    }
    return false;
  }

  private boolean endsEarly() {
    if (cells.count() < firstValue || (cells.count() - firstValue) % group != 0) {
      return true;
    }
    if (cells.written() > cells.count() || !endsInValue()) {
      return false;
    }
    boolean fixed = decimals.getCount() >= FEW && decimals.getMin() == decimals.getMax();
    return fixed
        ? lastDecimals() < decimals.getMin()
        : cells.count() < cellsBefore || rows < statedRows;
  }

  private boolean endsInValue() {
    return cells.count() > firstValue && !cells.isGap(cells.count() - 1);
  }

  private int lastDecimals() {
    return cells.text(cells.count() - 1).replaceFirst("^.*[.,]|^.*", "").length();
  }
}
