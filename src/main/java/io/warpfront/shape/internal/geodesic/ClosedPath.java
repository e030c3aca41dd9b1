package io.warpfront.shape.internal.geodesic;

import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;

/**
 * A discrete path of closed square-root velocities q_0 … q_K, straightened into a geodesic.
 *
 * <p>Straightening lowers the energy K · Σ |q_{t+1} − q_t|² with both ends fixed. At its minimum
 * the steps are equally long, and the energy is the squared length. Each round takes the tangent
 * part of the path's acceleration, integrates it twice along the path, and projects back.
 */
public final class ClosedPath {
  private static final int MAX_ROUNDS = 200;
  private static final int MAX_HALVINGS = 6;

  /** Straightening ends when a round gains less than this share of the energy. */
  private static final double SETTLED = 1e-11;

  private final double[][] nodes;
  private final int channels;
  private final double energy;

  private ClosedPath(double[][] nodes, int channels) {
    this.nodes = nodes;
    this.channels = channels;
    double sum = 0;
    for (int t = 1; t < nodes.length; t++) {
      sum += CurveArrays.squaredDistance(nodes[t - 1], nodes[t]);
    }
    this.energy = (nodes.length - 1) * sum;
  }

  /** The chord between two closed curves, projected onto the closed curves. */
  public static ClosedPath projected(double[] from, double[] to, int channels, int steps) {
    double[][] nodes = new double[steps + 1][];
    nodes[0] = from;
    nodes[steps] = to;
    for (int t = 1; t < steps; t++) {
      nodes[t] = Closure.project(Vectors.between(from, to, (double) t / steps), channels);
    }
    return new ClosedPath(nodes, channels);
  }

  public ClosedPath straightened() {
    ClosedPath path = this;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[][] moves = path.moves();
      ClosedPath next = path.moved(moves, 1);
      for (int halving = 1; halving <= MAX_HALVINGS && next.energy > path.energy; halving++) {
        next = path.moved(moves, Math.scalb(1.0, -halving));
      }
      if (!(path.energy - next.energy > SETTLED * path.energy)) {
        return next.energy < path.energy ? next : path;
      }
      path = next;
    }
    return path;
  }

  /** Solves −x″ = the tangent acceleration with x = 0 at both ends, by summing twice. */
  private double[][] moves() {
    int steps = steps();
    double[][] moves = new double[steps + 1][];
    double[] slope = new double[nodes[0].length];
    moves[0] = slope.clone();
    moves[1] = slope.clone();
    for (int t = 1; t < steps; t++) {
      double[] acceleration = Vectors.plus(nodes[t - 1], 1, nodes[t + 1]);
      Vectors.add(acceleration, -2, nodes[t]);
      Vectors.add(slope, -1, Closure.tangent(nodes[t], acceleration, channels));
      moves[t + 1] = Vectors.plus(moves[t], 1, slope);
    }
    for (int t = 1; t < steps; t++) {
      Vectors.add(moves[t], -(double) t / steps, moves[steps]);
      moves[t] = Closure.tangent(nodes[t], moves[t], channels);
    }
    return moves;
  }

  private ClosedPath moved(double[][] moves, double share) {
    double[][] moved = nodes.clone();
    for (int t = 1; t < steps(); t++) {
      moved[t] = Closure.project(Vectors.plus(nodes[t], share, moves[t]), channels);
    }
    return new ClosedPath(moved, channels);
  }

  private int steps() {
    return nodes.length - 1;
  }

  public double energy() {
    return energy;
  }

  public double length() {
    double[] pieces = new double[steps()];
    Arrays.setAll(pieces, t -> CurveArrays.distance(nodes[t], nodes[t + 1]));
    return Arrays.stream(pieces).sum();
  }

  /** The closed square-root velocity at a weight from 0 to 1. */
  public double[] at(double weight) {
    int t = Math.min(steps() - 1, (int) (weight * steps()));
    return Closure.project(Vectors.between(nodes[t], nodes[t + 1], weight * steps() - t), channels);
  }

  /** The velocity at the far end: half the energy's gradient with respect to that end. */
  public double[] endVelocity() {
    double[] velocity = new double[nodes[0].length];
    Arrays.setAll(velocity, k -> steps() * (nodes[steps()][k] - nodes[steps() - 1][k]));
    return velocity;
  }
}
