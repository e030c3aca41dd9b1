package io.warpfront.study.internal.signal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Smooths each channel of some curves as much as its noise calls for, and clean ones not at all.
 *
 * <p>Velocities magnify noise, and an alignment that follows them lines the noise up into peaks
 * that no input has. A channel's Gaussian is the one that best predicts each sample from the others
 * (leave-one-out cross-validation), widened because a velocity needs more smoothing than a value.
 */
public final class Denoiser {
  private static final double NARROWEST = 0.5;
  private static final double WIDER = Math.sqrt(2);
  private static final double FOR_VELOCITY = 1.5;

  /** The widest Gaussian tried, in samples, and as a share of the curve. */
  private static final double WIDEST = 64;

  private static final double WIDEST_SHARE = 0.1;

  /** The curves, and the samples of each, from which the noise is judged. */
  private static final int CURVES = 15;

  private static final int SAMPLES = 2000;

  /** For each channel, σ as a share of a curve's segments. */
  private final double[] widths;

  private Denoiser(double[] widths) {
    this.widths = widths;
  }

  /** One smoothing for curves that show the same movement, so that their shapes stay comparable. */
  public static Denoiser fittedTo(List<Curve> curves) {
    List<Curve> some = Sampling.evenly(curves, CURVES);
    double[] widths = new double[curves.get(0).channels()];
    Arrays.setAll(
        widths,
        channel ->
            Quantiles.median(
                some.stream()
                    .mapToDouble(
                        curve -> bestWidth(middleOf(curve, channel)) / (curve.samples() - 1))
                    .toArray()));
    return new Denoiser(widths);
  }

  /** Smooths nothing. */
  public static Denoiser none(int channels) {
    return new Denoiser(new double[channels]);
  }

  /** The number of channels that are smoothed. */
  public int noisyChannels() {
    return (int) Arrays.stream(widths).filter(width -> width > 0).count();
  }

  /** About how far the noise that is left after smoothing makes one of the curves travel. */
  public double travelOfNoise(List<Curve> curves) {
    return Quantiles.median(
        Sampling.evenly(curves, CURVES).stream().mapToDouble(this::travelOfNoise).toArray());
  }

  /** A Gaussian leaves white noise of variance v a slope of variance v / (4·√π·σ³). */
  private double travelOfNoise(Curve curve) {
    int segments = curve.samples() - 1;
    double[] removed = Vectors.plus(curve.toArray(), -1, smooth(curve, 0).toArray());
    double variance = 0;
    for (int k = 0; k < removed.length; k++) {
      double sigma = Math.max(1, widths[k % widths.length] * segments);
      variance +=
          removed[k] * removed[k] / curve.samples() / (4 * Math.sqrt(Math.PI) * Math.pow(sigma, 3));
    }
    return segments * Math.sqrt(variance);
  }

  /** The smoothed curve, with a σ of at least {@code least} samples in every channel. */
  public Curve smooth(Curve curve, double least) {
    double[] values = curve.toArray();
    for (int channel = 0; channel < widths.length; channel++) {
      double sigma = Math.max(least, widths[channel] * (curve.samples() - 1));
      if (sigma > 0) {
        double[] line = line(curve, channel, 0, curve.samples());
        double first = fittedEnd(line, 0, 1, sigma);
        line[line.length - 1] = fittedEnd(line, line.length - 1, -1, sigma);
        line[0] = first;
        line = Gaussian.smooth(line, 1, sigma);
        for (int sample = 0; sample < line.length; sample++) {
          values[sample * widths.length + channel] = line[sample];
        }
      }
    }
    return Polygons.like(curve, values);
  }

  /** The Gaussian keeps an end sample, noise and all, so that is read off a fitted line first. */
  private static double fittedEnd(double[] line, int end, int inwards, double sigma) {
    double[] moments = new double[3];
    double sum = 0;
    double leaning = 0;
    for (int k = 0; k < line.length && k <= 3 * sigma + 1; k++) {
      double weight = Math.exp(-0.5 * k * k / (sigma * sigma));
      double value = line[end + inwards * k] - line[end];
      moments[0] += weight;
      moments[1] += weight * k;
      moments[2] += weight * k * k;
      sum += weight * value;
      leaning += weight * k * value;
    }
    double determinant = moments[0] * moments[2] - moments[1] * moments[1];
    return line[end]
        + (determinant > 0 ? (moments[2] * sum - moments[1] * leaning) / determinant : 0);
  }

  private static double bestWidth(double[] line) {
    double best = 0;
    double least = predictionError(line, NARROWEST);
    double widest = Math.min(WIDEST, WIDEST_SHARE * line.length);
    for (double sigma = NARROWEST * WIDER; sigma <= widest; sigma *= WIDER) {
      double error = predictionError(line, sigma);
      if (error < least) {
        least = error;
        best = sigma;
      } else if (error >= 1.1 * least) {
        break;
      }
    }
    return FOR_VELOCITY * best;
  }

  /** Of predicting each inner sample from as many neighbours before it as after it. */
  private static double predictionError(double[] line, double sigma) {
    double[] weights = new double[(int) Math.ceil(3 * sigma) + 1];
    Arrays.setAll(weights, k -> Math.exp(-0.5 * k * k / (sigma * sigma)));
    double squares = 0;
    for (int at = 1; at < line.length - 1; at++) {
      double miss = 0;
      double total = 0;
      for (int k = 1; k < weights.length && k <= at && at + k < line.length; k++) {
        miss += weights[k] * (line[at - k] - line[at] + line[at + k] - line[at]);
        total += 2 * weights[k];
      }
      squares += miss * miss / (total * total);
    }
    return squares;
  }

  private static double[] middleOf(Curve curve, int channel) {
    int count = Math.min(SAMPLES, curve.samples());
    return line(curve, channel, (curve.samples() - count) / 2, count);
  }

  private static double[] line(Curve curve, int channel, int from, int count) {
    double[] line = new double[count];
    Arrays.setAll(line, k -> curve.get(from + k, channel));
    return line;
  }
}
