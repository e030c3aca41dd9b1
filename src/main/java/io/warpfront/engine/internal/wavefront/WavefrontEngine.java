package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Obstacles;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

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
    Timed timed = new Timed(problem.window());
    Search search = new Search(timed.program, progress);
    Solution solution =
        search
            .fixedEnds(problem)
            .orElseThrow(
                () ->
                    Obstacles.explain(
                        problem,
                        eased ->
                            new Search(timed.program, Progress.NONE).fixedEnds(eased).isPresent()));
    if (backend.kind() != EngineKind.CPU && solution.needsDoublePrecision(problem)) {
      timed.notes.add(
          "the landmark terms dwarf the elastic energy, so single precision may have missed the"
              + " best warp between the landmarks; lower lambda, or use the cpu engine");
    }
    return timed.finish(solution, search.tiles(), progress);
  }

  @Override
  public Outcome<double[]> energies(List<Problem> problems, Progress progress) {
    int window = problems.isEmpty() ? 1 : problems.get(0).window();
    if (problems.stream().anyMatch(problem -> problem.window() != window)) {
      throw new IllegalArgumentException("the problems of a batch must share one window");
    }
    Timed timed = new Timed(window);
    double cells = (double) problems.stream().mapToLong(Problem::cells).sum();
    AtomicLong done = new AtomicLong();
    Batch batch =
        new Batch(
            timed.program,
            problems,
            more -> progress.advanced((double) done.addAndGet(more) / cells));
    double[] energies = batch.energies();
    for (int k = 0; k < energies.length; k++) {
      Problem problem = problems.get(k);
      if (energies[k] <= NEARLY_ZERO * problem.totalLength()) {
        energies[k] =
            new Search(timed.program, Progress.NONE).fixedEnds(problem).orElseThrow().energy();
      }
    }
    return timed.finish(energies, batch.tiles(), progress);
  }

  @Override
  public Outcome<List<Solution>> stretches(Srv query, Srv capture, int window, Progress progress) {
    Problem problem = Problem.of(query, capture, window);
    Timed timed = new Timed(window);
    Search search = new Search(timed.program, progress);
    List<Solution> found = search.freeEnds(problem);
    return timed.finish(found, search.tiles(), progress);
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

    Timed(int window) {
      program = backend.prepare(window);
      ready = System.nanoTime();
      notes = new ArrayList<>(program.notes());
    }

    <T> Outcome<T> finish(T value, long tiles, Progress progress) {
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
