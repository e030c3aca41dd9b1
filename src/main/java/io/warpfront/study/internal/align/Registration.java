package io.warpfront.study.internal.align;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Srv;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.Execution;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.study.internal.cycle.CycleFinder;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import io.warpfront.study.internal.trial.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A group's inputs in the timing of their mean, and how far each is from it in shape. */
public final class Registration {
  /** Ends whose variance is above this share of the movement's lie at different phases of it. */
  private static final double APART = 0.25;

  /** The inputs in which cycles are sought before they are advised. */
  private static final int JUDGED = 5;

  private final List<Excerpt> inputs;
  private final int points;
  private final MatchOptions options;
  private final WorkingCurves working;
  private final List<GroupAligner.Fit> fits;
  private final double[] shapeDistances;

  /**
   * Aligns the inputs.
   *
   * @param landmarks for each input, the frames that must meet those of the others
   */
  public Registration(
      Matcher matcher,
      List<Excerpt> inputs,
      List<double[]> landmarks,
      int points,
      MatchOptions options) {
    this.inputs = inputs;
    this.points = points;
    this.options = options;
    this.working = new WorkingCurves(inputs, points, options);
    List<double[]> marks = new ArrayList<>();
    for (int k = 0; k < inputs.size(); k++) {
      Excerpt input = inputs.get(k);
      marks.add(
          Arrays.stream(landmarks.get(k))
              .map(f -> (f - input.from()) / input.frames() * working.segments)
              .toArray());
    }
    MatchOptions onGrid = onWorkingCurves();
    if (onGrid.within() <= 0.5 && options.landmarkSpace() == LandmarkSpace.TIME) {
      requireReachable(marks);
    }
    this.fits = new GroupAligner(matcher, working.timed(), marks, onGrid).align();
    List<double[]> shapes = Cores.map(indices(), this::alignedSrv);
    double[] mean = Vectors.mean(shapes);
    this.shapeDistances =
        shapes.stream().mapToDouble(it -> CurveArrays.distance(it, mean)).toArray();
  }

  /** Landmarks meet exactly, unless the options say how hard they pull or how far they may miss. */
  private MatchOptions onWorkingCurves() {
    double density =
        working.segments / inputs.stream().mapToDouble(Excerpt::frames).average().orElseThrow();
    boolean exact = options.lambda().isEmpty() && Double.isInfinite(options.within());
    double bound =
        options.landmarkSpace() == LandmarkSpace.TIME
            ? density * options.within()
            : options.within();
    // The grid alone holds a landmark only to half a segment.
    double nearest = options.refine() ? 0 : 0.5;
    return options
        .withSmoothingMillis(0)
        .withIgnoreScale(false)
        .withBand(options.band() * density)
        .withWithin(exact && options.landmarkSpace() == LandmarkSpace.TIME ? nearest : bound);
  }

  /** The matcher would refuse too, but in the positions of working copies and without a name. */
  private void requireReachable(List<double[]> marks) {
    double[] mean = Vectors.mean(marks);
    for (int index = 0; index < marks.size(); index++) {
      double[] own = marks.get(index);
      for (int k = 0; k <= own.length; k++) {
        double slope = interval(own, k) / interval(mean, k);
        if (!(Math.max(slope, 1 / slope) <= options.maxSlope())) {
          throw new InputException(
              Note.format(
                  "the landmarks of %s lie at %s, too far from the group's %s for any warp; cut the"
                      + " inputs alike with %s, or leave this one out",
                  inputs.get(index).name(), percents(own), percents(mean), Setting.CYCLES));
        }
      }
    }
  }

  /** From one landmark, or the start, to the next, or the end. */
  private double interval(double[] marks, int k) {
    return (k < marks.length ? marks[k] : working.segments) - (k > 0 ? marks[k - 1] : 0);
  }

  private String percents(double[] marks) {
    return Wording.list(
        Arrays.stream(marks)
            .mapToObj(at -> Wording.number(100 * at / working.segments, 2) + "%")
            .toList());
  }

  private double[] alignedSrv(int index) {
    double[] samples = Polygons.evenly(working.segments, working.segments);
    Curve curve = options.ignoreRotation() ? fits.get(index).match().b() : working.plain(index);
    double[] positions = Warps.at(fits.get(index).warp(), samples);
    return Srv.of(Polygons.sample(curve, positions, options.closed())).toArray();
  }

  /** The elastic distance of an input from the mean, along its warp. */
  public double shapeDistance(int index) {
    return shapeDistances[index]
        / (options.ignoreScale()
            ? Math.sqrt(Math.max(Double.MIN_NORMAL, working.plain(index).length()))
            : 1);
  }

  /** The shape distance between an average input and one that stands still. */
  public double size() {
    return options.ignoreScale()
        ? 1
        : Math.sqrt(
            IntStream.range(0, inputs.size())
                .mapToDouble(k -> working.plain(k).length())
                .average()
                .orElseThrow());
  }

