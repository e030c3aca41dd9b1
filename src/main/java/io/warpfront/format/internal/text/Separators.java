package io.warpfront.format.internal.text;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Finds a CSV file's separator by trying each on the file's opening rows. */
public final class Separators {
  /** In order of preference: a comma beside any of the first three is a decimal comma. */
  private static final List<Character> CANDIDATES = List.of(';', '\t', '|', ',', ' ');

  private static final int SAMPLE_ROWS = InputLimits.HEADING_LINES + 20;

  private Separators() {}

  /** The separator under which most rows are several cells, of which some are numbers. */
  public static char ofNumbers(TextFile file) {
    return best(file, Separators::numberScore);
  }

  /**
   * A tab if the first lines have some, since a program's names may hold spaces; else as for
   * numbers.
   */
  public static char ofExport(TextFile file) {
    TextFile opening = file.opening();
    int tabbed = 0;
    for (int line = 0; line < 6 && opening.nextLine(); line++) {
      tabbed += opening.text().indexOf('\t') >= 0 ? 1 : 0;
    }
    return tabbed > 1 ? '\t' : ofNumbers(file);
  }

  /** Whether the opening is text, and holds numbers under some separator. */
  public static boolean findsNumbers(TextFile file) {
    CellCursor cells = new CellCursor(file, ofNumbers(file));
    for (int row = 0; row < SAMPLE_ROWS && cells.nextRow(); row++) {
      if (IntStream.range(0, cells.count()).anyMatch(cells::isNumber)) {
        return true;
      }
    }
    return false;
  }

  /** The separator under which most rows are several cells, best of all two. */
  public static char ofPairs(TextFile file) {
    return best(file, Separators::pairScore);
  }

  /** Whether a line is a spreadsheet's hint, such as {@code sep=;}. */
  public static boolean isHint(TextFile file) {
    return file.line() == 1 && file.text().matches("(?i)\"?sep=.?\"?");
  }

  private static int numberScore(CellCursor cells) {
    int numbers = 0;
    int others = 0;
    for (int cell = 0; cell < cells.count() && numbers + others < 8; cell++) {
      if (cells.isNumber(cell)) {
        numbers++;
      } else if (!cells.isEmpty(cell)) {
        others++;
      }
    }
    if (numbers == 0) {
      return 0;
    }
    // One number is what a single column gives under any separator, decimal commas included.
    return others > 0 ? 1 : numbers > 1 ? 3 : 2;
  }

  private static int pairScore(CellCursor cells) {
    if (cells.count() < 2) {
      return 0;
    }
    // File names and labels hold spaces more often than they are separated by them.
    return cells.separator() == ' ' ? 1 : cells.count() == 2 ? 3 : 2;
  }

  private static char best(TextFile file, ToIntFunction<CellCursor> scoreOfRow) {
    char best = ',';
    int bestScore = 0;
    for (char separator : CANDIDATES) {
      int score = score(new CellCursor(file.opening(), separator), scoreOfRow);
      // Blanks split whatever tabs split, and find the numbers in a title too.
      if (score > (separator == ' ' && best == '\t' ? 1.5 : 1) * bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static int score(CellCursor cells, ToIntFunction<CellCursor> scoreOfRow) {
    int score = 0;
    try {
      for (int row = 0; row < SAMPLE_ROWS && cells.nextRow(); row++) {
        score += scoreOfRow.applyAsInt(cells);
      }
    } catch (InputException e) {
      return score + 1; // If this separator wins, reading meets the fault again and reports it.
    }
    return score;
  }
}
