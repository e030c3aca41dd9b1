package io.warpfront.shape.internal.search;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.math.Polygons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The grid search over B's starting point and rotation as well as the warp.
 *
 * <p>Seeds are scored in one batch, and the best few descend: the start by a pattern search, the
 * rotation by alternating an SVD with the search. Long curves get their seeds from the same search
 * on thinned copies.
 */
public final class StartAndRotationSearch {
  /** Up to this many segments a side, seeds are tried on the curves themselves. */
  private static final int SMALL = 256;

  /** The starts tried when each needs a rotation too. */
  private static final int TURNED_STARTS = 25;

  private static final int FINALISTS = 3;
  private static final int MAX_ROUNDS = 30;

  /** A descent ends when a round gains less than this share of the energy. */
  private static final double SETTLED = 1e-4;

  /** A finalist is dropped once it cannot catch up in this many rounds like its last. */
  private static final double PATIENCE = 4;

  private final Problem problem;
  private final MatchOptions options;
  private final Searches searches;

  private StartAndRotationSearch(Problem problem, MatchOptions options, Searches searches) {
    this.problem = problem;
    this.options = options;
    this.searches = searches;
  }

  /** Throws the engine's {@code NoPathException} if no placement has a warp. */
  public static Alignment best(
      Problem problem, MatchOptions options, Searches searches, Progress progress) {
    StartAndRotationSearch search = new StartAndRotationSearch(problem, options, searches);
    if (!options.closed() && !options.ignoreRotation()) {
      return search.solve(StartAndRotation.AS_GIVEN, progress);
    }
    if (problem.pull().landmarks().isEmpty() && problem.a().curve().equals(problem.b().curve())) {
      // Rounding, or a symmetry of the shape, must not lead a curve away from itself.
      int channels = problem.a().channels();
      return search.solve(
          new StartAndRotation(
              0, options.ignoreRotation() ? CommonOps_DDRM.identity(channels) : null),
          progress);
    }
    List<Alignment> finalists = search.finalists(progress);
    // With no finalist, the engine is left to say which landmarks are at fault.
    Alignment best =
        finalists.isEmpty() ? search.solve(search.seed(0), Progress.NONE) : finalists.get(0);
    progress.advanced(1);
    return best;
  }

  /** The local optimum that a descent reaches from one placement. */
  static Alignment near(
      StartAndRotation seed, Problem problem, MatchOptions options, Searches searches) {
    StartAndRotationSearch search = new StartAndRotationSearch(problem, options, searches);
    return search.descend(search.solve(seed, Progress.NONE), 2, Double.POSITIVE_INFINITY);
  }

  /** Local optima, best first. */
  private List<Alignment> finalists(Progress progress) {
    boolean small = Math.max(problem.n(), problem.m()) <= SMALL;
    int starts = !options.closed() ? 1 : small && options.ignoreRotation() ? TURNED_STARTS : SMALL;
    int spacing = options.closed() ? (problem.m() + starts - 1) / starts : 1;
    List<StartAndRotation> seeds = small ? seeds(spacing) : seedsFromThinned();
    seeds.addAll(landmarkSeeds());
    double[] energies = energies(seeds, Searches.part(progress, 0, 0.5));
    List<Alignment> finalists = new ArrayList<>();
    List<StartAndRotation> chosen = new ArrayList<>();
    double record = Double.POSITIVE_INFINITY;
    boolean exhaustive = spacing == 1 && small && !options.ignoreRotation();
    for (int index : ranked(energies)) {
      StartAndRotation seed = seeds.get(index);
      if (chosen.size() < (exhaustive ? 1 : FINALISTS) && !isNear(seed, chosen, spacing)) {
        chosen.add(seed);
        Alignment found = solve(seed, Progress.NONE);
        found = exhaustive ? found : descend(found, (spacing + 1) / 2, record);
        record = Math.min(record, found.energy());
        finalists.add(found);
        progress.advanced(0.5 + 0.5 * chosen.size() / FINALISTS);
      }
    }
    finalists.sort(comparingDouble(Alignment::energy));
    return finalists;
  }

  /** The indices of the finite energies, least first. */
  private static List<Integer> ranked(double[] energies) {
    return IntStream.range(0, energies.length)
        .filter(index -> Double.isFinite(energies[index]))
        .boxed()
        .sorted(comparingDouble(index -> energies[index]))
        .toList();
  }

  private boolean isNear(StartAndRotation seed, List<StartAndRotation> chosen, int spacing) {
    return options.closed()
        && chosen.stream()
            .mapToDouble(other -> Math.IEEEremainder(seed.start() - other.start(), problem.m()))
            .anyMatch(apart -> Math.abs(apart) <= spacing);
  }

  private List<StartAndRotation> seeds(int spacing) {
    List<StartAndRotation> seeds = new ArrayList<>();
    if (!options.closed()) {
      rigidFit(0).spread().forEach(rotation -> seeds.add(new StartAndRotation(0, rotation)));
      return seeds;
    }
    // Counting from the best rigid fit finds a restarted copy at once, wherever B's file begins.
    int origin = options.ignoreRotation() ? bestRigidStart() : 0;
    for (int offset = 0; offset < problem.m(); offset += spacing) {
      seeds.add(seed(origin + offset));
    }
    return seeds;
  }

