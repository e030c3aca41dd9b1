package io.warpfront.shape;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * How two curves are matched. Positions count the frames of the curves as given, from 0, also when
 * they are cropped. Immutable.
 */
public final class MatchOptions {
  private final Values values;

  private MatchOptions(Values values) {
    this.values = values;
  }

  /** Open curves as they are, no landmarks, slopes from 1/7 to 7, and refinement. */
  public static MatchOptions defaults() {
    return new MatchOptions(new Values());
  }

  /** Adds a soft landmark: frame {@code a} of A should meet frame {@code b} of B. */
  public MatchOptions withLandmark(double a, double b) {
    return withLandmark(Landmark.of(a, b));
  }

  /** Adds a landmark. */
  public MatchOptions withLandmark(Landmark landmark) {
    List<Landmark> all = new ArrayList<>(values.landmarks);
    all.add(landmark);
    return withLandmarks(all);
  }

  /** Replaces all landmarks. */
  public MatchOptions withLandmarks(List<Landmark> landmarks) {
    return with(copy -> copy.landmarks = List.copyOf(landmarks));
  }

  /**
   * Sets the strength of the landmarks' pull. By default it grows with the curves' length and
   * duration, so that a landmark picks the stride and the elastic term aligns within it.
   */
  public MatchOptions withLambda(double lambda) {
    requireFinite(lambda, Setting.LAMBDA, "lambda");
    return with(copy -> copy.lambda = OptionalDouble.of(lambda));
  }

  /** Also charges each landmark's miss in A, so that swapping the curves changes nothing. */
  public MatchOptions withSymmetric(boolean symmetric) {
    return with(copy -> copy.symmetric = symmetric);
  }

  /**
   * Gives a hard bound to every landmark that has none of its own: in frames of the curve in which
   * the miss is measured, or in curve space as a share of that curve's length.
   */
  public MatchOptions withWithin(double within) {
    require(within >= 0, Setting.WITHIN, "a landmark bound must be 0 or more", within);
    return with(copy -> copy.within = within);
  }

  /** Measures misses in time or between the points of the curve. */
  public MatchOptions withLandmarkSpace(LandmarkSpace landmarkSpace) {
    return with(copy -> copy.landmarkSpace = landmarkSpace);
  }

  /** Keeps the warp's slope between 1 / {@code maxSlope} and {@code maxSlope}, from 1 to 16. */
  public MatchOptions withMaxSlope(int maxSlope) {
    require(
        maxSlope >= 1 && maxSlope <= Problem.MAX_WINDOW,
        Setting.MAX_SLOPE,
        "the slope window must be from 1 to " + Problem.MAX_WINDOW,
        maxSlope);
    return with(copy -> copy.maxSlope = maxSlope);
  }

  /** Keeps the warp within this many frames of B from the uniform warp. */
  public MatchOptions withBand(double frames) {
    require(frames >= 0, Setting.BAND, "the band must be 0 or more", frames);
    return with(copy -> copy.band = frames);
  }

  /** Pins the curves' ends to each other, or matches only the stretch that they share. */
  public MatchOptions withEnds(EndMode ends) {
    return with(copy -> copy.ends = Optional.of(ends));
  }

  /**
   * Sets what free ends and gaps pay for each unit of length that they leave out; by default 0.7. A
   * stretch is worth matching when its {@linkplain Stretch#score() score} is below this.
   */
  public MatchOptions withSkipCost(double skipCost) {
    requireFinite(skipCost, Setting.SKIP_COST, "the skip cost");
    return with(copy -> copy.skipCost = skipCost);
  }

  /**
   * Matches a chain of {@linkplain Match#stretches() stretches}, and leaves out what lies before,
   * between and after them, whatever {@link #withEnds} says. For single matches only.
   */
  public MatchOptions withGaps(boolean gaps) {
    return with(copy -> copy.gaps = gaps);
  }

