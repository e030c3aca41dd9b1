package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The chords that cut each segment of a spline into equal parts. However many they are, each is a
 * mixture of {@link #MIXED} neighbouring vectors of a short <em>basis</em>: the bend at a sample,
 * the step to the next sample, the bend there, and so on.
 */
public final class Subdivision {
  public static final int MIXED = 3;

  /** With fewer parts, the basis would be nearly as long as the list of the chords. */
  public static final int FEWEST_PARTS = 4;

  private final Spline spline;
  private final OptionalDouble rate;
  private final double[] basis;
  private final int channels;
  private final int parts;

  /** For each part of a segment, the weights of its mixture. */
  private final double[] weights;

  /** Of the spline through a curve's samples. */
  public Subdivision(Curve curve, boolean closed, int parts) {
    if (parts < FEWEST_PARTS) {
      throw new IllegalArgumentException("too few parts: " + parts);
    }
    this.spline = new Spline(curve, closed);
    this.rate = curve.rate();
    this.basis = spline.bendsAndSteps();
    this.channels = spline.channels();
    this.parts = parts;
    this.weights = new double[MIXED * parts];
    for (int part = 0; part < parts; part++) {
      double from = (double) part / parts;
      double to = (part + 1.0) / parts;
      weights[MIXED * part] = Spline.bulge(1 - to) - Spline.bulge(1 - from);
      weights[MIXED * part + 1] = to - from;
      weights[MIXED * part + 2] = Spline.bulge(to) - Spline.bulge(from);
    }
  }

  /** The ends of the chords, at the rate that they have. */
  Curve curve() {
    double[] positions = new double[chords() + 1];
    Arrays.setAll(positions, k -> (double) k / parts);
    Curve curve = spline.sample(positions);
    return rate.isPresent() ? curve.withRate(rate.getAsDouble() * parts) : curve;
  }

  int chords() {
    return basisSize() / 2 * parts;
  }

  int channels() {
    return channels;
  }

  public int basisSize() {
    return basis.length / channels;
  }

  /** One coordinate of a vector of the basis. */
  public double basis(int vector, int channel) {
    return basis[vector * channels + channel];
  }

  /** The first vector of the basis that a chord mixes. */
  public int firstMixed(int chord) {
    return 2 * (chord / parts);
  }

  /** The weight of the k-th vector that a chord mixes. */
  public double weight(int chord, int k) {
    return weights[chord % parts * MIXED + k];
  }

  /** One coordinate of a chord. */
  double at(int chord, int channel) {
    return mix(chord % parts * MIXED, firstMixed(chord) * channels + channel);
  }

  /** Writes all its coordinates. */
  void read(int chord, double[] coordinates) {
    int weight = chord % parts * MIXED;
    int first = firstMixed(chord) * channels;
    for (int c = 0; c < coordinates.length; c++) {
      coordinates[c] = mix(weight, first + c);
    }
  }

  private double mix(int weight, int at) {
    return weights[weight] * basis[at]
        + weights[weight + 1] * basis[at + channels]
        + weights[weight + 2] * basis[at + 2 * channels];
  }
}
