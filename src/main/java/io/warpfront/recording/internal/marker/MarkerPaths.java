package io.warpfront.recording.internal.marker;

import io.warpfront.curve.internal.Gaussian;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Some markers of a trial within a window of its frames, with every gap bridged. Frames count from
 * the window's start. Markers in a plane lie at z = 0.
 */
public final class MarkerPaths {
  /** σ, in seconds, that takes single limbs' swings out of the markers' common travel. */
  private static final double DRIFT = 0.15;

  /** A smooth curve gets across a gap of up to so many seconds well. */
  private static final double SHORT_GAP = 0.1;

  private final List<String> names;
  private final double rate;

  /** For each marker its x, y and z, each over all frames. */
  private final double[][] columns;

  /** For each marker its frames in long gaps; empty if the trial has no gaps. */
  private final List<BitSet> lost = new ArrayList<>();

  private MarkerPaths(List<String> names, double rate, double[][] columns) {
    this.names = names;
    this.rate = rate;
    this.columns = columns;
  }

  /**
   * Takes markers from a trial, times a scale. A gap is bridged relative to the common travel of
   * all markers, so that a lost marker stays with the body. A long one follows its neighbours.
   */
  public static MarkerPaths of(
      Recording trial, List<Integer> signals, FrameRange window, double scale) {
    double[][] columns = new double[3 * signals.size()][window.to() - window.from() + 1];
    for (int frame = window.from(); frame <= window.to(); frame++) {
      for (int m = 0; m < signals.size(); m++) {
        int signal = signals.get(m);
        boolean measured = trial.isMeasured(frame, signal);
        for (int axis = 0; axis < trial.signals().get(signal).width(); axis++) {
          columns[3 * m + axis][frame - window.from()] =
              measured ? scale * trial.value(frame, trial.firstColumn(signal) + axis) : Double.NaN;
        }
      }
    }
    List<String> names = signals.stream().map(s -> trial.signals().get(s).name()).toList();
    MarkerPaths paths = new MarkerPaths(names, Gaps.rateOrUsual(trial), columns);
    if (trial.hasGaps()) {
      paths.bridge();
    }
    return paths;
  }

  /** The frames of those runs of missing ones that are too long for a smooth curve. */
  static BitSet longGaps(int frames, IntPredicate missing, double rate) {
    BitSet lost = new BitSet();
    Gaps.runs(frames, missing).stream()
        .filter(run -> run.get(1) - run.get(0) + 1 > Math.max(1, SHORT_GAP * rate))
        .forEach(run -> lost.set(run.get(0), run.get(1) + 1));
    return lost;
  }

  private void bridge() {
    all().forEach(m -> lost.add(longGaps(frames(), f -> Double.isNaN(columns[3 * m][f]), rate)));
    IntStream.range(0, 3).forEach(this::bridge);
    for (int marker = 0; marker < size(); marker++) {
      if (!lost.get(marker).isEmpty()) {
        NeighbourBridge neighbours = new NeighbourBridge(this, lost, marker);
        Gaps.runs(frames(), lost.get(marker)::get)
            .forEach(run -> neighbours.bridge(run.get(0), run.get(1), columns));
      }
    }
  }

  private void bridge(int axis) {
    double[] drift = new double[frames()];
    for (int frame = 1; frame < drift.length; frame++) {
      double sum = 0;
      int count = 0;
      for (int c = axis; c < columns.length; c += 3) {
        double step = columns[c][frame] - columns[c][frame - 1];
        sum += Double.isNaN(step) ? 0 : step;
        count += Double.isNaN(step) ? 0 : 1;
      }
      drift[frame] = drift[frame - 1] + (count == 0 ? 0 : sum / count);
    }
    double[] travel = Gaussian.smooth(drift, 1, DRIFT * rate);
    for (int c = axis; c < columns.length; c += 3) {
      double[] column = columns[c];
      double[] relative = new double[column.length];
      Arrays.setAll(relative, frame -> column[frame] - travel[frame]);
      Gaps.bridge(relative, rate);
      Arrays.setAll(column, f -> Double.isNaN(column[f]) ? relative[f] + travel[f] : column[f]);
    }
  }

  /** Turns the axes in place, since an hour of markers is large, and returns these paths. */
  MarkerPaths turn(Rotation rotation) {
    for (int marker = 0; marker < size(); marker++) {
      for (int frame = 0; frame < frames(); frame++) {
        Vec3 place = rotation.apply(at(frame, marker));
        for (int axis = 0; axis < 3; axis++) {
          columns[3 * marker + axis][frame] = place.get(axis);
        }
      }
    }
    return this;
  }

  public List<String> names() {
    return names;
  }

  public int size() {
    return names.size();
  }

  public int frames() {
    return columns[0].length;
  }

  public double rate() {
    return rate;
  }

  public Vec3 at(int frame, int marker) {
    return new Vec3(
        columns[3 * marker][frame], columns[3 * marker + 1][frame], columns[3 * marker + 2][frame]);
  }

  /** Whether a marker's place in a frame lies on a long bridge. */
  boolean isGuess(int frame, int marker) {
    return !lost.isEmpty() && lost.get(marker).get(frame);
  }

  /** The middle of some markers. */
  public Vec3 centre(int frame, List<Integer> markers) {
    Vec3 sum = Vec3.ZERO;
    for (int marker : markers) {
      sum = sum.plus(at(frame, marker));
    }
    return sum.times(1.0 / markers.size());
  }

  /** All markers' numbers. */
  public List<Integer> all() {
    return IntStream.range(0, size()).boxed().toList();
  }

  /** A few hundred frames, evenly spread, which are enough to judge a trial by. */
  public int[] someFrames() {
    int stride = Math.max(1, frames() / 200);
    return IntStream.iterate(0, frame -> frame < frames(), frame -> frame + stride).toArray();
  }

  /** The markers' root mean square distance from their centre. */
  public double spread() {
    double sum = 0;
    int[] frames = someFrames();
    for (int frame : frames) {
      Vec3 centre = centre(frame, all());
      for (int marker = 0; marker < size(); marker++) {
        sum += Math.pow(at(frame, marker).minus(centre).length(), 2);
      }
    }
    return Math.sqrt(sum / frames.length / size());
  }

  /** Whether the markers keep their distances, as those on one rigid object do. */
  public boolean isRigid() {
    double change = 0;
    for (int marker = 0; marker < size(); marker++) {
      double[] distances = usualDistances(marker, (marker + 1) % size());
      change = Math.max(change, distances[1] - distances[0]);
    }
    return change <= 0.05 * spread();
  }

  /**
   * The least and the greatest distance of two markers, but for a tenth of the frames at each end.
   */
  double[] usualDistances(int one, int other) {
    double[] distances =
        IntStream.of(someFrames())
            .mapToDouble(f -> at(f, one).minus(at(f, other)).length())
            .sorted()
            .toArray();
    int tenth = distances.length / 10;
    return new double[] {distances[tenth], distances[distances.length - 1 - tenth]};
  }

  /** Some of the markers, without a copy. */
  MarkerPaths only(List<Integer> markers) {
    double[][] some = new double[3 * markers.size()][];
    Arrays.setAll(some, c -> columns[3 * markers.get(c / 3) + c % 3]);
    return new MarkerPaths(markers.stream().map(names::get).toList(), rate, some);
  }
}