  /**
   * Sets what each stretch of a chain costs, in seconds of the curves' mean motion; by default
   * 0.75. A higher cost gives fewer and longer stretches.
   */
  public MatchOptions withGapCost(double seconds) {
    requireFinite(seconds, Setting.GAP_COST, "the gap cost");
    return with(copy -> copy.gapCost = seconds);
  }

  /**
   * Weighs bending against stretching: the paper's general elastic metric, with a / 2b = {@code
   * bend}. Above 1 a difference in direction costs more, and below 1 less. Closed curves, rotations
   * and means need the default, 1.
   */
  public MatchOptions withBend(double bend) {
    require(bend > 0 && Double.isFinite(bend), Setting.BEND, "the bend must be more than 0", bend);
    return with(copy -> copy.bend = bend);
  }

  /** Searches the whole grid, or only its promising part. */
  public MatchOptions withSearch(SearchMode search) {
    return with(copy -> copy.search = Objects.requireNonNull(search));
  }

  /** Refines the grid warp to fractions of a frame, or stops at it. */
  public MatchOptions withRefine(boolean refine) {
    return with(copy -> copy.refine = refine);
  }

  /** Chooses the unknowns of refinement. */
  public MatchOptions withDescent(Descent descent) {
    return with(copy -> copy.descent = descent);
  }

  /**
   * Starts refinement from the uniform warp: a pure gradient method, which finds only the nearest
   * local minimum. The distance is still the grid warp's.
   */
  public MatchOptions withUniformStart(boolean uniformStart) {
    return with(copy -> copy.uniformStart = uniformStart);
  }

  /**
   * Treats both curves as closed, and finds B's best starting point. Either may or may not repeat
   * its first point.
   */
  public MatchOptions withClosed(boolean closed) {
    return with(copy -> copy.closed = closed);
  }

  /** Turns B to fit A best. */
  public MatchOptions withIgnoreRotation(boolean ignoreRotation) {
    return with(copy -> copy.ignoreRotation = ignoreRotation);
  }

  /** Scales both curves to length 1. */
  public MatchOptions withIgnoreScale(boolean ignoreScale) {
    return with(copy -> copy.ignoreScale = ignoreScale);
  }

  /** Crops A, both ends included. */
  public MatchOptions withRangeA(int from, int to) {
    return with(copy -> copy.rangeA = Optional.of(new FrameRange(from, to)));
  }

  /** Crops B, both ends included. */
  public MatchOptions withRangeB(int from, int to) {
    return with(copy -> copy.rangeB = Optional.of(new FrameRange(from, to)));
  }

  /**
   * Smooths both curves before the match by a Gaussian of this σ; they need a rate. By default
   * curves are not smoothed, and clips are.
   */
  public MatchOptions withSmoothingMillis(double sigma) {
    requireFinite(sigma, Setting.SMOOTH, "smoothing");
    return with(copy -> copy.smoothingMillis = OptionalDouble.of(sigma));
  }

  /**
   * Repeats the search on the CPU in double precision, and fails if the optima differ. The second
   * search is always exact, so after a fast one it tells how far that was from the optimum.
   */
  public MatchOptions withVerify(boolean verify) {
    return with(copy -> copy.verify = verify);
  }

  /** Reports how far the search has come. */
  public MatchOptions withProgress(Progress progress) {
    return with(copy -> copy.progress = progress);
  }

  /**
   * Sets who hears the notes that cannot wait for the result, such as that a search will be long.
   */
  public MatchOptions withEarlyNotes(Consumer<String> listener) {
    return with(copy -> copy.notes = NoteSink.of(listener));
  }

  /** The landmarks, as given. */
  public List<Landmark> landmarks() {
    return values.landmarks;
  }

  /** λ, if it was set. */
  public OptionalDouble lambda() {
    return values.lambda;
  }

  /** Whether misses are charged in both curves. */
  public boolean symmetric() {
    return values.symmetric;
  }

  /** The bound of landmarks that have none of their own; infinity for none. */
  public double within() {
    return values.within;
  }

  /** Where misses are measured. */
  public LandmarkSpace landmarkSpace() {
    return values.landmarkSpace;
  }