  private int bestRigidStart() {
    double[] losses = new double[problem.m()];
    Arrays.setAll(losses, start -> -rigidFit(start).score());
    return ranked(losses).get(0);
  }

  /** Hard bounds may rule out all starts but those that put a landmark on the diagonal. */
  private List<StartAndRotation> landmarkSeeds() {
    return problem.pull().landmarks().stream()
        .filter(mark -> options.closed() && mark.isHard())
        .map(mark -> (int) Math.round(mark.b() - mark.a() * problem.m() / problem.n()))
        .distinct()
        .limit(TURNED_STARTS)
        .map(this::seed)
        .toList();
  }

  private List<StartAndRotation> seedsFromThinned() {
    Problem thinned = thinned();
    List<StartAndRotation> seeds = new ArrayList<>(List.of(seed(0)));
    for (Alignment found :
        new StartAndRotationSearch(thinned, options, searches).finalists(Progress.NONE)) {
      int start = (int) Math.round((double) found.placement().start() * problem.m() / thinned.m());
      seeds.add(new StartAndRotation(start % problem.m(), found.placement().rotation()));
    }
    return seeds;
  }

  /** Both curves with at most {@link #SMALL} segments, and their ratio within the window. */
  private Problem thinned() {
    double share = (double) SMALL / Math.max(problem.n(), problem.m());
    int n = Math.min(SMALL, (int) Math.ceil(problem.n() * share));
    int m = Math.min(SMALL, (int) Math.ceil(problem.m() * share));
    double boundScale = problem.pull().space() == LandmarkSpace.TIME ? share : 1;
    List<Landmark> landmarks = new ArrayList<>();
    for (Landmark mark : problem.pull().landmarks()) {
      landmarks.add(
          new Landmark(
              mark.a() / problem.n() * n,
              mark.b() / problem.m() * m,
              mark.weight(),
              mark.within() * boundScale));
    }
    return problem
        .withCurves(thin(problem.a(), n), thin(problem.b(), m))
        .withBand(Math.max(1, problem.band() * share))
        .withPull(StartAndRotation.with(problem.pull(), landmarks));
  }

  private static Srv thin(Srv srv, int segments) {
    return Srv.of(Polygons.sample(srv.curve(), Polygons.evenly(srv.segments(), segments), false));
  }

  /** A start, with the rotation that suits the uniform warp from there. */
  private StartAndRotation seed(int start) {
    int wrapped = Math.floorMod(start, problem.m());
    return new StartAndRotation(
        wrapped, options.ignoreRotation() ? rigidFit(wrapped).best() : null);
  }

  private Rotations rigidFit(int start) {
    return fit(start, Warp.uniform(problem.n(), problem.m()));
  }

  private Rotations fit(int start, Warp warp) {
    return new Rotations(problem.a(), new StartAndRotation(start, null).apply(problem).b(), warp);
  }

  private Alignment descend(Alignment from, int firstStride, double record) {
    Alignment best = from;
    int stride = firstStride;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double before = best.energy();
      best = options.ignoreRotation() ? turn(best) : best;
      int start = best.placement().start();
      best = options.closed() ? slide(best, stride) : best;
      double gain = before - best.energy();
      if (best.placement().start() != start) {
        continue;
      }
      if (stride > 1) {
        stride = (stride + 1) / 2;
      } else if (gain <= SETTLED * before || best.energy() - PATIENCE * gain > record) {
        break;
      }
    }
    return best;
  }

  private Alignment turn(Alignment from) {
    if (from.solution().isEmpty()) {
      return from;
    }
    int start = from.placement().start();
    StartAndRotation turned =
        new StartAndRotation(start, fit(start, from.solution().warp()).best());
    return better(from, solve(turned, Progress.NONE));
  }

  private Alignment slide(Alignment from, int stride) {
    StartAndRotation here = from.placement();
    List<StartAndRotation> neighbours =
        IntStream.of(-stride, stride)
            .map(offset -> Math.floorMod(here.start() + offset, problem.m()))
            .mapToObj(start -> new StartAndRotation(start, here.rotation()))
            .toList();
    double[] energies = energies(neighbours, Progress.NONE);
    int side = energies[0] <= energies[1] ? 0 : 1;
    return energies[side] < from.energy()
        ? better(from, solve(neighbours.get(side), Progress.NONE))
        : from;
  }

  private static Alignment better(Alignment old, Alignment fresh) {
    return fresh.energy() < old.energy() ? fresh : old;
  }

  private double[] energies(List<StartAndRotation> placements, Progress progress) {
    return searches.energies(placements.stream().map(it -> it.apply(problem)).toList(), progress);
  }

  private Alignment solve(StartAndRotation placement, Progress progress) {
    Problem placed = placement.apply(problem);
    return new Alignment(placement, placed, searches.solve(placed, progress));
  }
}
