package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Region;
import io.warpfront.engine.internal.Tally;
import io.warpfront.engine.internal.Workers;
import io.warpfront.engine.internal.coarse.SampledRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * How much worse than the best warp is the best one through each node. The grid is swept forwards
 * and backwards, and the two scores are added in the rows where tiles end. Every warp crosses those
 * rows, so their good nodes fence in all good warps.
 */
final class Regrets {
  /** The usual rows of nodes from one sampled row to the next. The grid has a multiple of it. */
  static final int USUAL_SPACING = 32;

  /** The nodes by which the region is widened, since a finer warp rounds differently. */
  private static final double WIDENING = 2;

  // The problem's size, and not its curves, which are large and needed only for the sweeps.
  private final int n;
  private final int m;
  private final int window;

  private final int spacing;

  /** The best score through each node of the inner sampled rows. */
  private final SampledRows through;

  /** The same in row 0 and in row n. */
  private final double[] firstRow;

  private final double[] lastRow;

  /** The best score of a warp that starts in column 0, or ends in column m, by strip of rows. */
  private final double[] starting;

  private final double[] ending;
  private final double best;

  Regrets(
      Backend.Program program,
      Problem problem,
      Region region,
      LongConsumer tilesDone,
      Progress progress) {
    this.n = problem.n();
    this.m = problem.m();
    this.window = problem.window();
    spacing = program.geometry().height() < USUAL_SPACING ? USUAL_SPACING / 2 : USUAL_SPACING;
    Geometry geometry = program.geometry().withTiles(spacing, program.geometry().slots());
    int strips = n / spacing;
    starting = new double[strips];
    ending = new double[strips];
    Arrays.fill(starting, Double.NEGATIVE_INFINITY);
    Arrays.fill(ending, Double.NEGATIVE_INFINITY);

    Grid grid = new Grid(problem, geometry, region);
    Grid reversed = new Grid(problem.reversed(), geometry, region.reversed());
    // Side by side, one sweep fills the gaps that the other's narrow wavefronts leave.
    Tally tally = new Tally(progress, 2);
    List<StripSweep> swept =
        Workers.map(
            List.of(grid, reversed),
            own -> StripSweep.of(program, geometry, own, tally.part(1)),
            Progress.NONE);
    tilesDone.accept(grid.live().size() + reversed.live().size());
    through = swept.get(0).rows();
    Cores.forEach(
        strips - 1,
        row -> {
          IntToDoubleFunction back = swept.get(1).rows().row(strips - 2 - row);
          int i = (row + 1) * spacing;
          through.add(row, j -> back.applyAsDouble(m - j) + grid.terms().atNode(i, j) / 2);
        });
    Exits ends = swept.get(0).exits();
    Exits starts = swept.get(1).exits();
    firstRow = new double[m + 1];
    lastRow = new double[m + 1];
    Arrays.setAll(firstRow, j -> starts.inLastRow(m - j).score());
    Arrays.setAll(lastRow, j -> ends.inLastRow(j).score());
    for (int i = 1; i <= problem.n(); i++) {
      int strip = (i - 1) / spacing;
      ending[strip] = Math.max(ending[strip], ends.inLastColumn(i).score());
      int mirrored = strips - 1 - strip;
      starting[mirrored] = Math.max(starting[mirrored], starts.inLastColumn(i).score());
    }
    best = ends.best().score();
  }

  /** Whether any warp gets through. */
  boolean hasWarp() {
    return best > Double.NEGATIVE_INFINITY;
  }

  /** A region that holds every warp whose energy is within a margin of the least. */
  Region within(double margin) {
    // The last term allows for the rounding of floats, where landmark terms are huge.
    double least = best - margin / 2 - 1e-6 * Math.abs(best);
    List<Region.Box> boxes = new ArrayList<>();
    BitSet above = goodNodes(0, least);
    for (int strip = 0; strip < starting.length; strip++) {
      BitSet below = goodNodes(strip + 1, least);
      BitSet exits = (BitSet) below.clone();
      above.set(0, above.get(0) || starting[strip] >= least);
      exits.set(m, exits.get(m) || ending[strip] >= least);
      addBoxes(strip, above, exits, boxes);
      above = below;
    }
    return new Region(boxes);
  }

  /** Joins each run of entries to the exits that a warp can reach from it. */
  private void addBoxes(int strip, BitSet entries, BitSet exits, List<Region.Box> boxes) {
    int reach = spacing * window;
    int top = strip * spacing;
    for (int first = entries.nextSetBit(0); first >= 0; ) {
      int last = entries.nextClearBit(first) - 1;
      // A steep step may jump over a sampled row, so a run without an exit is kept too.
      int end = Math.max(last + spacing, exits.previousSetBit(last + reach));
      boxes.add(Region.Box.around(n, m, top, top + spacing, first, end, WIDENING));
      first = entries.nextSetBit(last + 1);
    }
    for (int first = exits.nextSetBit(0); first >= 0; ) {
      int last = exits.nextClearBit(first) - 1;
      boxes.add(Region.Box.around(n, m, top, top + spacing, first - spacing, last, WIDENING));
      first = exits.nextSetBit(last + 1);
    }
  }

  private BitSet goodNodes(int sample, double least) {
    if (0 < sample && sample < starting.length) {
      return through.reaching(sample - 1, least);
    }
    double[] row = sample == 0 ? firstRow : lastRow;
    BitSet good = new BitSet();
    IntStream.rangeClosed(0, m).filter(j -> row[j] >= least).forEach(good::set);
    return good;
  }
}
