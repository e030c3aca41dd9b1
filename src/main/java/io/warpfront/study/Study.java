package io.warpfront.study;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Bend;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.library.internal.space.SpaceOptions;
import io.warpfront.recording.Recording;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Matcher;
import io.warpfront.study.internal.align.Registration;
import io.warpfront.study.internal.align.SharedEvents;
import io.warpfront.study.internal.compare.Design;
import io.warpfront.study.internal.cycle.Oddities;
import io.warpfront.study.internal.cycle.TrialCutter;
import io.warpfront.study.internal.trial.Excerpt;
import io.warpfront.study.internal.trial.Passengers;
import io.warpfront.study.internal.trial.PreparedTrial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is to be done with the trials of a {@link Library}, whose options say how they are read and
 * matched. Immutable.
 *
 * <pre>{@code
 * Study study = Study.of(Library.of(trials)).withCyclesAt("Right Foot Strike");
 * try (Matcher matcher = Matcher.create()) {
 *   AlignedGroup strides = study.align(matcher);
 *   double[][] mean = strides.mean();
 * }
 * }</pre>
 */
public final class Study {
  private static final int MOST_POINTS = 100_000;

  /** The values of all inputs together; each takes some 40 bytes while a group is made. */
  private static final long MOST_VALUES = 100_000_000;

  private final Library library;
  private final Cutting cutting;
  private final int points;
  private final int modes;
  private final Questions questions;

  /** Which frames of each trial are used, and whether and where they are cut. */
  private record Cutting(boolean cycles, Optional<String> event, Optional<FrameRange> range) {}

  /** What is asked beyond the mean: the patterns of carried channels, and the groups to compare. */
  private record Questions(
      List<String> carried, Optional<Map<String, String>> labels, boolean paired) {}

  private Study(Library library, Cutting cutting, int points, int modes, Questions questions) {
    this.questions = questions;
    this.library = Objects.requireNonNull(library);
    this.cutting = cutting;
    this.points = points;
    this.modes = modes;
  }

  /** The study of a library's items, each taken whole, at 101 points and with 3 modes. */
  public static Study of(Library library) {
    Cutting whole = new Cutting(false, Optional.empty(), Optional.empty());
    return new Study(library, whole, 101, 3, new Questions(List.of(), Optional.empty(), false));
  }

  /** Aligns the items' cycles, cut where the motion repeats and all at one phase. */
  public Study withCycles() {
    return new Study(
        library, new Cutting(true, Optional.empty(), cutting.range()), points, modes, questions);
  }

  /** Cuts the items into cycles from each event of this name to the next. */
  public Study withCyclesAt(String event) {
    return new Study(
        library, new Cutting(true, Optional.of(event), cutting.range()), points, modes, questions);
  }

  /** Uses only these frames of each item, ends included. */
  public Study withRange(int from, int to) {
    Optional<FrameRange> range = Optional.of(new FrameRange(from, to));
    return new Study(
        library, new Cutting(cutting.cycles(), cutting.event(), range), points, modes, questions);
  }

  /** Sets the number of points, from 0 to 100%, at which an aligned group is given. */
  public Study withPoints(int count) {
    if (count < 2 || count > MOST_POINTS) {
      throw new InputException(
          Note.of(
              Setting.POINTS,
              ": the number of points must be from 2 to " + MOST_POINTS + ", but is " + count));
    }
    return new Study(library, cutting, count, modes, questions);
  }

  /** Sets the most modes to find, of shape and of timing. A group of n inputs has at most n − 1. */
  public Study withModes(int count) {
    if (count < 0) {
      throw new InputException("the number of modes cannot be " + count);
    }
    return new Study(library, cutting, points, count, questions);
  }

  /**
   * Takes the columns and analog channels whose names fit a pattern, with {@code *} and {@code ?},
   * along the warps. They take no part in the match or the modes. Each call adds a pattern.
   */
  public Study withCarried(String glob) {
    List<String> more = Stream.concat(questions.carried.stream(), Stream.of(glob)).toList();
    return with(new Questions(more, questions.labels, questions.paired));
  }

  /** Compares two groups. The map has one of two labels for the name of each item. */
  public Study withLabels(Map<String, String> labels) {
    return with(new Questions(questions.carried, Optional.of(new LinkedHashMap<>(labels)), false));
  }

