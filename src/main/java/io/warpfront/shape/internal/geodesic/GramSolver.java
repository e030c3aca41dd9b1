package io.warpfront.shape.internal.geodesic;

import io.warpfront.shape.internal.math.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Solves with the GramSolver matrix of the closed curves' normals, L·I + 3·PᵀP, where P has a row
 * for each segment's square-root velocity and L is the length. Its eigenvalues lie between L and
 * 4·L.
 */
final class GramSolver {
  /** Past this many channels, iterating is cheaper than forming and factoring the matrix. */
  private static final int MOST_FACTORED = 64;

  /** At a condition number of 4, each iteration cuts the error to a third. */
  private static final int ITERATIONS = 32;

  private GramSolver() {}

  static double[] solve(double[] srv, double[] right) {
    int d = right.length;
    double length = Vectors.dot(srv, srv);
    if (length == 0) {
      return new double[d];
    }
    // Divided by the length, so that the solver sees the same numbers in any unit.
    DMatrixRMaj scaled = new DMatrixRMaj(right);
    CommonOps_DDRM.divide(scaled, length);
    DMatrixRMaj rows = DMatrixRMaj.wrap(srv.length / d, d, srv);
    return d <= MOST_FACTORED
        ? factored(rows, 3 / length, scaled)
        : iterated(rows, 3 / length, scaled);
  }

  /** Solves (I + factor·PᵀP) x = right by Cholesky. */
  static double[] factored(DMatrixRMaj rows, double factor, DMatrixRMaj right) {
    DMatrixRMaj gram = CommonOps_DDRM.identity(rows.numCols);
    CommonOps_DDRM.multAddTransA(factor, rows, rows, gram);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(rows.numCols);
    if (!solver.setA(gram)) {
      throw new IllegalStateException("the normals' GramSolver matrix is not positive definite");
    }
    DMatrixRMaj solution = right.createLike();
    solver.solve(right, solution);
    return solution.data;
  }

  /** The same by conjugate gradients. */
  static double[] iterated(DMatrixRMaj rows, double factor, DMatrixRMaj right) {
    double[] solution = new double[rows.numCols];
    double[] residual = right.data.clone();
    double[] direction = residual.clone();
    double squared = Vectors.dot(residual, residual);
    double negligible = 1e-30 * squared;
    for (int k = 0; k < ITERATIONS && squared > negligible; k++) {
      DMatrixRMaj image = new DMatrixRMaj(direction);
      CommonOps_DDRM.multAddTransA(factor, rows, CommonOps_DDRM.mult(rows, image, null), image);
      double step = squared / Vectors.dot(direction, image.data);
      Vectors.add(solution, step, direction);
      Vectors.add(residual, -step, image.data);
      double before = squared;
      squared = Vectors.dot(residual, residual);
      direction = Vectors.plus(residual, squared / before, direction);
    }
    return solution;
  }
}
