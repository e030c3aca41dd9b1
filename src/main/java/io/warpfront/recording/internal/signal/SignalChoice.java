package io.warpfront.recording.internal.signal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The signals of one recording that count, and the weight of each of their columns.
 *
 * @param usual the signals that count by default, whether or not they were picked
 * @param weights for each column
 * @param usedPatterns those of the options' patterns that fit something here
 */
public record SignalChoice(
    Recording recording,
    List<Integer> usual,
    List<Double> weights,
    Set<String> usedPatterns,
    Notes notes) {

  /** The first of these kinds that a recording has counts by default. */
  private static final List<Set<Signal.Kind>> PREFERRED =
      List.of(
          Set.of(Signal.Kind.MARKER),
          Set.of(Signal.Kind.ANGLE),
          Set.of(Signal.Kind.MODEL_POINT),
          Set.of(Signal.Kind.values()));

  /** Applies the options' patterns, and settles on one subject. */
  public static SignalChoice of(Recording recording, RecordingOptions options) {
    List<Integer> seen = indices(recording, s -> Gaps.isEverSeen(recording, s));
    if (seen.isEmpty()) {
      throw new InputException(recording.name() + ": nothing is measured in any frame");
    }
    List<Integer> usual = usual(recording, seen);
    double[] weights = new double[recording.columns()];
    List<Map.Entry<String, Double>> rules = options.channels();
    if (rules.isEmpty() || rules.get(0).getValue() == 0) {
      columns(recording, usual, name -> true).forEach(column -> weights[column] = 1);
    }
    Set<String> used = new HashSet<>();
    for (Map.Entry<String, Double> rule : rules) {
      Predicate<String> fits = SignalNames.fitting(rule.getKey());
      List<Integer> columns = rule.getValue() > 0 ? columns(recording, usual, fits) : List.of();
      columns =
          columns.isEmpty() ? columns(recording, indices(recording, s -> true), fits) : columns;
      columns.forEach(column -> weights[column] = rule.getValue());
      if (!columns.isEmpty()) {
        used.add(rule.getKey());
      }
    }
    return new SignalChoice(
            recording, usual, Arrays.stream(weights).boxed().toList(), used, Notes.NONE)
        .withOneSubject(rules.isEmpty());
  }

  /** The signals with a weight in any column. */
  public List<Integer> picked() {
    return indices(
        recording,
        s ->
            weights.subList(recording.firstColumn(s), recording.firstColumn(s + 1)).stream()
                .anyMatch(weight -> weight > 0));
  }

  /** Whether a picked signal has no name, so that only its position can pair it. */
  public boolean isUnnamed() {
    return picked().stream().anyMatch(s -> SignalNames.isUnlabelled(name(s)));
  }

  /** The name of a signal. */
  public String name(int signal) {
    return recording.signals().get(signal).name();
  }

  private static List<Integer> usual(Recording recording, List<Integer> seen) {
    if (recording.isTable()) {
      return indices(recording, s -> true);
    }
    List<Signal> signals = recording.signals();
    List<Integer> labelled =
        seen.stream().filter(s -> !SignalNames.isUnlabelled(signals.get(s).name())).toList();
    return PREFERRED.stream()
        .map(kinds -> labelled.stream().filter(s -> kinds.contains(signals.get(s).kind())).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Two people wear the same markers, so the user must pick; beside a person, a prop gives way. */
  private SignalChoice withOneSubject(boolean byDefault) {
    if (recording.isTable()) {
      return this;
    }
    Map<String, Set<String>> subjects = new LinkedHashMap<>();
    for (int signal : picked()) {
      subjects
          .computeIfAbsent(SignalNames.subject(name(signal)), subject -> new HashSet<>())
          .add(SignalNames.key(name(signal)));
    }
    subjects.remove("");
    if (subjects.isEmpty()) {
      return this;
    }
    String main =
        Collections.max(
            subjects.keySet(),
            Comparator.comparing(s -> subjects.getOrDefault(s, Set.of()).size()));
    Set<String> worn = subjects.getOrDefault(main, Set.of());
    List<String> others = subjects.keySet().stream().filter(s -> !s.equals(main)).toList();
    Note.Mention pick = Setting.CHANNELS.with((others.isEmpty() ? main : others.get(0)) + ":*", 1);
    if (others.stream()
        .anyMatch(s -> !Collections.disjoint(worn, subjects.getOrDefault(s, Set.of())))) {
      throw new InputException(
          Note.format(
              "%s holds several subjects: %s; pick one, as with %s",
              recording.name(), Wording.list(List.copyOf(subjects.keySet())), pick));
    }
    Set<String> kept = new HashSet<>(byDefault ? Set.of(main) : subjects.keySet());
    kept.add("");
    IntPredicate stays = s -> kept.contains(SignalNames.subject(name(s)));
    List<Double> fewer = new ArrayList<>(weights);
    columns(recording, indices(recording, stays.negate()), name -> true)
        .forEach(c -> fewer.set(c, 0.0));
    Notes said =
        byDefault && !others.isEmpty()
            ? Notes.of(
                Note.format(
                    "%s: matched %s, and left out %s; %s picks that instead",
                    recording.name(), main, Wording.list(others), pick))
            : Notes.NONE;
    return new SignalChoice(
        recording, usual.stream().filter(stays::test).toList(), fewer, usedPatterns, said);
  }

  private static List<Integer> indices(Recording recording, IntPredicate wanted) {
    return IntStream.range(0, recording.signals().size()).filter(wanted).boxed().toList();
  }

  /** The columns of some signals that fit by their own name or by their signal's. */
  private static List<Integer> columns(
      Recording recording, List<Integer> signals, Predicate<String> fits) {
    List<Integer> columns = new ArrayList<>();
    for (int s : signals) {
      Signal signal = recording.signals().get(s);
      for (int axis = 0; axis < signal.width(); axis++) {
        if (fits.test(signal.name())
            || (signal.width() > 1 && fits.test(signal.columnName(axis)))) {
          columns.add(recording.firstColumn(s) + axis);
        }
      }
    }
    return columns;
  }
}