  /** The same for groups whose members are pairs, in the order in which the map gives them. */
  public Study withPairedLabels(Map<String, String> labels) {
    return with(new Questions(questions.carried, Optional.of(new LinkedHashMap<>(labels)), true));
  }

  private Study with(Questions other) {
    return new Study(library, cutting, points, modes, other);
  }

  /** Cuts the items into cycles: at the event, if one was set, or else where the motion repeats. */
  public Cycles cycles() {
    // Nothing is matched, so this matcher never starts a device.
    try (Matcher unused = Matcher.create()) {
      Job job = job(unused);
      List<Cycle> cycles = cut(job, trials(job, PreparedItems.of(job, library.items())));
      return new Cycles(cycles, job.notes());
    }
  }

  /**
   * Brings the items, or their cycles, to their elastic mean. Events are landmarks if the library's
   * recording options say so, and knee passes if its clip options do.
   *
   * @throws InputException if fewer than two inputs are usable, or the options belong to one pair
   */
  public AlignedGroup align(Matcher matcher) {
    Job job = job(matcher);
    checkOptions(job);
    List<String> names = library.items().stream().map(Item::name).toList();
    Optional<Design> design = questions.labels.map(it -> Design.of(names, it, questions.paired));
    PreparedItems prepared = PreparedItems.of(job, library.items());
    List<PreparedTrial> trials = trials(job, prepared);
    List<Excerpt> inputs =
        cutting.cycles()
            ? unbroken(job, cut(job, trials))
            : trials.stream().map(PreparedTrial::whole).toList();
    Passengers passengers = new Passengers(recordings(inputs), questions.carried, job);
    checkSize(job, inputs, passengers);
    Set<String> kept = inputs.stream().map(it -> it.trial().name()).collect(Collectors.toSet());
    design = design.map(all -> all.among(kept, job));
    Registration found =
        new Registration(
            matcher, inputs, landmarks(job, prepared, inputs), points, library.matchOptions());
    job.acceptAll(found.notes());
    return new AlignedGroup(job, library, found, passengers, modes, design);
  }

  private static List<Recording> recordings(List<Excerpt> inputs) {
    return inputs.stream()
        .map(input -> input.trial().source().item())
        .distinct()
        .flatMap(item -> item.recording().stream())
        .toList();
  }

  /** Scale is taken out later, of each cycle rather than of its trial. */
  private Job job(Matcher matcher) {

    return new Job(
        matcher,
        new SpaceOptions(
            library.matchOptions().withIgnoreScale(false),
            library.clipOptions(),
            Passengers.unmatched(library, questions.carried)),
        library.listener());
  }

  private void checkOptions(Job job) {
    if (!job.options().landmarks().isEmpty()) {
      throw new InputException(
          Note.format(
              "a group takes no landmarks by frame (%s), since they belong to one pair; use %s",
              Setting.LANDMARK, Setting.EVENT_LANDMARKS));
    }
    if (job.options().ends() != EndMode.PINNED) {
      throw new InputException(
          Note.format(
              "a group is aligned from 0 to 100%%, so its ends cannot be free; drop %s, and cut the"
                  + " inputs with %s",
              Setting.ENDS, Setting.CYCLES));
    }
    if (job.options().bend() != Bend.NONE) {
      throw new InputException(
          Note.of("the mean of a group needs the plain metric; drop ", Setting.BEND));
    }
    if (!questions.carried.isEmpty() && job.options().closed()) {
      throw new InputException(
          Note.of(Setting.CARRY, " is for movements in time, and not for ", Setting.CLOSED));
    }
    boolean partial = cutting.cycles() || cutting.range().isPresent();
    if (job.clipOptions().autoLandmarks() > 0
        && (partial || job.recordingOptions().eventLandmarks())) {
      throw new InputException(
          Note.of(Setting.AUTO_LANDMARKS, " takes whole inputs, and no other landmarks"));
    }
  }

  private List<PreparedTrial> trials(Job job, PreparedItems prepared) {
    if (job.options().closed() && (cutting.cycles() || cutting.range().isPresent())) {
      throw new InputException(
          Note.of("a closed curve cannot be cut into parts; drop ", Setting.CLOSED));
    }
    return Workers.map(
            prepared.members(),
            member ->
                new PreparedTrial(
                    member.source(),
                    member.curve().srv().curve(),
                    member.frames().from(),
                    prepared.space().measured(member.source())),
            Progress.NONE)
        .stream()
        .map(trial -> cutting.range().map(trial::crop).orElse(trial))
        .toList();
  }

