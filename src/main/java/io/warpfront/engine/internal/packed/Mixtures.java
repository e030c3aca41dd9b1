package io.warpfront.engine.internal.packed;

import static io.warpfront.curve.internal.Subdivision.MIXED;

import io.warpfront.curve.internal.Srv;
import io.warpfront.curve.internal.Subdivision;
import java.util.Arrays;
import java.util.Optional;

/**
 * A {@link Subdivision} as the rows of a grid. A CPU multiplies only its basis with the columns,
 * and mixes those products as the rows mix the basis. The vectors of the basis have a norm of 1.
 */
final class Mixtures {
  /** Each row has its weights, and then the number of the first vector that it mixes. */
  static final int FIELDS = MIXED + 1;

  /** With fewer channels, multiplying a row costs little more than mixing it. */
  private static final int FEWEST_CHANNELS = 12;

  /** A row that is so many times shorter than its ingredients would lose too many digits. */
  private static final double MOST_CANCELLING = 32;

  private final Srv srv;
  private final Subdivision subdivision;
  private final double[] norms;

  private Mixtures(Srv srv, Subdivision subdivision) {
    this.srv = srv;
    this.subdivision = subdivision;
    norms = new double[subdivision.basisSize()];
    Arrays.setAll(norms, this::norm);
  }

  /** Empty unless the curve is a subdivision whose rows are worth mixing, and safe to. */
  static Optional<Mixtures> of(Srv srv, int movingChannels) {
    return srv.subdivision()
        .filter(it -> movingChannels >= FEWEST_CHANNELS && it.basisSize() < 1 << 24)
        .map(it -> new Mixtures(srv, it))
        .filter(Mixtures::keepDigits);
  }

  int basisSize() {
    return norms.length;
  }

  double basis(int vector, int channel) {
    return norms[vector] > 0 ? subdivision.basis(vector, channel) / norms[vector] : 0;
  }

  /** Writes so many rows. Those past the curve's end mix nothing. */
  void pack(int rows, float[] packed, int index) {
    double factor = 1 / CurveStore.scale(srv);
    for (int row = 0; row < rows; row++, index += FIELDS) {
      for (int k = 0; k < MIXED && row < srv.segments(); k++) {
        packed[index + k] = CurveStore.flushed(weight(row, k) * factor);
      }
      packed[index + MIXED] = subdivision.firstMixed(Math.min(row, srv.segments() - 1));
    }
  }

  private boolean keepDigits() {
    for (int row = 0; row < srv.segments(); row++) {
      for (int k = 0; k < MIXED; k++) {
        if (Math.abs(weight(row, k)) > MOST_CANCELLING * srv.norm(row)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A row's vector is its chord divided by that vector's norm. */
  private double weight(int row, int k) {
    double norm = srv.norm(row);
    return norm > 0
        ? subdivision.weight(row, k) * norms[subdivision.firstMixed(row) + k] / norm
        : 0;
  }

  private double norm(int vector) {
    double squared = 0;
    for (int c = 0; c < srv.channels(); c++) {
      squared += subdivision.basis(vector, c) * subdivision.basis(vector, c);
    }
    return Math.sqrt(squared);
  }
}
