package io.warpfront.shape.internal.search;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Warps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The rotations of B that suit a given warp. The warp's score is the trace of Rᵀ·C, with C = Σ
 * sqrt(dx·dy) · pA · pBᵀ over its pieces. With C = U·Σ·Vᵀ and det(U·Vᵀ) = 1 the best R is U·Vᵀ.
 */
public final class Rotations {
  private static final int PLANAR_TURNS = 12;

  private final DMatrixRMaj u;
  private final DMatrixRMaj v;
  private final double score;

  Rotations(Srv a, Srv b, Warp warp) {
    int d = a.channels();
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(d, d, true, true, false);
    DMatrixRMaj covariance = covariance(a, b, warp);
    if (!svd.decompose(covariance)) {
      throw new IllegalStateException("the singular value decomposition did not converge");
    }
    u = svd.getU(null, false);
    v = svd.getV(null, false);
    DMatrixRMaj singular = svd.getW(null);
    SingularOps_DDRM.descendingOrder(u, false, singular, v, false);
    if (CommonOps_DDRM.det(u) * CommonOps_DDRM.det(v) < 0) {
      CommonOps_DDRM.scaleCol(-1, u, d - 1);
      singular.set(d - 1, d - 1, -singular.get(d - 1, d - 1));
    }
    score = CommonOps_DDRM.trace(singular);
  }

  /** Divided by the lengths, so that the decomposition sees the same numbers in any unit. */
  private static DMatrixRMaj covariance(Srv a, Srv b, Warp warp) {
    int d = a.channels();

    double total = a.length() + b.length();
    double[] sums = new double[d * d];
    Warps.forEachPiece(
        warp,
        (i, j, weight) -> {
          for (int row = 0; total > 0 && row < d; row++) {
            double factor = weight * a.at(i, row) / total;
            for (int column = 0; column < d; column++) {
              sums[row * d + column] += factor * b.at(j, column);
            }
          }
        });
    return DMatrixRMaj.wrap(d, d, sums);
  }

  public DMatrixRMaj best() {
    return CommonOps_DDRM.multTransB(u, v, null);
  }

  /** The warp's score under the best rotation, as a share of the two lengths. */
  public double score() {
    return score;
  }

  /**
   * The best rotation first, then others spread over the leading two or three axes. They turn with
   * B, so a search from them ends alike however B was turned.
   */
  List<DMatrixRMaj> spread() {
    List<DMatrixRMaj> spread = new ArrayList<>();
    for (DMatrixRMaj turn : u.numRows < 3 ? planarTurns(u.numRows) : cubeTurns(u.numRows)) {
      spread.add(CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(u, turn, null), v, null));
    }
    return spread;
  }

  private static List<DMatrixRMaj> planarTurns(int d) {
    List<DMatrixRMaj> turns = new ArrayList<>(List.of(CommonOps_DDRM.identity(d)));
    for (int k = 1; d == 2 && k < PLANAR_TURNS; k++) {
      double cos = Math.cos(2 * Math.PI * k / PLANAR_TURNS);
      double sin = Math.sin(2 * Math.PI * k / PLANAR_TURNS);
      turns.add(DMatrixRMaj.wrap(2, 2, new double[] {cos, -sin, sin, cos}));
    }
    return turns;
  }

  /** The 24 rotations of a cube: the signed permutations of three axes with determinant 1. */
  private static List<DMatrixRMaj> cubeTurns(int d) {
    List<DMatrixRMaj> turns = new ArrayList<>();
    for (int first = 0; first < 3; first++) {
      for (int stride = 1; stride <= 2; stride++) {
        for (int signs = 0; signs < 4; signs++) {
          int x = (signs & 1) == 0 ? 1 : -1;
          int y = (signs & 2) == 0 ? 1 : -1;
          int[] sign = {x, y, stride == 1 ? x * y : -x * y};
          DMatrixRMaj turn = CommonOps_DDRM.identity(d);
          for (int axis = 0; axis < 3; axis++) {
            turn.set(axis, axis, 0);
            turn.set(axis, (first + axis * stride) % 3, sign[axis]);
          }
          turns.add(turn);
        }
      }
    }
    return turns;
  }

  /** The curve turned about a point. A repeated sample stays repeated to the bit. */
  public static Curve turn(Curve curve, DMatrixRMaj rotation, double[] centre) {
    int d = curve.channels();
    DMatrixRMaj arms = DMatrixRMaj.wrap(curve.samples(), d, curve.toArray());
    Arrays.setAll(arms.data, k -> arms.data[k] - centre[k % d]);
    double[] values = CommonOps_DDRM.multTransB(arms, rotation, null).data;
    Arrays.setAll(values, k -> centre[k % d] + values[k]);
    return Polygons.like(curve, values);
  }
}
