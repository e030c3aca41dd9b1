package io.warpfront.curve.internal;

import io.warpfront.curve.Curve;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A curve whose samples may be worked out when they are asked for, so that a long one need not be
 * kept beside its smoothed copy.
 */
public interface CurveSource {
  int samples();

  int channels();

  OptionalDouble rate();

  /** The coordinates of the samples {@code from} to {@code to}, in an array of the caller's own. */
  double[] copy(int from, int to);

  /** The same as a curve. */
  default Curve crop(int from, int to) {
    return curveOf(copy(from, to));
  }

  default Curve whole() {
    return crop(0, samples() - 1);
  }

  /** A curve with this one's channels and rate, which takes the array over. */
  default Curve curveOf(double[] values) {
    Curve curve = Curve.wrap(values, channels());
    return rate().isPresent() ? curve.withRate(rate().getAsDouble()) : curve;
  }

  /** A curve that is at hand. */
  record Stored(Curve curve) implements CurveSource {
    @Override
    public int samples() {
      return curve.samples();
    }

    @Override
    public int channels() {
      return curve.channels();
    }

    @Override
    public OptionalDouble rate() {
      return curve.rate();
    }

    @Override
    public double[] copy(int from, int to) {
      return Arrays.copyOfRange(CurveArrays.of(curve), from * channels(), (to + 1) * channels());
    }

    @Override
    public Curve crop(int from, int to) {
      return to - from == samples() - 1 ? curve : curve.crop(from, to);
    }
  }
}
