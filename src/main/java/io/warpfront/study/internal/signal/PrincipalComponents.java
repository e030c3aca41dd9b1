package io.warpfront.study.internal.signal;

import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.shape.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The leading principal components of some rows of numbers.
 *
 * <p>A full SVD costs the square of the rows. Subspace iteration (Halko, Martinsson and Tropp,
 * 2011) first finds a few directions that hold the leading components, so the time is linear in
 * both rows and columns. Few rows are decomposed exactly.
 */
public final class PrincipalComponents {
  private static final int EXACT_ROWS = 64;
  private static final int SPARE_DIRECTIONS = 12;
  private static final int ITERATIONS = 8;
  private static final int BAND = 32;

  /** A component below this share of the squared values is rounding. */
  private static final double ROUNDING = 1e-22;

  private final List<Component> components = new ArrayList<>();

  /**
   * One direction of variation.
   *
   * @param direction a unit vector whose largest entry is positive
   * @param deviation the standard deviation of the scores
   * @param share the part of all variance
   * @param scores each row's distance from the mean along the direction
   */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
  public record Component(double[] direction, double deviation, double share, double[] scores) {}

  /** Finds up to {@code count} components; fewer if the rows vary in fewer directions. */
  public PrincipalComponents(double[][] rows, int count) {
    DMatrixRMaj centred = new DMatrixRMaj(rows);
    double rounding = ROUNDING * Vectors.dot(centred.data, centred.data);
    double[] mean = Vectors.mean(List.of(rows));
    Arrays.setAll(centred.data, k -> centred.data[k] - mean[k % mean.length]);
    double total = Vectors.dot(centred.data, centred.data);
    if (count == 0 || total <= rounding) {
      return;
    }
    DMatrixRMaj directions = leadingDirections(centred, count);
    for (int k = 0; k < Math.min(count, directions.numCols); k++) {
      DMatrixRMaj direction = CommonOps_DDRM.extractColumn(directions, k, null);
      if (CommonOps_DDRM.elementMax(direction) < -CommonOps_DDRM.elementMin(direction)) {
        CommonOps_DDRM.changeSign(direction);
      }
      double[] scores = CommonOps_DDRM.mult(centred, direction, null).data;
      double squares = Vectors.dot(scores, scores);
      if (squares > Math.max(rounding, 1e-12 * total)) {
        components.add(
            new Component(
                direction.data, Math.sqrt(squares / (rows.length - 1)), squares / total, scores));
      }
    }
  }

  /** The largest first. */
  public List<Component> components() {
    return components;
  }

  /** The right singular vectors, as columns. */
  private static DMatrixRMaj leadingDirections(DMatrixRMaj centred, int count) {
    int rank = Math.min(centred.numRows, centred.numCols);
    DMatrixRMaj reduced = centred;
    if (rank > EXACT_ROWS && rank - SPARE_DIRECTIONS > count) {
      DMatrixRMaj basis =
          RandomMatrices_DDRM.rectangleGaussian(
              centred.numRows, count + SPARE_DIRECTIONS, 0, 1, new Random(0));
      for (int round = 0; round < ITERATIONS; round++) {
        basis = singularVectors(projections(mixtures(basis, centred), centred));
      }
      reduced = mixtures(basis, centred);
    }
    return singularVectors(reduced);
  }

  /** weightsᵀ · rows, in bands of columns on all cores. */
  private static DMatrixRMaj mixtures(DMatrixRMaj weights, DMatrixRMaj rows) {
    DMatrixRMaj all = new DMatrixRMaj(weights.numCols, rows.numCols);
    inBands(
        rows.numCols,
        (from, to) -> {
          DMatrixRMaj band = CommonOps_DDRM.extract(rows, 0, rows.numRows, from, to);
          CommonOps_DDRM.insert(CommonOps_DDRM.multTransA(weights, band, null), all, 0, from);
        });
    return all;
  }

  /** directions · rowsᵀ, in bands of rows on all cores. */
  private static DMatrixRMaj projections(DMatrixRMaj directions, DMatrixRMaj rows) {
    DMatrixRMaj all = new DMatrixRMaj(directions.numRows, rows.numRows);
    inBands(
        rows.numRows,
        (from, to) -> {
          DMatrixRMaj band = CommonOps_DDRM.extract(rows, from, to, 0, rows.numCols);
          CommonOps_DDRM.insert(CommonOps_DDRM.multTransB(directions, band, null), all, 0, from);
        });
    return all;
  }

  private static void inBands(int count, Pieces.Work work) {
    Cores.forEach(
        (count + BAND - 1) / BAND, k -> work.run(k * BAND, Math.min(count, (k + 1) * BAND)));
  }

  private static DMatrixRMaj singularVectors(DMatrixRMaj matrix) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, false, true, true);
    if (!svd.decompose(matrix.copy())) {
      throw new IllegalStateException("the principal components did not converge");
    }
    DMatrixRMaj vectors = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(null, false, svd.getW(null), vectors, false);
    return vectors;
  }
}
