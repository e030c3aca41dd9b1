package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Region;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.coarse.CoarseCopy;
import io.warpfront.engine.internal.coarse.Copies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/**
 * Searches from coarse to fine. Each level keeps the nodes of small {@link Regrets regret}, and the
 * next searches only those. A tube round one coarse path would not do: repeated movements make near
 * ties far apart, and the region keeps a branch for each.
 */
final class FastSearch {
  /** The coarsest grid may have this many cells for each frame of the curves. */
  private static final double COARSEST_CELLS_A_FRAME = 600;

  /** Each level has at least this many times the samples of the one before. */
  private static final double LEAST_RATIO = 4;

  /**
   * The least regret kept, in the length that one coarse segment stands for. Smooth captures need
   * about half of it.
   */
  private static final double LEAST_MARGIN = 10;

  /**
   * What a copy that had lost all of the curves' length would add to the margin. The lost part is
   * noise and quick movement, which sways the fine search in ways that the coarse one cannot see.
   */
  private static final double MARGIN_FOR_LOST_LENGTH = 100;

  /**
   * Where the curves hold copies, the lost length decides between warps, since only a copy cancels
   * it. Other matches pay for about half of it on smooth captures, and nearly all on raw ones. So
   * the coarse levels run once with each of these weights, and both regions are searched.
   */
  private static final double[] WEIGHTS_OF_LOST_LENGTH = {0.55, 1};

  /** A narrower grid or band is searched whole, which is as quick. */
  private static final int NARROWEST = 1200;

  /** The fewest segments of a coarse curve. */
  private static final int SHORTEST = 2 * Regrets.USUAL_SPACING;

  /** A level whose regrets would take more floats than this is left out. */
  private static final double MOST_REGRETS = 1 << 26;

  /** After so many wider searches, the whole grid is the safer bet. */
  private static final int MOST_WIDENINGS = 6;

  /** How far the region first grows round a place where the path touches its border, in nodes. */
  private static final int FIRST_GROWTH = 512;

  /** The share of the progress bar that the coarse levels take. */
  private static final double COARSE_SHARE = 0.45;

  private final Backend.Program program;
  private final Problem problem;
  private final LongConsumer tilesSwept;
  private final Progress progress;

  /** The last coarse level, from which regions of any margin can be had. */
  private record Guide(Regrets regrets, double margin) {
    Region region(int widenings) {
      return regrets.within(Math.scalb(margin, widenings));
    }
  }

  FastSearch(Backend.Program program, Problem problem, LongConsumer tilesSwept, Progress progress) {
    this.program = program;
    this.problem = problem;
    this.tilesSwept = tilesSwept;
    this.progress = progress;
  }

  /** Whether a problem asks for the fast search, and is large enough to gain from it. */
  static boolean pays(Problem problem) {
    return problem.fast()
        && Math.min(Math.min(problem.n(), problem.m()), 2 * problem.band()) > NARROWEST;
  }

  Optional<Solution> best() {
    List<Guide> guides = guides();
    if (guides.isEmpty()) {
      return search(Region.ALL, progress);
    }
    return bestNear(
        widenings ->
            new Region(
                guides.stream().flatMap(it -> it.region(widenings).boxes().stream()).toList()));
  }

  /**
   * Searches a region, and wider ones for as long as the path touches the border.
   *
   * @param regions gives the region after so many widenings
   */
  Optional<Solution> bestNear(IntFunction<Region> regions) {
    List<Region.Box> grown = new ArrayList<>();
    for (int widenings = 0; widenings <= MOST_WIDENINGS; widenings++) {
      Region region = regions.apply(widenings).plus(grown);
      Progress part =
          widenings > 0
              ? Progress.NONE
              : share -> progress.advanced(COARSE_SHARE + (0.99 - COARSE_SHARE) * share);
      Optional<Solution> found = search(region, part);
      if (found.isPresent()) {
        List<Region.Box> touches = touches(found.get(), region, FIRST_GROWTH << widenings);
        if (touches.isEmpty()) {
          return found;
        }
        grown.addAll(touches);
      }
    }
    return search(Region.ALL, Progress.NONE);
  }

