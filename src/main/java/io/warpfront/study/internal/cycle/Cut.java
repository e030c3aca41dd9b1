package io.warpfront.study.internal.cycle;

import io.warpfront.curve.Curve;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A moment at which one cycle ends or the next begins, placed to a fraction of a frame.
 *
 * <p>The half cycles before and after it are compared with those of the typical cut. Their timing
 * and their size are each a polygon through a few knots, the middle one being the cut, and any
 * offset is free. Gauss–Newton steps fit the knots.
 */
final class Cut {
  /** The phases compared on either side. */
  private static final int REACH = PhaseTracker.PHASES / 2;

  private static final int KNOTS = 5;
  private static final int MIDDLE = KNOTS / 2;
  private static final int SPACING = REACH / MIDDLE;
  private static final int STEPS = 5;

  /** About how many independent values a smoothed misfit holds. */
  private static final double INDEPENDENT = 10;

  /** A closer fit than this may be no truer, since a wrong time and a wrong size can cancel. */
  private static final double LEAST_MISFIT = 3e-4;

  // What the curve does not decide is held by these costs, against a misfit of 1: that of moving a
  // knot by a tick, of a change of pace by a tick a knot, and of doubling the size from knot to
  // knot.
  private static final double TETHER = 1e-6;
  private static final double STEADY_PACE = 1e-4;
  private static final double STEADY_SIZE = 5e-2;

  /** Likewise for a jump in size at the cut itself, where one cycle gives way to the next. */
  private static final double SUDDEN_SIZE = 5e-3;

  private final Curve curve;
  private final double tick;

  /** The phases that count, from −REACH to REACH: none past a pause, or beyond the bout. */
  private final int first;

  private final int last;

  /** The knots' times in ticks, as tracked and as fitted. */
  private final double[] tracked = new double[KNOTS];

  private final double[] times;

  /** The variance of the cut's time, in ticks squared, that the misfit of the last fit suggests. */
  private double doubt;

  /**
   * The cut at a time of a bout.
   *
   * @param tick the frames in a tick
   * @param before whether the movement before the cut counts, and likewise {@code after}
   */
  Cut(Curve curve, double tick, Bout bout, int phase, double time, boolean before, boolean after) {
    this.curve = curve;
    this.tick = tick;
    // Through a pause at the cut, the tracking drifts over phases that belong to the movement.
    IntToDoubleFunction since =
        k -> k == 0 ? 0 : Math.max(k / 2.0, time - bout.departure(phase - k));
    IntToDoubleFunction until = k -> k == 0 ? 0 : Math.max(k / 2.0, bout.arrival(phase + k) - time);
    int back = before ? reach(since, phase - bout.first()) : 0;
    int ahead = after ? reach(until, bout.last() - phase) : 0;
    // The bout's outermost phases may lie just outside the trial.
    this.first = Math.max(-back, bout.first() + 1 - phase);
    this.last = Math.max(first, Math.min(ahead, bout.last() - 1 - phase));
    for (int knot = 0; knot < KNOTS; knot++) {
      int wanted = (knot - MIDDLE) * SPACING;
      int known = Math.max(-back, Math.min(ahead, wanted));
      tracked[knot] =
          time
              + (known < 0 ? -since.applyAsDouble(-known) : until.applyAsDouble(known))
              + wanted
              - known;
    }
    this.times = tracked.clone();
  }

  /** The phases that are passed without a pause, given the ticks that it takes to each. */
  private static int reach(IntToDoubleFunction ticksTo, int available) {
    int phases = 0;
    while (phases < Math.min(REACH, available)
        && ticksTo.applyAsDouble(phases + 1) - ticksTo.applyAsDouble(phases) < Bout.PAUSE / 2.0) {
      phases++;
    }
    return phases;
  }

  /** The frame of the cut, if all cuts are moved on by so many phases. */
  double frame(double shift) {
    double position = MIDDLE + shift / SPACING;
    int knot = Math.max(0, Math.min(KNOTS - 2, (int) position));
    return tick * (times[knot] + (position - knot) * (times[knot + 1] - times[knot]));
  }

  /** The shift that would bring the cut to a frame near it. */
  double shiftTo(double frame) {
    double side = frame < frame(0) ? -1 : 1;
    return side * (frame - frame(0)) / (frame(side) - frame(0));
  }

  /**
   * Fits all cuts to their own mean, and again to the sharper mean that results.
   *
   * @return their likely error, as a share of a cycle
   */
  static double fitAll(List<Cut> cuts) {
    for (int round = 0; round < 3; round++) {
      double[][] typical = typical(cuts);
      cuts.forEach(cut -> cut.fit(typical));
    }
    // A mean of fourth powers, so that a few poor cuts count, such as those at a trial's ends.
    double mean = cuts.stream().mapToDouble(cut -> cut.doubt * cut.doubt).average().orElseThrow();
    return Math.pow(mean, 0.25) / PhaseTracker.PHASES;
  }

