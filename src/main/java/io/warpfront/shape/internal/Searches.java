package io.warpfront.shape.internal;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.Execution;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the grid searches of one job on an engine, and keeps the account of them. */
public final class Searches {
  private final Engine engine;
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Account account;

  private record Account(
      EngineKind engine,
      String device,
      Optional<Launch> launch,
      long cells,
      double setupSeconds,
      double searchSeconds)
      implements Execution {}

  private record KernelLaunch(String profile, int groupSize, long tiles)
      implements Execution.Launch {}

  public Searches(Engine engine) {
    this.engine = engine;
  }

  Solution solve(Problem problem, Progress progress) {
    return enter(engine.solve(problem, progress), problem.cells());
  }

  double[] energies(List<Problem> problems, Progress progress) {
    return enter(
        engine.energies(problems, progress), problems.stream().mapToLong(Problem::cells).sum());
  }

  List<Solution> stretches(Srv query, Srv capture, int window) {
    return enter(
        engine.stretches(query, capture, window, Progress.NONE),
        (long) query.segments() * capture.segments());
  }

  /** The part of a job's progress from one share of it to another. */
  public static Progress part(Progress whole, double from, double to) {
    return share -> whole.advanced(from + share * (to - from));
  }

  private synchronized <T> T enter(Outcome<T> outcome, long cells) {
    Run run = outcome.run();
    notes.addAll(run.notes());
    account =
        new Account(
            run.engine(),
            run.device(),
            run.launch().map(it -> new KernelLaunch(it.profile(), it.groupSize(), it.tiles())),
            cells + (account == null ? 0 : account.cells()),
            run.setupSeconds() + (account == null ? 0 : account.setupSeconds()),
            run.searchSeconds() + (account == null ? 0 : account.searchSeconds()));
    return outcome.value();
  }

  /** Names the engine of the last search, and sums the times of all. */
  public synchronized Execution execution() {
    if (account == null) {
      throw new IllegalStateException("nothing has been searched yet");
    }
    return account;
  }

  public synchronized boolean hasRun() {
    return account != null;
  }

  public synchronized List<String> notes() {
    return List.copyOf(notes);
  }
}
