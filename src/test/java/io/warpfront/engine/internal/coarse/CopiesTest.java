package io.warpfront.engine.internal.coarse;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Ends;
import io.warpfront.engine.internal.Form;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Solution;
import io.warpfront.engine.internal.choice.Engines;
import io.warpfront.testing.LongPairs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopiesTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void findsAPartThatWasMovedAndScaled(int channels) {
    Srv a = Form.walk(random, 900, channels);
    double[] part = a.curve().crop(500, 800).toArray();
    Arrays.setAll(part, k -> 2.54 * part[k] + 10);
    Curve other = Form.walk(random, 199, channels).curve();
    Srv b = Srv.of(LongPairs.joined(List.of(other, Curve.of(part, channels))));

    Copies copies = new Copies(a, b);

    assertThat(copies.areShared()).isTrue();
    assertThat(Arrays.copyOfRange(copies.sourcesOfB(), 220, 495))
        .containsExactly(IntStream.range(520, 795).toArray());
    assertThat(Arrays.copyOf(copies.sourcesOfB(), 200))
        .containsExactly(IntStream.range(900, 1100).toArray());
  }

  @Test
  void curvesOfOneChannelThatRiseTogetherAreNoCopies() {
    assertThat(new Copies(rising(), rising()).areShared()).isFalse();
  }

  /** The copy lies 203 frames on, so even samples would cut it at other places. */
  @Test
  void aCopyCostsNothingOnMarkedCurves() {
    Srv a = Form.walk(random, 1280, 5);
    Srv b = Srv.of(LongPairs.joined(List.of(Form.walk(random, 202, 5).curve(), a.curve())));
    Problem fine = Problem.of(a, b, 3).withEnds(Ends.free(0.5));
    Problem plain = new CoarseCopy(fine, 8, 32).ofChords();
    Problem marked = new CoarseCopy(fine, 8, 32).marked(new Copies(a, b), 1);

    assertThat(best(plain).elastic()).isGreaterThan(0.05 * plain.totalLength());
    assertThat(best(marked).elastic()).isLessThan(0.02 * marked.totalLength());
    assertThat(marked.totalLength() / fine.totalLength()).isBetween(0.999, 1.001);
  }

  private static Solution best(Problem problem) {
    return Engines.cpu().solve(problem, Progress.NONE).value();
  }

  private Srv rising() {
    double[] points = random.doubles(5000).toArray();
    Arrays.parallelPrefix(points, Double::sum);
    return Srv.of(Curve.of(points, 1));
  }
}