  /** There are none if hard bounds have left little to search, or no coarse level has a warp. */
  private List<Guide> guides() {
    List<Guide> guides = new ArrayList<>();
    if (cells(Region.ALL) < NARROWEST / 2.0 * problem.n()) {
      return guides;
    }
    // Marks would bend the curves on which such landmarks are measured.
    boolean onCurve =
        problem.pull().space() == LandmarkSpace.CURVE && !problem.pull().landmarks().isEmpty();
    Copies copies = new Copies(problem.a(), problem.b());
    if (onCurve || !copies.areShared()) {
      guide(CoarseCopy::ofChords, share -> progress.advanced(COARSE_SHARE * share))
          .ifPresent(guides::add);
      return guides;
    }
    for (int k = 0; k < WEIGHTS_OF_LOST_LENGTH.length; k++) {
      double weight = WEIGHTS_OF_LOST_LENGTH[k];
      double before = k;
      guide(
              coarse -> coarse.marked(copies, weight),
              share ->
                  progress.advanced(
                      COARSE_SHARE * (before + share) / WEIGHTS_OF_LOST_LENGTH.length))
          .ifPresent(guides::add);
    }
    return guides;
  }

  /** Runs the coarse levels, each on the problem that {@code thinned} makes of its copy. */
  private Optional<Guide> guide(Function<CoarseCopy, Problem> thinned, Progress part) {
    double frames = (problem.n() + problem.m()) / 2.0;
    double cells = problem.withFast(false).expectedCells();
    double coarsest = Math.sqrt(cells / (COARSEST_CELLS_A_FRAME * frames));
    coarsest = Math.min(coarsest, (double) Math.min(problem.n(), problem.m()) / SHORTEST);
    coarsest = Math.max(coarsest, LEAST_RATIO);
    int levels = (int) Math.max(1, Math.log(coarsest) / Math.log(LEAST_RATIO));
    Optional<Guide> guide = Optional.empty();
    for (int level = levels; level > 0; level--) {
      double ratio = Math.pow(coarsest, (double) level / levels);
      Region region = guide.map(it -> it.region(0)).orElse(Region.ALL);
      double coarseCells = cells(region) / (ratio * ratio);
      if (guide.isPresent() && coarseCells / Regrets.USUAL_SPACING > MOST_REGRETS) {
        break;
      }
      CoarseCopy coarse = new CoarseCopy(problem, ratio, Regrets.USUAL_SPACING);
      double before = levels - level;
      Regrets regrets =
          new Regrets(
              program,
              thinned.apply(coarse),
              region,
              tilesSwept,
              share -> part.advanced((before + share) / levels));
      if (!regrets.hasWarp()) {
        break;
      }
      guide = Optional.of(new Guide(regrets, margin(coarse)));
    }
    return guide;
  }

  private double margin(CoarseCopy coarse) {
    return (LEAST_MARGIN * problem.totalLength() + MARGIN_FOR_LOST_LENGTH * coarse.lostLength())
        / coarse.segments();
  }

  private double cells(Region region) {
    Grid grid = new Grid(problem, program.geometry(), region);
    return (double) grid.live().size() * grid.tileHeight() * grid.tileWidth();
  }

  private Optional<Solution> search(Region region, Progress part) {
    try (Search search = new Search(program, problem, region, part)) {
      tilesSwept.accept(search.tiles());
      return search.best();
    }
  }

  /** Boxes round the places where a step from the path could have left the searched tiles. */
  private List<Region.Box> touches(Solution solution, Region region, int growth) {
    List<Region.Box> boxes = new ArrayList<>();
    if (solution.isEmpty()) {
      return boxes;
    }
    Geometry geometry = program.geometry().suitedTo(problem);
    Grid searched = new Grid(problem, geometry, region);
    Grid whole = Grid.of(problem, geometry);
    Warp warp = solution.warp();
    int reach = problem.window();
    for (int node = 0, covered = -1; node < warp.size(); node++) {
      int i = (int) warp.a(node);
      int j = (int) warp.b(node);
      boolean touches = false;
      for (int side = -reach; side <= reach; side += 2 * reach) {
        int row = whole.rowOf(i + side);
        int column = whole.columnOf(j - side);
        touches |= whole.live().contains(row, column) && !searched.live().contains(row, column);
      }
      if (touches && i + j > covered) {
        boxes.add(Region.Box.around(problem, i, i, j, j, growth));
        covered = i + j + growth / 2;
      }
    }
    return boxes;
  }
}