  private List<Cycle> cut(Job job, List<PreparedTrial> trials) {
    List<List<Excerpt>> byTrial =
        cutting.event().isPresent()
            ? TrialCutter.atEvent(trials, cutting.event().get(), job)
            : TrialCutter.whereRepeating(trials, job);
    List<Cycle> cycles = new ArrayList<>();
    for (List<Excerpt> own : byTrial) {
      List<Optional<String>> oddities = own.isEmpty() ? List.of() : Oddities.of(own);
      for (int k = 0; k < own.size(); k++) {
        cycles.add(new Cycle(own.get(k), oddities.get(k)));
      }
    }
    return cycles;
  }

  /** A cycle that holds a pause, or two strides where an event is missing, would spoil the mean. */
  private static List<Excerpt> unbroken(Job job, List<Cycle> cycles) {
    long others = cycles.stream().filter(cycle -> cycle.excerpt.other()).count();
    if (others > 0) {
      job.accept("left out " + others + " repetitions of other movements than the most frequent");
    }
    Map<String, List<Cycle>> byTrial =
        cycles.stream()
            .filter(cycle -> !cycle.excerpt.other())
            .collect(Collectors.groupingBy(Cycle::name, LinkedHashMap::new, Collectors.toList()));
    List<Excerpt> kept = new ArrayList<>();
    for (List<Cycle> own : byTrial.values()) {
      double usual =
          Quantiles.median(own.stream().mapToDouble(it -> it.excerpt.frames()).toArray());
      for (Cycle cycle : own) {
        if (Oddities.isBroken(cycle.excerpt.frames() / usual) && cycle.oddity().isPresent()) {
          job.leaveOut(cycle.excerpt.name(), "it " + cycle.oddity().get());
        } else {
          kept.add(cycle.excerpt);
        }
      }
    }
    return kept;
  }

  /** One table may hold a whole study, or one long movement. */
  private Note waysToMoreInputs(List<Excerpt> inputs) {
    Note cycles = Note.of("to align the repetitions within one, add ", Setting.CYCLES);
    if (inputs.isEmpty() || !inputs.get(0).trial().source().item().isTable()) {
      return cycles;
    }
    Recording table = inputs.get(0).trial().measured();
    boolean wide = table.columns() > table.frames();
    Note split =
        Note.format(
            "if each of the table's %s %s is a curve, use %s",
            wide ? table.frames() : table.columns(),
            wide ? "rows" : "columns",
            wide ? Setting.ROWS : Setting.COLUMNS);
    return table.columns() < 2
        ? cycles
        : wide || table.columns() > 3 ? split : Note.of(split, "; ", cycles);
  }

  private void checkSize(Job job, List<Excerpt> inputs, Passengers passengers) {
    if (inputs.size() < 2) {
      throw job.tooFew(
          cutting.cycles()
              ? Note.of(
                  "a group needs at least two cycles, but " + inputs.size() + " could be cut with ",
                  cutting.event().isPresent() ? Setting.EVENT : Setting.CYCLES)
              : Note.of(
                  "a group needs at least two inputs that fit each other; ",
                  waysToMoreInputs(inputs)));
    }
    int channels = inputs.get(0).trial().measured().columns() + passengers.channels().size();
    if ((long) inputs.size() * points * channels > MOST_VALUES) {
      throw new InputException(
          Note.format(
              "%s inputs of %s channels at %s points are past the limit of %s values; lower %s",
              inputs.size(), channels, points, MOST_VALUES, Setting.POINTS));
    }
  }

  private static List<double[]> landmarks(Job job, PreparedItems prepared, List<Excerpt> inputs) {
    if (job.recordingOptions().eventLandmarks()) {
      return SharedEvents.framesIn(inputs, job);
    }
    return job.clipOptions().autoLandmarks() == 0
        ? Collections.nCopies(inputs.size(), new double[0])
        : prepared.members().stream()
            .map(it -> it.passes().stream().mapToDouble(Double::doubleValue).toArray())
            .toList();
  }
}