  public List<Excerpt> inputs() {
    return inputs;
  }

  public int points() {
    return points;
  }

  /** From the points of the mean to an input's frames. */
  public Warp warp(int index) {
    Excerpt input = inputs.get(index);
    int segments = working.segments;
    return Warps.map(
        fits.get(index).warp(),
        a -> a / segments * (points - 1),
        b -> b == segments ? input.to() : input.from() + b / segments * input.frames());
  }

  /** Each input's measured values at the points, point after point. */
  public double[][] aligned() {
    return valuesAlong(this::warp);
  }

  /** The same under a uniform stretch. A closed input keeps the start that was found. */
  public double[][] stretched() {
    return valuesAlong(this::uniformWarp);
  }

  /** With the ends of an input's own warp. */
  public Warp uniformWarp(int index) {
    return Warps.straight(warp(index));
  }

  private double[][] valuesAlong(IntFunction<Warp> warps) {
    if (!options.closed() && !options.ignoreRotation() && !options.ignoreScale()) {
      return Cores.map(indices(), k -> Sampling.flat(rowsAlong(k, warps.apply(k))))
          .toArray(double[][]::new);
    }
    List<double[][]> all = Cores.map(indices(), k -> rowsAlong(k, warps.apply(k)));
    superimpose(all);
    return all.stream().map(Sampling::flat).toArray(double[][]::new);
  }

  private double[][] rowsAlong(int index, Warp warp) {
    double[][] rows = new double[points][];
    Arrays.setAll(rows, point -> inputs.get(index).measuredAt(warp.at(point), options.closed()));
    return rows;
  }

  private List<Integer> indices() {
    return IntStream.range(0, inputs.size()).boxed().toList();
  }

  /** Turns and scales each input as it was matched, and moves all to their common centre. */
  private void superimpose(List<double[][]> all) {
    double[][] centres = all.stream().map(rows -> new Spread(rows).mean()).toArray(double[][]::new);
    double[] common = new Spread(centres).mean();
    for (int index = 0; index < all.size(); index++) {
      Optional<double[][]> rotation = fits.get(index).match().rotation();
      double[][] rows = all.get(index);
      for (int point = 0; point < points; point++) {
        double[] offset = Vectors.plus(rows[point], -1, centres[index]);
        double[] turned =
            rotation
                .map(
                    matrix ->
                        Arrays.stream(matrix)
                            .mapToDouble(row -> Vectors.dot(row, offset))
                            .toArray())
                .orElse(offset);
        rows[point] = Vectors.plus(common, working.scale(index), turned);
      }
    }
  }

  /** Whether the inputs' first or last values differ about as much as the movement itself does. */
  private boolean startApart() {
    List<double[]> ends = new ArrayList<>();
    double movement = 0;
    for (int index = 0; index < inputs.size(); index++) {
      Curve curve = working.plain(index);
      Spread own = new Spread(Sampling.rows(curve.toArray(), curve.channels()));
      movement += own.variance() / inputs.size();
      ends.add(
          Sampling.flat(
              new double[][] {
                Vectors.plus(curve.at(0), -1, own.mean()),
                Vectors.plus(curve.at(working.segments), -1, own.mean())
              }));
    }
    return new Spread(ends.toArray(double[][]::new)).variance() / 2 > APART * movement;
  }

  /** Whether cutting the inputs into cycles would find any. */
  private boolean repeat() {
    return inputs.get(0).cycle() == 0
        && !CycleFinder.movements(
                Sampling.evenly(inputs, JUDGED).stream().map(Excerpt::matched).toList())
            .isEmpty();
  }

  public Execution execution() {
    return fits.get(0).match().execution();
  }

  public Notes notes() {
    NoteList notes = new NoteList();
    if (working.noisyChannels() > 0) {
      notes.accept(
          Wording.format(
              "%s noisy, so the warps were found on smoothed copies; the results hold the measured"
                  + " values",
              working.noisyChannels() == 1
                  ? "1 channel is"
                  : working.noisyChannels() + " channels are"));
    }
    List<String> strained = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      for (Note note : fits.get(index).match().notes().data()) {
        // The remedy that a single match suggests for a very uneven warp is not open to a group.
        if (Setting.ENDS.isNamedIn(note)) {
          strained.add(inputs.get(index).name());
        } else {
          notes.accept(note);
        }
      }
    }
    if (!strained.isEmpty() && startApart() && repeat()) {
      notes.accept(
          Note.of(
              "the warps of "
                  + Wording.list(strained)
                  + " are very uneven; if the inputs do not start and stop together, cut them with"
                  + " ",
              Setting.CYCLES));
    }
    return notes.all();
  }
}
