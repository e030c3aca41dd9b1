package io.warpfront.engine.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.curve.Warp;

/**
 * One direction of one landmark: the cost of sending {@code position} of one curve to somewhere
 * other than {@code target} on the other. A forward term looks at φ, an inverse term at φ⁻¹.
 */
public final class Term {
  /** Grid steps pass a position no closer than this, so bounds in time are widened to it. */
  private static final double NARROWEST_TIME_BOUND = 0.5;

  private final int landmark;
  private final boolean inverse;
  private final double position;
  private final int ownSegments;
  private final double target;
  private final Curve other;
  private final boolean onCurve;
  private final double[] targetPoint;
  private final double period;
  private final double strength;
  private final double bound;
  private final double slack;

  /**
   * Creates one direction of a landmark.
   *
   * @param extent the other curve's greatest distance from its start, as a share of its length
   */
  Term(Problem problem, int landmark, boolean inverse, double extent) {
    Pull pull = problem.pull();
    Landmark given = pull.landmarks().get(landmark);
    this.landmark = landmark;
    this.inverse = inverse;
    this.position = inverse ? given.b() : given.a();
    this.ownSegments = inverse ? problem.m() : problem.n();
    this.target = inverse ? given.a() : given.b();
    this.other = (inverse ? problem.a() : problem.b()).curve();
    this.onCurve = pull.space() == LandmarkSpace.CURVE;
    this.targetPoint = other.at(target);
    double span = other.samples() - 1;
    this.period = pull.circular() ? span : 0;
    this.strength = pull.lambda() * given.weight() / (onCurve ? 1 : span * span);
    double within = given.within() * (inverse && !onCurve ? pull.inverseBoundScale() : 1);
    this.bound = onCurve ? within : Math.max(within, NARROWEST_TIME_BOUND);
    this.slack = 2e-6 * (bound + (onCurve ? extent : 10));
  }

  /** The landmark's index in the problem. */
  public int landmark() {
    return landmark;
  }

  public boolean inverse() {
    return inverse;
  }

  public double position() {
    return position;
  }

  /** The term is charged to the one step that starts before this node and ends at or after it. */
  public int node() {
    return Math.max(1, (int) Math.ceil(position));
  }

  /** Whether the position is this node's, up to the rounding of counting from the other end. */
  boolean liesOn(int node) {
    return node() == node && ownSegments - position <= ownSegments - node;
  }

  public double target() {
    return target;
  }

  /** The curve on which the miss is measured. */
  public Curve other() {
    return other;
  }

  public boolean onCurve() {
    return onCurve;
  }

  /** The samples after which a miss in time wraps round, or 0 on an open curve. */
  public double period() {
    return period;
  }

  /** The cost of a miss of 1. */
  public double strength() {
    return strength;
  }

  /** The greatest miss allowed. A miss right on the bound holds, whatever the rounding. */
  public double limit() {
    return bound + slack;
  }

  /** The limit for single precision: whatever passes it after rounding passes {@link #limit}. */
  public double roundedLimit() {
    return bound + slack / 2;
  }

  public boolean isHard() {
    return bound < Double.POSITIVE_INFINITY;
  }

  /** Whether the cost is just a parabola in time, which the engines charge in vectorised code. */
  public boolean isParabola() {
    return !onCurve && period == 0 && !isHard();
  }

  /**
   * The cost on a step that ends at {@code end} after {@code run} samples of this term's own curve,
   * and at {@code otherEnd} after {@code rise} samples of the other; 0 if the step is not charged.
   */
  public double onStep(int end, int run, int otherEnd, int rise) {
    if (node() > end || node() <= end - run) {
      return 0;
    }
    double miss = miss(otherEnd - (end - position) * rise / run);
    return miss > limit() ? Double.POSITIVE_INFINITY : strength * miss * miss;
  }

  /** The cost on a whole warp. */
  double on(Warp warp) {
    double miss = miss((inverse ? warp.inverse() : warp).at(position));
    return miss > limit() + slack ? Double.POSITIVE_INFINITY : strength * miss * miss;
  }

  /** Whether some point of the other curve's segment is within the limit, in curve space. */
  boolean admits(int segment) {
    double along = 0;
    double squared = 0;
    for (int c = 0; c < targetPoint.length; c++) {
      double delta = other.get(segment + 1, c) - other.get(segment, c);
      along += delta * (targetPoint[c] - other.get(segment, c));
      squared += delta * delta;
    }
    return miss(segment + (squared > 0 ? Math.max(0, Math.min(1, along / squared)) : 0)) <= limit();
  }

  private double miss(double reached) {
    if (!onCurve) {
      double miss = reached - target;
      return Math.abs(period > 0 ? miss - period * Math.rint(miss / period) : miss);
    }
    int segment = Math.max(0, Math.min(other.samples() - 2, (int) reached));
    double t = reached - segment;
    double squared = 0;
    for (int c = 0; c < targetPoint.length; c++) {
      double start = other.get(segment, c);
      double gap = start + t * (other.get(segment + 1, c) - start) - targetPoint[c];
      squared += gap * gap;
    }
    return other.length() > 0 ? Math.sqrt(squared) / other.length() : 0;
  }
}
