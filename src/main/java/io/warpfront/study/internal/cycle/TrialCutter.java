package io.warpfront.study.internal.cycle;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.library.internal.job.Job;
import io.warpfront.recording.Event;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.study.internal.trial.Excerpt;
import io.warpfront.study.internal.trial.PreparedTrial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts trials into cycles, and says why one has none. */
public final class TrialCutter {
  private TrialCutter() {}

  /** From each event of a name to the next. If no trial can be cut, that is an error. */
  public static List<List<Excerpt>> atEvent(List<PreparedTrial> trials, String event, Job job) {
    List<List<Excerpt>> byTrial = new ArrayList<>();
    Map<String, InputException> refusals = new LinkedHashMap<>();
    for (PreparedTrial trial : trials) {
      try {
        byTrial.add(atEvent(trial, event));
      } catch (InputException refusal) {
        refusals.put(trial.name(), refusal);
      }
    }
    if (byTrial.isEmpty()) {
      throw refusals.values().iterator().next();
    }
    refusals.forEach((name, refusal) -> job.leaveOut(name, refusal.note()));
    return byTrial;
  }

  /** Other spellings of the event count, such as RHS, unless one fits but for its case. */
  private static List<Excerpt> atEvent(PreparedTrial trial, String event) {
    List<Event> all = trial.measured().events();
    boolean exact = all.stream().anyMatch(it -> it.name().equalsIgnoreCase(event));
    double[] frames =
        all.stream()
            .filter(
                it ->
                    exact
                        ? it.name().equalsIgnoreCase(event)
                        : EventPairs.key(it.name()).equals(EventPairs.key(event)))
            .mapToDouble(Event::frame)
            .distinct()
            .toArray();
    if (frames.length == 0) {
      List<String> names = all.stream().map(it -> "'" + it.name() + "'").distinct().toList();
      throw new InputException(
          Note.of(
              trial.name(),
              names.isEmpty()
                  ? Note.of(
                      ": it has no events; drop ",
                      Setting.EVENT,
                      " to cut where the motion repeats")
                  : ": it has no event '" + event + "'; its events are " + Wording.list(names)));
    }
    double[] usable =
        Arrays.stream(frames).filter(f -> f >= trial.first() && f <= trial.last()).toArray();
    if (usable.length < 2) {
      throw new InputException(
          Wording.format(
              "%s: a cycle needs two of '%s', but its usable frames, %s:%s, hold %s",
              trial.name(), event, trial.first(), trial.last(), usable.length));
    }
    return between(LostRows.bridged(trial, between(trial, usable)), usable);
  }

  private static List<Excerpt> between(PreparedTrial trial, double[] cuts) {
    return IntStream.range(1, cuts.length)
        .mapToObj(k -> new Excerpt(trial, k, cuts[k - 1], cuts[k], false))
        .toList();
  }

  /**
   * The cycles of the movement that repeats most often, all cut at one phase. A single trial also
   * gives its other repetitions.
   */
  public static List<List<Excerpt>> whereRepeating(List<PreparedTrial> trials, Job job) {
    List<List<List<Excerpt>>> movements = movements(trials);
    if (!movements.isEmpty()) {
      List<List<Excerpt>> main = movements.get(0);
      List<PreparedTrial> bridged =
          IntStream.range(0, trials.size())
              .mapToObj(k -> LostRows.bridged(trials.get(k), main.get(k)))
              .toList();
      movements = bridged.equals(trials) ? movements : movements(bridged);
    }
    if (movements.isEmpty()) {
      job.accept(
          trials.size() == 1
              ? "the motion of "
                  + trials.get(0).name()
                  + " does not repeat, so it has no cycles; finding them takes at least one and a"
                  + " half"
              : "no movement repeats in the inputs");
      return List.of();
    }
    for (int k = 0; k < trials.size(); k++) {
      if (movements.get(0).get(k).isEmpty()) {
        job.leaveOut(
            trials.get(k).name(), "it holds no whole cycle of the movement that the others repeat");
      }
    }
    return trials.size() == 1 && !movements.get(0).get(0).isEmpty()
        ? List.of(withOthers(movements.stream().map(it -> it.get(0)).toList(), job))
        : movements.get(0);
  }

  /** For each movement, the most frequent first, its cycles in each trial. */
  private static List<List<List<Excerpt>>> movements(List<PreparedTrial> trials) {
    double rate =
        trials.stream().mapToDouble(it -> EvenSamples.rate(it).orElse(0)).max().orElseThrow();
    List<EvenSamples> samples = trials.stream().map(it -> EvenSamples.of(it, rate)).toList();
    List<Curve> curves =
        IntStream.range(0, trials.size())
            .mapToObj(k -> samples.get(k).sampled(trials.get(k).matched()))
            .toList();
    List<List<List<Excerpt>>> movements = new ArrayList<>();
    for (List<Repetition> movement : CycleFinder.movements(curves)) {
      List<List<Excerpt>> byTrial =
          trials.stream().<List<Excerpt>>map(it -> new ArrayList<>()).toList();
      for (Repetition found : movement) {
        PreparedTrial trial = trials.get(found.trial());
        List<Excerpt> own = byTrial.get(found.trial());
        EvenSamples even = samples.get(found.trial());
        own.add(
            new Excerpt(
                trial,
                own.size() + 1,
                frame(trial, even.frame(found.from())),
                frame(trial, even.frame(found.to())),
                false));
      }
      movements.add(byTrial);
    }
    return movements;
  }

  /** Jumps are listed together, so a movement that is some of them needs no note. */
  private static List<Excerpt> withOthers(List<List<Excerpt>> movements, Job job) {
    List<Excerpt> all = OtherRepetitions.among(movements);
    Set<Double> ends = all.stream().map(Excerpt::to).collect(Collectors.toSet());
    List<List<Excerpt>> others =
        movements.stream()
            .skip(1)
            .filter(cycles -> cycles.stream().anyMatch(it -> ends.contains(it.to())))
            .toList();
    if (!others.isEmpty()) {
      job.accept(othersNote(others));
    }
    return all;
  }

  /** Finer than a hundredth of a frame, a cut means nothing. */
  private static double frame(PreparedTrial trial, double position) {
    return Math.min(trial.last(), Math.rint(100 * (trial.first() + position)) / 100);
  }

  private static Note othersNote(List<List<Excerpt>> others) {
    List<String> places =
        others.stream()
            .sorted(comparingDouble(cycles -> cycles.get(0).from()))
            .map(
                it ->
                    Wording.format(
                        "%s:%s (%s times)",
                        (int) it.get(0).from(),
                        (int) Math.ceil(it.get(it.size() - 1).to()),
                        it.size()))
            .toList();
    return Note.of(
        "other movements repeat in frames " + Wording.list(places) + "; choose one with ",
        Setting.STUDY_RANGE);
  }
}
