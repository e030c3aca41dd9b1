package io.warpfront.shape.internal.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.shape.internal.math.Vectors;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GramSolverTest {
  @ParameterizedTest
  @CsvSource({"3,90", "200,90", "50,2"})
  void iteratingAgreesWithFactoring(int segments, int channels) {
    Random random = new Random(segments);
    double[] srv = random.doubles((long) segments * channels, -1, 3).toArray();
    DMatrixRMaj rows = DMatrixRMaj.wrap(segments, channels, srv);
    DMatrixRMaj right = new DMatrixRMaj(random.doubles(channels, -1, 1).toArray());
    double factor = 3 / Vectors.dot(srv, srv);
    assertThat(GramSolver.iterated(rows, factor, right))
        .containsExactly(GramSolver.factored(rows, factor, right), within(1e-12));
  }
}