  /** Sums the mean steps, which unlike mean positions do not jump where a cut's phases end. */
  private static double[][] typical(List<Cut> cuts) {
    double[][] typical = new double[2 * REACH + 1][];
    typical[0] = Vectors.mean(cuts.stream().map(cut -> cut.point(-REACH)).toList());
    for (int phase = 1 - REACH; phase <= REACH; phase++) {
      int to = phase;
      List<double[]> steps =
          cuts.stream()
              .filter(cut -> to > cut.first && to <= cut.last)
              .map(cut -> Vectors.plus(cut.point(to), -1, cut.point(to - 1)))
              .toList();
      double[] before = typical[REACH + phase - 1];
      typical[REACH + phase] =
          steps.isEmpty() ? before : Vectors.plus(before, 1, Vectors.mean(steps));
    }
    return typical;
  }

  private double[] point(double phase) {
    return curve.at(frame(phase));
  }

  private void fit(double[][] typical) {
    double[] target = centred(phase -> typical[REACH + phase], -1);
    double energy = Vectors.dot(target, target);
    double[][] columns = new double[2 * KNOTS + 1][];

    for (int step = 0; step < STEPS && energy > 0; step++) {
      double[][] velocities = new double[2 * REACH + 1][];
      for (int phase = first; phase <= last; phase++) {
        double frame = frame(phase);
        velocities[REACH + phase] =
            Vectors.plus(curve.at(frame + tick / 2), -1, curve.at(frame - tick / 2));
      }
      for (int knot = 0; knot < KNOTS; knot++) {
        columns[knot] = centred(phase -> velocities[REACH + phase], knot);
        // Sizes scale this cut and not the typical one, or shrinking both would pay.
        columns[KNOTS + knot] = centred(this::point, knot);
      }
      columns[2 * KNOTS] =
          centred(
              phase -> Vectors.plus(point(phase), Math.signum(phase) / 2.0 - 1, point(phase)), -1);
      if (move(new DMatrixRMaj(columns), Vectors.plus(target, -1, centred(this::point, -1)), energy)
          < 0.01) {
        return;
      }
    }
  }

  /**
   * Explains a residual by moves of the knots and by their sizes, and makes the moves.
   *
   * @param effects a row for the move of each knot, then one for its size, then the jump in size
   * @return the greatest move
   */
  private double move(DMatrixRMaj effects, double[] residual, double energy) {
    DMatrixRMaj curvature = CommonOps_DDRM.multTransB(effects, effects, null);
    DMatrixRMaj pull =
        CommonOps_DDRM.mult(effects, DMatrixRMaj.wrap(residual.length, 1, residual), null);
    for (int knot = 0; knot < KNOTS; knot++) {
      hold(curvature, pull, TETHER * energy, times[knot] - tracked[knot], knot, 1);
      hold(curvature, pull, TETHER * energy, 0, KNOTS + knot, 1);
      if (knot > 0) {
        hold(curvature, pull, STEADY_SIZE * energy, 0, KNOTS + knot - 1, -1, 1);
      }
      if (knot > 1) {
        double change = times[knot - 2] - 2 * times[knot - 1] + times[knot];
        hold(curvature, pull, STEADY_PACE * energy, change, knot - 2, 1, -2, 1);
      }
    }
    hold(curvature, pull, SUDDEN_SIZE * energy, 0, 2 * KNOTS, 1);
    DMatrixRMaj moves = new DMatrixRMaj(2 * KNOTS + 1, 1);
    CommonOps_DDRM.solve(curvature, pull, moves);
    double left = Vectors.dot(residual, residual) - Vectors.dot(moves.data, pull.data);
    CommonOps_DDRM.invert(curvature);
    doubt = Math.max(LEAST_MISFIT * energy, left) / INDEPENDENT * curvature.get(MIDDLE, MIDDLE);
    double greatest = 0;
    for (int knot = 0; knot < KNOTS; knot++) {
      double wanted = times[knot] + Math.max(-1, Math.min(1, moves.get(knot)));
      double allowed =
          Math.max(tracked[knot] - Bout.NEAR, Math.min(tracked[knot] + Bout.NEAR, wanted));
      greatest = Math.max(greatest, Math.abs(allowed - times[knot]));
      times[knot] = allowed;
    }
    return greatest;
  }

  /** Adds the cost weight · (value + Σ factor · unknown)², over the unknowns from {@code from}. */
  private static void hold(
      DMatrixRMaj curvature,
      DMatrixRMaj pull,
      double weight,
      double value,
      int from,
      double... factors) {
    for (int row = 0; row < factors.length; row++) {
      pull.add(from + row, 0, -weight * factors[row] * value);
      for (int column = 0; column < factors.length; column++) {
        curvature.add(from + row, from + column, weight * factors[row] * factors[column]);
      }
    }
  }

  /** The points of the phases that count, times one knot's share in each unless that is −1. */
  private double[] centred(IntFunction<double[]> points, int knot) {
    int channels = curve.channels();
    double[] values = new double[(last - first + 1) * channels];
    double[] mean = new double[channels];
    for (int phase = first; phase <= last; phase++) {
      double share = knot < 0 ? 1 : 1 - Math.abs(MIDDLE + (double) phase / SPACING - knot);
      if (share > 0) {
        double[] point = points.apply(phase);
        Vectors.add(mean, share / (last - first + 1), point);
        for (int c = 0; c < channels; c++) {
          values[(phase - first) * channels + c] = share * point[c];
        }
      }
    }
    Arrays.setAll(values, k -> values[k] - mean[k % channels]);
    return values;
  }
}
