package io.warpfront.engine.internal.opencl;

import io.warpfront.engine.internal.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The steps into a node as straight-line code, in the macros of {@code steps.cl}.
 *
 * <p>Counted in ticks of 1/(u·v), a step (u, v) spends a whole number of ticks in each cell. It is
 * the sum of two shorter steps, its <em>parents</em> in the Stern–Brocot tree, and follows the
 * longer one's cells. Ticks are linear in (u, v) along given cells, so the step's sum is its longer
 * parent's, plus that of the shorter parent taken again and again, plus a few cells at the far end.
 * Steps share those parts: at a window of 7, the 237 pieces take 93 additions.
 */
final class StepCode {
  /** A cell, or a move, so many rows and columns back. */
  private record Back(int rows, int columns) {
    Back plus(int times, Back move) {
      return new Back(rows + times * move.rows, columns + times * move.columns);
    }
  }

  private final int window;
  private final int stepsToHoldACell;
  private final List<String> lines = new ArrayList<>();

  /** The number of each sum so far, by the ticks that it gives each cell. */
  private final Map<Map<Back, Integer>, Integer> sums = new HashMap<>();

  private final Map<Back, Integer> lastUses = new HashMap<>();
  private int summed;

  /**
   * Writes the steps in the given order.
   *
   * @param lead so many steps' sums are begun before the first is needed, which hides their latency
   * @param stepsToHoldACell a product that goes unused for longer is fetched again, which frees its
   *     register
   */
  StepCode(List<Step> steps, int lead, int stepsToHoldACell) {
    window = steps.stream().mapToInt(Step::u).max().orElseThrow();
    this.stepsToHoldACell = stepsToHoldACell;
    for (int k = 0; k < steps.size(); k++) {
      for (; summed < Math.min(steps.size(), k + 1 + lead); summed++) {
        sumOf(moveOf(steps.get(summed)));
      }
      Step step = steps.get(k);
      if (k == 0 || step.u() != steps.get(k - 1).v() || step.v() != steps.get(k - 1).u()) {
        lines.add("WEIGH(" + k + ")");
      }
      lines.add("DO(" + k + ", " + step.u() + ", " + step.v() + ", " + sumOf(moveOf(step)) + ")");
    }
  }

  List<String> lines() {
    return lines;
  }

  int sums() {
    return sums.size();
  }

  private String sumOf(Back move) {
    if (move.rows * move.columns == 1) {
      return repeated(move, 1);
    }
    Map<Back, Integer> ticks = ticks(move, 1);
    if (!sums.containsKey(ticks)) {
      Back shorter = shorterParent(move);
      Back longer = move.plus(-1, shorter);
      Map<Back, Integer> rest = less(ticks, ticks(longer, 1));
      List<String> parts = new ArrayList<>(List.of(sumOf(longer)));
      if (shorter.rows * shorter.columns > 0) {
        // Repeats are worth summing only if several steps will share them.
        boolean isShared = 3 * Math.max(shorter.rows, shorter.columns) <= window;
        int times =
            isShared ? Math.min(move.rows / shorter.rows, move.columns / shorter.columns) : 1;
        rest = less(rest, ticks(shorter, times));
        parts.add(repeated(shorter, times));
      }
      define(ticks, rest, parts);
    }
    return nameOf(ticks);
  }

  /** The sum of a move that is made several times in a row. */
  private String repeated(Back move, int times) {
    Map<Back, Integer> ticks = ticks(move, times);
    if (!sums.containsKey(ticks)) {
      List<String> before = times > 1 ? List.of(repeated(move, times - 1)) : List.of();
      define(ticks, less(ticks, ticks(move, times - 1)), before);
    }
    return nameOf(ticks);
  }

  /** The parts come last, since the cells need not wait for them. */
  private void define(Map<Back, Integer> ticks, Map<Back, Integer> cells, List<String> parts) {
    List<String> terms = new ArrayList<>();
    for (Map.Entry<Back, Integer> cell : cells.entrySet()) {
      String place = "(" + cell.getKey().rows + ", " + cell.getKey().columns + ")";
      Integer lastUse = lastUses.put(cell.getKey(), summed);
      if (lastUse == null || summed - lastUse > stepsToHoldACell) {
        lines.add("FETCH" + place);
      }
      terms.add((cell.getValue() == 1 ? "" : cell.getValue() + ".0f * ") + "PRODUCT" + place);
    }
    terms.addAll(parts);
    // A sum that starts with a plain term turns each factor into a multiply-add.
    terms.stream()
        .filter(term -> !term.contains("*"))
        .findFirst()
        .ifPresent(plain -> terms.add(0, terms.remove(terms.indexOf(plain))));
    lines.add("ADD(" + sums.size() + ", " + String.join(" + ", terms) + ")");
    sums.put(ticks, sums.size());
  }

  private String nameOf(Map<Back, Integer> ticks) {
    return "SUM(" + sums.get(ticks) + ")";
  }

  private static Back moveOf(Step step) {
    return new Back(step.u(), step.v());
  }

  /** The shortest move that spans a parallelogram of area 1 with this one. */
  private static Back shorterParent(Back move) {
    for (int length = 1; ; length++) {
      for (int rows = 0; rows <= length; rows++) {
        if (Math.abs(rows * move.columns - (length - rows) * move.rows) == 1) {
          return new Back(rows, length - rows);
        }
      }
    }
  }

  private static Map<Back, Integer> ticks(Back move, int times) {
    Map<Back, Integer> ticks = new LinkedHashMap<>();
    for (int k = 0; k < times; k++) {
      for (Step.Piece piece : Step.cut(move.rows, move.columns).pieces()) {
        ticks.put(new Back(piece.rowsBack(), piece.columnsBack()).plus(k, move), piece.ticks());
      }
    }
    return ticks;
  }

  private static Map<Back, Integer> less(Map<Back, Integer> whole, Map<Back, Integer> part) {
    Map<Back, Integer> rest = new LinkedHashMap<>(whole);
    part.forEach((cell, ticks) -> rest.merge(cell, -ticks, Integer::sum));
    rest.values().removeIf(ticks -> ticks == 0);
    return rest;
  }
}
