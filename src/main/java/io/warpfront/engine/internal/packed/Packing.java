package io.warpfront.engine.internal.packed;

import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Term;
import io.warpfront.engine.internal.Terms;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Tile;
import java.nio.IntBuffer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;

/** Some grids as the arrays that a kernel reads, and their tiles as its jobs. */
public final class Packing {
  public static final int RULE_INTS = 4;
  public static final int TERM_INTS = 8;
  public static final int IN_TIME = -1;
  public static final int AROUND_IN_TIME = -2;

  /** Keeps every sum of landmark terms finite. Far weaker ones already decide a warp alone. */
  private static final double GREATEST_STRENGTH = 1e20;

  /** Where a grid's rules and terms start; {@link Tile#NONE} if it needs no rules. */
  private record Place(int rules, int terms) {}

  private final Layout layout;
  private final CurveStore curves;
  private final IdentityHashMap<Grid, Place> places = new IdentityHashMap<>();
  private final IntBuffer rules;
  private final IntBuffer terms;

  public Packing(Layout layout, List<Grid> grids) {
    this.layout = layout;
    curves = new CurveStore(layout, grids);
    int ruleCount = grids.stream().filter(Packing::needsRules).mapToInt(g -> g.problem().n()).sum();
    int termCount = grids.stream().mapToInt(grid -> grid.terms().all().size()).sum();
    // Devices refuse empty buffers.
    rules = IntBuffer.allocate(RULE_INTS * Math.max(1, ruleCount));
    terms = IntBuffer.allocate(TERM_INTS * Math.max(1, termCount));
    grids.forEach(this::add);
  }

  /** The score that a 1 on the device stands for. */
  static double unit(Problem problem) {
    return CurveStore.scale(problem.a()) * CurveStore.scale(problem.b());
  }

  /** The score that a term takes for a miss of 1, in the device's unit. */
  static double strength(Term term, Problem problem) {
    return Math.min(GREATEST_STRENGTH, term.strength() / (2 * unit(problem)));
  }

  public int curveFloats() {
    return curves.size();
  }

  /** Packs the curves in chunks of about {@code most} floats, and hands on each with its offset. */
  public void packCurves(int most, ObjIntConsumer<float[]> receiver) {
    curves.pack(most, receiver);
  }

  public int[] rules() {
    return rules.array();
  }

  public int[] terms() {
    return terms.array();
  }

  /**
   * The jobs for some tiles.
   *
   * @param tabulate whether job k is to keep its values in table k
   */
  public int[] jobs(List<Tile> tiles, boolean tabulate) {
    IntBuffer jobs = IntBuffer.allocate(layout.jobInts() * tiles.size());
    int lanes = layout.shape().lanes();
    for (int k = 0; k < tiles.size(); k++) {
      Tile tile = tiles.get(k);
      Grid grid = tile.grid();
      Place place = Objects.requireNonNull(places.get(grid));
      Terms.Range inverse = grid.terms().nearColumns(tile.startJ() + 1, tile.endJ());
      jobs.put(curves.rowOffset(grid, tile.startI())).put(curves.columnOffset(grid, tile.column()));
      jobs.put(curves.channels(grid.problem().a()));
      jobs.put(tile.rows()).put(grid.tileWidth() / lanes);
      jobs.put(tile.startI()).put(tile.startJ());
      jobs.put(tile.top()).put(tile.left()).put(tile.bottom()).put(tile.right());
      jobs.put(place.rules == Tile.NONE ? Tile.NONE : place.rules + tile.startI());
      jobs.put(place.terms + inverse.first()).put(place.terms + inverse.end());
      jobs.put(tabulate ? k * (layout.table() / lanes) : Tile.NONE);
      jobs.put(layout.striped(grid, tile.endJ() - tile.startJ() - 1));
      jobs.put(curves.depth(grid.problem().a())).put(bits(grid.problem().bend()));
      boolean isCrossed = inverse.first() < inverse.end();
      jobs.put(isCrossed ? curves.crossingOffset(grid, tile.column()) : Tile.NONE);
      jobs.put(isCrossed && Crossings.hasIntricate(grid, tile.column()) ? 1 : 0);
      if (layout.chains()) {
        int leftOut = curves.leftOutOffset(grid);
        jobs.put(leftOut + LeftOut.rowOffset(grid, tile.startI())).put(leftOut + tile.startJ());
        jobs.put(bits(grid.borders().opening() / unit(grid.problem())));
      }
      if (lanes > 1) {
        // A chain may open a stretch in any row.
        jobs.put(layout.chains() ? 0 : tile.firstOpenRow());
        jobs.put(layout.chains() ? tile.rows() : tile.endOpenRow());
        jobs.put(curves.mixtureOffset(grid, tile.startI()));
      }
    }
    return jobs.array();
  }

  /** Without a band or landmarks, the nodes outside the corridor lead nowhere by themselves. */
  private static boolean needsRules(Grid grid) {
    return Double.isFinite(grid.problem().band()) || !grid.terms().all().isEmpty();
  }

  private void add(Grid grid) {
    curves.rowOffset(grid, 0);
    curves.columnOffset(grid, 0);
    if (grid.terms().all().stream().anyMatch(Term::inverse)) {
      curves.crossingOffset(grid, 0);
    }
    if (layout.chains()) {
      curves.leftOutOffset(grid);
    }
    int firstTerm = terms.position() / TERM_INTS;
    places.put(
        grid, new Place(needsRules(grid) ? rules.position() / RULE_INTS : Tile.NONE, firstTerm));
    if (needsRules(grid)) {
      for (int i = 1; i <= grid.problem().n(); i++) {
        Terms.Range forward = grid.terms().nearRow(i);
        rules.put(grid.corridor().first(i)).put(grid.corridor().last(i));
        rules.put(firstTerm + forward.first()).put(firstTerm + forward.end());
      }
    }
    grid.terms().all().forEach(term -> add(term, grid.problem()));
  }

  private void add(Term term, Problem problem) {
    int segments = term.other().samples() - 1;
    int target = Math.min(segments - 1, (int) term.target());
    int inTime = term.period() > 0 ? AROUND_IN_TIME : IN_TIME;
    terms.put(term.node()).put(bits(term.node() - term.position()));
    terms.put(target).put(bits(term.target() - target));
    terms.put(bits(strength(term, problem)));
    terms.put(bits(term.roundedLimit()));
    terms.put(segments).put(term.onCurve() ? curves.pointOffset(term.other()) : inTime);
  }

  private static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }
}
