package io.warpfront.shape.internal.search;

import static java.util.Comparator.comparingLong;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Outcome;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.Solution;
import io.warpfront.shape.Execution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the grid searches of one job on an engine, and keeps the account of them. */
public final class Searches {
  /** A fast search is suggested where it sweeps this many times fewer cells. */
  private static final double WORTHWHILE = 3;

  private final Engine engine;
  private volatile boolean fastWouldHelp;
  private final NoteList notes = new NoteList();

  /** By engine and device. */
  private final Map<List<Object>, Account> accounts = new LinkedHashMap<>();

  /** What ran, with the shape of the last kernel that it launched. */
  public record Account(
      EngineKind engine,
      String device,
      Optional<Run.Launch> launch,
      long cells,
      double setupSeconds,
      double searchSeconds)
      implements Execution {
    Account plus(Account other) {
      return new Account(
          engine,
          device,
          launch,
          cells + other.cells,
          setupSeconds + other.setupSeconds,
          searchSeconds + other.searchSeconds);
    }
  }

  public Searches(Engine engine) {
    this.engine = engine;
  }

  public Engine engine() {
    return engine;
  }

  public Solution solve(Problem problem, Progress progress) {
    weigh(List.of(problem));
    return enter(engine.solve(problem, progress), problem.cells());
  }

  public double[] energies(List<Problem> problems, Progress progress) {
    weigh(problems);
    return enter(
        engine.energies(problems, progress), problems.stream().mapToLong(Problem::cells).sum());
  }

  public List<Solution> stretches(Problem problem, Progress progress) {
    return enter(engine.stretches(problem, progress), problem.cells());
  }

  /** The part of a job's progress from one share of it to another. */
  public static Progress part(Progress whole, double from, double to) {
    return share -> whole.advanced(from + share * (to - from));
  }

  /** The parts of a job's progress for searches that run one after another. */
  public static List<Progress> parts(Progress whole, List<Problem> problems) {
    double total = problems.stream().mapToDouble(Problem::expectedCells).sum();
    List<Progress> parts = new ArrayList<>();
    double done = 0;
    for (Problem problem : problems) {
      parts.add(part(whole, done / total, (done + problem.expectedCells()) / total));
      done += problem.expectedCells();
    }
    return parts;
  }

  private void weigh(List<Problem> problems) {
    double asAsked = problems.stream().mapToDouble(Problem::expectedCells).sum();
    double ifFast = problems.stream().mapToDouble(it -> it.withFast(true).expectedCells()).sum();
    fastWouldHelp = asAsked > WORTHWHILE * ifFast;
  }

  /** Whether the latest searches would have been much shorter had they been fast ones. */
  boolean fastWouldHelp() {
    return fastWouldHelp;
  }

  private synchronized <T> T enter(Outcome<T> outcome, long cells) {
    Run run = outcome.run();
    run.notes().forEach(notes);
    accounts.merge(
        List.of(run.engine(), run.device()),
        new Account(
            run.engine(),
            run.device(),
            run.launch(),
            cells,
            run.setupSeconds(),
            run.searchSeconds()),
        (before, latest) -> latest.plus(before));
    return outcome.value();
  }

  /** Names the engine that searched the most cells, and sums the cells and times of all. */
  public synchronized Account execution() {
    return accounts.values().stream()
        .sorted(comparingLong(Account::cells).reversed())
        .reduce(Account::plus)
        .orElseThrow(() -> new IllegalStateException("nothing has been searched yet"));
  }

  /** Whether an engine other than plain Java has searched. */
  public synchronized boolean isOnADevice() {
    return accounts.values().stream().anyMatch(account -> account.engine() != EngineKind.CPU);
  }

  public synchronized boolean hasRun() {
    return !accounts.isEmpty();
  }

  public synchronized Notes notes() {
    return notes.all();
  }
}
