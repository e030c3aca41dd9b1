package io.warpfront.recording;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.Warp;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes other forms of one trial, as another laboratory or another day would give them. */
public final class TrialTwins {
  private TrialTwins() {}

  /** A trial with z up: turned about the vertical, moved, in metres, reordered and prefixed. */
  public static Recording disguised(Recording trial, String prefix) {
    Rotation turn = Rotation.about(2, 2.2);
    return moved(
        trial, place -> turn.apply(place).plus(new Vec3(3000, -1200, 0)).times(0.001), "m", prefix);
  }

  /** The trial with every point moved, its signals in reverse order, and their names prefixed. */
  public static Recording moved(
      Recording trial, UnaryOperator<Vec3> move, String unit, String prefix) {
    List<Signal> signals = new ArrayList<>();
    double[] values = new double[trial.frames() * trial.columns()];
    for (int s = trial.signals().size() - 1, k = 0; s >= 0; s--, k++) {
      Signal signal = trial.signals().get(s);
      signals.add(
          new Signal(
              prefix + signal.name(),
              signal.kind(),
              signal.isPosition() ? unit : signal.unit(),
              3));
      for (int frame = 0; frame < trial.frames(); frame++) {
        Vec3 place = at(trial, frame, s);
        Vec3Math.write(
            signal.isPosition() ? move.apply(place) : place,
            values,
            frame * trial.columns() + 3 * k);
      }
    }
    return like(trial, signals, values);
  }

  /** The trial with a tenth of its samples knocked out, in gaps of up to 0.1 s. */
  public static Recording knockedOut(Recording trial, long seed) {
    Random random = new Random(seed);
    double[] values = values(trial);
    int longest = (int) (0.1 * trial.rate().orElseThrow());
    for (int s = 0; s < trial.signals().size(); s++) {
      BitSet hidden = new BitSet();
      while (hidden.cardinality() < trial.frames() / 10.0) {
        int length = 1 + random.nextInt(longest);
        int from = random.nextInt(trial.frames() - length + 1);
        if (hidden.get(Math.max(0, from - 1), from + length + 1).isEmpty()) {
          hidden.set(from, from + length);
        }
      }
      int column = trial.firstColumn(s);
      hidden.stream()
          .forEach(
              f ->
                  Arrays.fill(
                      values,
                      f * trial.columns() + column,
                      f * trial.columns() + column + 3,
                      Double.NaN));
    }
    return like(trial, trial.signals(), values);
  }

  /** The trial with the markers whose names fit a regular expression hidden for some frames. */
  public static Recording hidden(Recording trial, String names, int from, int to) {
    double[] values = values(trial);
    for (int k = from * trial.columns(); k < (to + 1) * trial.columns(); k++) {
      values[k] =
          trial.signals().get(k % trial.columns() / 3).name().matches(names)
              ? Double.NaN
              : values[k];
    }
    return like(trial, trial.signals(), values);
  }

  /** The trial with other names for its signals. */
  public static Recording renamed(Recording trial, UnaryOperator<String> naming) {
    return trial.withSignals(
        trial.signals().stream()
            .map(s -> new Signal(naming.apply(s.name()), s.kind(), s.unit(), s.width()))
            .toList());
  }

  /** A point of a trial, by its signal's number. */
  public static Vec3 at(Recording trial, int frame, int signal) {
    int column = trial.firstColumn(signal);
    return new Vec3(
        trial.value(frame, column), trial.value(frame, column + 1), trial.value(frame, column + 2));
  }

  /** A point of a trial, by its name. */
  public static Vec3 at(Recording trial, int frame, String name) {
    return at(trial, frame, names(trial).indexOf(name));
  }

  /** The signals' names. */
  public static List<String> names(Recording recording) {
    return recording.signals().stream().map(Signal::name).toList();
  }

  /** All values, frame after frame. */
  public static double[] values(Recording recording) {
    double[] values = new double[recording.frames() * recording.columns()];
    Arrays.setAll(values, k -> recording.value(k / recording.columns(), k % recording.columns()));
    return values;
  }

  /** The same values up to a tolerance, and the same gaps. */
  public static void assertSameValues(Recording actual, Recording expected, double tolerance) {
    double[] one = values(actual);
    double[] other = values(expected);
    assertThat(one.length).isEqualTo(other.length);
    for (int k = 0; k < one.length; k++) {
      if (Double.isNaN(one[k]) != Double.isNaN(other[k])
          || Math.abs(one[k] - other[k]) > tolerance) {
        throw new AssertionError(
            "frame "
                + k / actual.columns()
                + ", column "
                + k % actual.columns()
                + ": "
                + one[k]
                + " for "
                + other[k]);
      }
    }
  }

  /** How far a warp strays from the identity, in frames. */
  public static double strayOf(Warp warp) {
    return IntStream.range(0, warp.size())
        .mapToDouble(k -> Math.abs(warp.a(k) - warp.b(k)))
        .max()
        .orElseThrow();
  }

  private static Recording like(Recording trial, List<Signal> signals, double[] values) {
    return Recording.wrap(signals, values)
        .withRate(trial.rate().orElseThrow())
        .withEvents(trial.events())
        .withName("twin");
  }
}
