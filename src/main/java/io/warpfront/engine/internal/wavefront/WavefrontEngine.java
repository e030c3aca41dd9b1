package io.warpfront.engine.internal.wavefront;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Obstacles;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Region;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** The search on one backend. */
public final class WavefrontEngine implements Engine {
  /**
   * Batched energies below this share of the total length are recomputed from their warps: the
   * subtraction that gives them has lost too many digits.
   */
  private static final double NEARLY_ZERO = 5e-3;

  private final Backend backend;

  public WavefrontEngine(Backend backend) {
    this.backend = backend;
  }

  @Override
  public Outcome<Solution> solve(Problem problem, Progress progress) {
    Timed timed = new Timed(problem.window(), false);
    Solution solution =
        timed
            .search(problem, progress)
            .orElseThrow(
                () ->
                    Obstacles.explain(
                        problem, eased -> timed.search(eased, Progress.NONE).isPresent()));
    if (backend.kind() != EngineKind.CPU && solution.needsDoublePrecision(problem)) {
      timed.notes.add(
          "the landmark terms dwarf the elastic energy, so single precision may have missed the"
              + " best warp between the landmarks; lower lambda, or use the cpu engine");
    }
    return timed.finish(solution, progress);
  }

  @Override
  public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
    int window = problems.isEmpty() ? 1 : problems.get(0).window();
    if (problems.stream().anyMatch(problem -> problem.window() != window)) {
      throw new IllegalArgumentException("the problems of a batch must share one window");
    }
    Timed timed = new Timed(window, false);
    // A fast search needs its path to tell whether its region is wide enough, so it runs alone.
    List<Problem> batched = problems.stream().filter(it -> !FastSearch.pays(it)).toList();
    double cells = problems.stream().mapToDouble(Problem::cells).sum();
    AtomicLong done = new AtomicLong();
    LongConsumer cellsDone = more -> progress.advanced((double) done.addAndGet(more) / cells);
    Batch batch = new Batch(timed.program, batched, cellsDone);
    double[] ofBatch = batch.energies();
    timed.tiles += batch.tiles();
    double[] energies = new double[problems.size()];
    for (int k = 0, next = 0; k < energies.length; k++) {
      Problem problem = problems.get(k);
      if (FastSearch.pays(problem)) {
        energies[k] = timed.energy(problem);
        cellsDone.accept(problem.cells());
      } else {
        double energy = ofBatch[next++];
        boolean isDoubtful =
            energy <= NEARLY_ZERO * problem.totalLength()
                || (Double.isInfinite(energy) && Obstacles.areAbsent(problem));
        energies[k] = isDoubtful ? timed.energy(problem) : energy;
      }
    }
    return timed.finish(energies, progress);
  }

  @Override
  public Outcome<List<Solution>> stretches(Problem problem, Progress progress) {
    Timed timed = new Timed(problem.window(), problem.isChain());
    List<Solution> found;
    try (Search search = new Search(timed.program, problem, Region.ALL, progress)) {
      found = problem.ends().chain().map(search::chain).orElseGet(search::stretches);
      timed.tiles += search.tiles();
    }
    return timed.finish(found, progress);
  }

  @Override
  public void close() {
    backend.close();
  }

  /** Prepares the backend, and keeps the account of one call. */
  private final class Timed {
    private final long started = System.nanoTime();
    private final Backend.Program program;
    private final long ready;
    private final List<String> notes;
    private long tiles;

    Timed(int window, boolean chains) {
      program = backend.prepare(window, chains);
      ready = System.nanoTime();
      notes = new ArrayList<>(program.notes());
    }

    Optional<Solution> search(Problem problem, Progress progress) {
      Optional<Solution> found =
          FastSearch.pays(problem)
              ? new FastSearch(program, problem, more -> tiles += more, progress).best()
              : searchAll(problem, progress);
      if (found.isEmpty() && Obstacles.areAbsent(problem)) {
        throw Tracer.brokenPath(problem.n(), problem.m());
      }
      return found;
    }

    private Optional<Solution> searchAll(Problem problem, Progress progress) {
      try (Search search = new Search(program, problem, Region.ALL, progress)) {
        tiles += search.tiles();
        return search.best();
      }
    }

    double energy(Problem problem) {
      return search(problem, Progress.NONE).map(Solution::energy).orElse(Double.POSITIVE_INFINITY);
    }

    <T> Outcome<T> finish(T value, Progress progress) {
      double setup = (ready - started) / 1e9;
      double search = (System.nanoTime() - ready) / 1e9;
      progress.advanced(1);
      return new Outcome<>(
          value,
          new Run(
              backend.kind(),
              program.device(),
              program.launch(tiles),
              setup,
              search,
              List.copyOf(notes)));
    }
  }
}