  /** The slope window. */
  public int maxSlope() {
    return values.maxSlope;
  }

  /** The band in frames of B; infinity for none. */
  public double band() {
    return values.band;
  }

  /** Whether the ends are pinned or free. */
  public EndMode ends() {
    return values.ends.orElse(EndMode.PINNED);
  }

  /** These options with other ends, unless {@link #withEnds} has chosen some. */
  public MatchOptions withUsualEnds(EndMode ends) {
    return withEnds(values.ends.orElse(ends));
  }

  /** The cost of a unit of length that is left out. */
  public double skipCost() {
    return values.skipCost;
  }

  /** Whether a chain of stretches is matched. */
  public boolean gaps() {
    return values.gaps;
  }

  /** The cost of each stretch of a chain, in seconds of mean motion. */
  public double gapCost() {
    return values.gapCost;
  }

  /** The weight of bending against stretching. */
  public double bend() {
    return values.bend;
  }

  /** Whether the search is exact or fast. */
  public SearchMode search() {
    return values.search;
  }

  /** Whether the grid warp is refined. */
  public boolean refine() {
    return values.refine;
  }

  /** The unknowns of refinement. */
  public Descent descent() {
    return values.descent;
  }

  /** Whether refinement starts from the uniform warp. */
  public boolean uniformStart() {
    return values.uniformStart;
  }

  /** Whether the curves are closed. */
  public boolean closed() {
    return values.closed;
  }

  /** Whether B is turned to fit A. */
  public boolean ignoreRotation() {
    return values.ignoreRotation;
  }

  /** Whether both curves are scaled to length 1. */
  public boolean ignoreScale() {
    return values.ignoreScale;
  }

  /** A's range, if it is cropped. */
  public Optional<FrameRange> rangeA() {
    return values.rangeA;
  }

  /** B's range, if it is cropped. */
  public Optional<FrameRange> rangeB() {
    return values.rangeB;
  }

  /** The σ of the smoothing, if it was set. */
  public OptionalDouble smoothingMillis() {
    return values.smoothingMillis;
  }

  /** Whether the search is repeated on the CPU. */
  public boolean verify() {
    return values.verify;
  }

  /** Who hears of the search's progress. */
  public Progress progress() {
    return values.progress;
  }

  /** Who hears the notes that cannot wait. */
  public NoteSink earlyNotes() {
    return values.notes;
  }

  private MatchOptions with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new MatchOptions(copy);
  }

  private static void requireFinite(double value, Setting setting, String what) {
    require(
        value >= 0 && Double.isFinite(value),
        setting,
        what + " must be finite and 0 or more",
        value);
  }

  private static void require(boolean holds, Setting setting, String rule, Number value) {
    if (!holds) {
      throw new InputException(Note.of(setting, ": ", rule + ", but is " + value));
    }
  }

  /** Changed only before the options that hold it are made. */
  private static final class Values implements Cloneable {
    List<Landmark> landmarks = List.of();
    OptionalDouble lambda = OptionalDouble.empty();
    boolean symmetric;
    double within = Double.POSITIVE_INFINITY;
    LandmarkSpace landmarkSpace = LandmarkSpace.TIME;
    int maxSlope = 7;
    double band = Double.POSITIVE_INFINITY;
    Optional<EndMode> ends = Optional.empty();
    double skipCost = 0.7;
    boolean gaps;
    double gapCost = 0.75;
    double bend = 1;
    SearchMode search = SearchMode.EXACT;
    NoteSink notes = note -> {};
    boolean refine = true;
    Descent descent = Descent.PHI;
    boolean uniformStart;
    boolean closed;
    boolean ignoreRotation;
    boolean ignoreScale;
    Optional<FrameRange> rangeA = Optional.empty();
    Optional<FrameRange> rangeB = Optional.empty();
    OptionalDouble smoothingMillis = OptionalDouble.empty();
    boolean verify;
    Progress progress = Progress.NONE;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }
}
