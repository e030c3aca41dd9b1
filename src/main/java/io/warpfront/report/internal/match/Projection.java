package io.warpfront.report.internal.match;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Puts curves of any dimension in the plane: one channel against the frame, two as they are, and
 * more on the two principal axes of A and B together.
 */
final class Projection {
  /** The points of each curve that the axes are found from. */
  private static final int SAMPLES = 200;

  private final int channels;

  /** A row for each channel, and a column for each axis, the widest first. */
  private final DMatrixRMaj axes;

  Projection(Curve a, Curve b) {
    this.channels = a.channels();
    this.axes = channels > 2 ? principalAxes(a, b) : CommonOps_DDRM.identity(channels);
  }

  /** Whether x is the frame, so that the two axes have no common scale. */
  boolean isGraph() {
    return channels == 1;
  }

  List<String> labels() {
    return switch (channels) {
      case 1 -> List.of("Frame", "Value");
      case 2 -> List.of("x", "y");
      default -> List.of("First principal axis", "Second principal axis");
    };
  }

  Notes notes() {
    return channels > 2
        ? Notes.of(
            Note.of("All " + channels + " channels were matched; two principal axes are drawn"))
        : Notes.NONE;
  }

  /** x and y of the kept samples, which play at the given frames. */
  double[] flatten(Curve curve, int[] kept, double[] frames) {
    double[] points = new double[2 * kept.length];
    for (int k = 0; k < kept.length; k++) {
      points[2 * k] = isGraph() ? frames[k] : along(curve, kept[k], 0);
      points[2 * k + 1] = along(curve, kept[k], isGraph() ? 0 : 1);
    }
    return points;
  }

  private double along(Curve curve, int sample, int axis) {
    double sum = 0;
    for (int c = 0; c < channels; c++) {
      sum += curve.get(sample, c) * axes.get(c, axis);
    }
    return sum;
  }

  private static DMatrixRMaj principalAxes(Curve a, Curve b) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(2 * SAMPLES, a.channels(), false, true, true);
    if (!svd.decompose(CommonOps_DDRM.concatRowsMulti(centred(a), centred(b)))) {
      throw new IllegalStateException("the principal axes did not converge");
    }
    DMatrixRMaj axes = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(null, false, svd.getW(null), axes, false);
    return axes;
  }

  /** The match ignores where a curve lies, so each is centred on its own. */
  private static DMatrixRMaj centred(Curve curve) {
    double[][] rows = new double[SAMPLES][];
    for (int k = 0; k < SAMPLES; k++) {
      rows[k] = curve.at((curve.samples() - 1.0) * k / (SAMPLES - 1));
    }
    DMatrixRMaj points = new DMatrixRMaj(rows);
    DMatrixRMaj sums = CommonOps_DDRM.sumCols(points, null);
    for (int k = 0; k < points.getNumElements(); k++) {
      points.minus(k, sums.get(k % curve.channels()) / SAMPLES);
    }
    return points;
  }
}
