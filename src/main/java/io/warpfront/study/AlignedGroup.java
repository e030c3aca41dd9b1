package io.warpfront.study;

import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.library.Library;
import io.warpfront.library.internal.job.Job;
import io.warpfront.recording.Signal;
import io.warpfront.shape.Execution;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.study.internal.align.Registration;
import io.warpfront.study.internal.compare.Design;
import io.warpfront.study.internal.signal.Robust;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import io.warpfront.study.internal.trial.Excerpt;
import io.warpfront.study.internal.trial.Passengers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some inputs, brought to the timing of their elastic mean. Tables have a row for each point,
 * evenly spread from 0 to 100%, and a column for each channel, in the inputs' units. Immutable.
 */
public final class AlignedGroup {
  /** No input nearer than this share of the curves' size, or of its duration, is an outlier. */
  private static final double SLIGHT_SHAPE = 0.05;

  private static final double SLIGHT_TIMING = 0.02;

  private final List<Signal> channels;
  private final Library library;
  private final List<AlignedInput> inputs = new ArrayList<>();
  private final int matched;
  final double[][] aligned;
  private final Spread alignedSpread;
  private final double varianceLeft;
  private final Optional<Comparison> comparison;
  final double[][] stretched;
  private final Spread stretchedSpread;
  private final List<Mode> shapes;
  private final List<Mode> timings;
  final double[] shapeDistances;
  final double[] timingDistances;
  private final double usualShape;
  private final double usualTiming;
  private final Execution execution;
  private final Map<String, Note> leftOut;
  private final Notes notes;

  AlignedGroup(
      Job job,
      Library library,
      Registration found,
      Passengers passengers,
      int modes,
      Optional<Design> design) {
    List<Excerpt> excerpts = found.inputs();
    int points = found.points();
    List<Signal> own = excerpts.get(0).trial().measured().signals();
    this.matched = own.size();
    this.channels = named(Stream.concat(own.stream(), passengers.channels().stream()).toList());
    this.library = library;
    double[][] shares = new double[excerpts.size()][];
    this.timingDistances = new double[excerpts.size()];
    double[] even = Polygons.evenly(1, points - 1);
    for (int k = 0; k < shares.length; k++) {
      inputs.add(new AlignedInput(this, k, excerpts.get(k), found.warp(k)));
      shares[k] = shares(inputs.get(k), even);
      timingDistances[k] = CurveArrays.distance(shares[k], even) / Math.sqrt(points);
    }
    double[][] before = found.stretched();
    double[][] after = found.aligned();
    this.shapes = Mode.of(after, matched, modes);
    double variance = new Spread(before).variance();
    this.varianceLeft = variance > 0 ? new Spread(after).variance() / variance : 1;
    this.stretched = passengers.beside(before, excerpts, found::uniformWarp);
    this.aligned = passengers.beside(after, excerpts, found::warp);
    this.stretchedSpread = new Spread(stretched);
    this.alignedSpread = new Spread(aligned);
    this.timings = Mode.of(shares, 1, modes);
    this.shapeDistances =
        IntStream.range(0, shares.length).mapToDouble(found::shapeDistance).toArray();
    this.usualShape = Robust.greatestUsual(shapeDistances, SLIGHT_SHAPE * found.size());
    this.usualTiming = Robust.greatestUsual(timingDistances, SLIGHT_TIMING);
    this.execution = found.execution();
    this.leftOut = job.leftOut();
    this.notes = job.notes();
    this.comparison = design.map(it -> new Comparison(this, it));
  }

  /** Tables tell channels apart by name, so one without a name of its own gets its number. */
  private static List<Signal> named(List<Signal> signals) {
    Set<String> taken = new HashSet<>();
    List<Signal> named = new ArrayList<>();
    for (Signal signal : signals) {
      String name = signal.name().isEmpty() ? "channel " + (named.size() + 1) : signal.name();
      while (!taken.add(name)) {
        name += " " + (named.size() + 1);
      }
      named.add(new Signal(name, signal.kind(), signal.unit(), 1));
    }
    return List.copyOf(named);
  }

  /** A warp in shares of the duration. Where a closed curve happens to start is no timing. */
  private double[] shares(AlignedInput input, double[] even) {
    double[] shares = new double[even.length];
    Arrays.setAll(shares, point -> input.stretchedPercent(input.warp().at(point)) / 100);
    double lead =
        library.matchOptions().closed() ? Arrays.stream(shares).average().orElseThrow() - 0.5 : 0;
    return Arrays.stream(shares).map(share -> share - lead).toArray();
  }

  /** The items, and the options under which they were aligned. */
  public Library library() {
    return library;
  }

  /** The inputs, in the order of their items and cycles. */
  public List<AlignedInput> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  /** The name and the unit of each column: the matched channels, and then the carried ones. */
  public List<Signal> channels() {
    return channels;
  }

  /** The last of the channels, which went along the warps. The modes have no columns for them. */
  public List<Signal> carried() {
    return channels.subList(matched, channels.size());
  }

  /** Where the two groups differ, if the study has labels. */
  public Optional<Comparison> comparison() {
    return comparison;
  }

  /** The number of rows. */
  public int points() {
    return aligned[0].length / channels.size();
  }

  /** The mean of the aligned inputs; NaN where all have a gap. */
  public double[][] mean() {
    return Sampling.rows(alignedSpread.mean(), channels.size());
  }

  /** Their standard deviation, as of a sample; NaN where fewer than two were measured. */
  public double[][] sd() {
    return Sampling.rows(alignedSpread.deviation(), channels.size());
  }

  /** For comparison: the mean under a uniform stretch. */
  public double[][] stretchedMean() {
    return Sampling.rows(stretchedSpread.mean(), channels.size());
  }

  /** For comparison: the standard deviation under a uniform stretch. */
  public double[][] stretchedSd() {
    return Sampling.rows(stretchedSpread.deviation(), channels.size());
  }

  /** The variance of the aligned inputs, over what a uniform stretch leaves. */
  public double varianceLeft() {
    return varianceLeft;
  }

  /** The principal components of the aligned values, the largest first. */
  public List<Mode> modes() {
    return shapes;
  }

  /** The principal components of the warps, the largest first. */
  public List<Mode> timingModes() {
    return timings;
  }

  /** The events that two or more inputs have. Unless they were landmarks, they check the warps. */
  public List<AlignedEvent> events() {
    return AlignedEvent.in(inputs);
  }

  /** What ran the last search. */
  public Execution execution() {
    return execution;
  }

  /** The name of each item or cycle that was left out, and why. */
  public Map<String, String> leftOut() {
    return Job.messages(leftOut);
  }

  /** The same, with the settings that each reason names. */
  public Map<String, Note> reasons() {
    return leftOut;
  }

  /** What the user should hear, what was left out included. */
  public Notes notes() {
    return notes;
  }

  Optional<String> outlier(int input) {
    boolean timing = timingDistances[input] > usualTiming;
    return shapeDistances[input] > usualShape
        ? Optional.of(timing ? "shape and timing" : "shape")
        : timing ? Optional.of("timing") : Optional.empty();
  }
}
