package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Warp;
import io.warpfront.examples.Walks;
import io.warpfront.shape.OnCpu;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlendSpaceTest {
  private static final BlendOptions PLAIN = BlendOptions.defaults();
  private static final List<Clip> CLIPS = List.of(Twins.WALK, Twins.LIMP, Walks.stepLow(30));
  private static final BlendSpace SPACE = BlendSpace.of(OnCpu.MATCHER, CLIPS);

  @Test
  void allTheWeightOnOneClipGivesThatClip() {
    for (int k = 0; k < 3; k++) {
      double[] weights = new double[3];
      weights[k] = 5;
      Clip blend = SPACE.blend(PLAIN, weights);
      assertThat(blend.frames()).isEqualTo(CLIPS.get(k).frames());
      assertThat(Twins.worstMiss(blend, Twins.startingAt(CLIPS.get(k), Twins.WALK)))
          .as("centimetres")
          .isLessThan(k == 0 ? 1e-6 : 0.5);
    }
  }

  @Test
  void twoWeightsGiveTheBlendOfThePair() {
    for (BlendOptions.Scheme scheme : BlendOptions.Scheme.values()) {
      BlendOptions options = PLAIN.withScheme(scheme);
      Clip pair = Twins.match(Twins.WALK, Twins.LIMP).blend(options.withWeight(0.25));
      assertThat(Twins.worstMiss(SPACE.blend(options, 3, 1, 0), pair)).isLessThan(1e-6);
    }
  }

  @Test
  void theBlendChangesContinuouslyWithTheWeights() {
    for (double[] weights :
        new double[][] {
          {1, 0, 0}, {0, 1, 0}, {0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.2, 0.3, 0.5}, {0.75, 0.2, 0.05}
        }) {
      assertContinuousAt(SPACE, weights, 100);
    }
  }

  @Test
  void realBlendsChangeContinuouslyToo() {
    BlendSpace space =
        BlendSpace.of(OnCpu.MATCHER, Stream.of("16_21", "16_35", "16_27").map(Twins::cmu).toList());
    for (double[] weights : new double[][] {{1, 0, 0}, {0, 0.5, 0.5}, {0.4, 0.3, 0.3}}) {
      assertContinuousAt(space, weights, 16);
    }
  }

  @Test
  void durationAndTravelAreTheWeightedMeans() {
    double[] weights = {0.2, 0.3, 0.5};
    Clip blend = SPACE.blend(PLAIN, weights);
    double frames =
        IntStream.range(0, 3).mapToDouble(k -> weights[k] * CLIPS.get(k).frames()).sum();
    double travel =
        IntStream.range(0, 3)
            .mapToDouble(k -> weights[k] * Measures.of(CLIPS.get(k)).travel())
            .sum();
    assertThat((double) blend.frames()).isCloseTo(frames, within(1.0));
    assertThat(Measures.of(blend).travel()).isCloseTo(travel, within(0.05 * travel));
    assertThat(Gait.of(Body.of(blend)).footSlide()).isLessThan(0.06);
    Warp third = SPACE.timings(PLAIN, weights).get(2);
    assertThat(third.at(blend.frames() - 1)).isCloseTo(CLIPS.get(2).frames() - 1, within(2.0));
  }

  @Test
  void weightsThatMeanNothingAreRefused() {
    assertThatThrownBy(() -> SPACE.blend(PLAIN, 1, 1)).hasMessage("3 inputs need 3 weights, not 2");
    assertThatThrownBy(() -> SPACE.blend(PLAIN, 0, 0, 0)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> SPACE.blend(PLAIN, 2, -1, 0))
        .hasMessageContaining("0 or more, not -1");
    assertThatThrownBy(
            () ->
                BlendSpace.of(
                    OnCpu.MATCHER,
                    CLIPS,
                    ClipOptions.defaults(),
                    OnCpu.DEFAULTS.withLandmark(9, 9)))
        .hasMessageContaining("one pair");
  }

  /** A step of 1e-4 in any weight moves no joint by more than 1% of the hips' height. */
  private static void assertContinuousAt(BlendSpace space, double[] weights, double height) {
    Clip here = space.blend(PLAIN, weights);
    for (int k = 0; k < weights.length; k++) {
      double[] near = weights.clone();
      near[k] += 1e-4;
      Clip there = space.blend(PLAIN, near);
      int frames = Math.min(here.frames(), there.frames());
      assertThat(there.frames()).isCloseTo(here.frames(), within(1));
      assertThat(Twins.worstMiss(Twins.head(here, frames), Twins.head(there, frames)))
          .as("from %s to %s", Arrays.toString(weights), Arrays.toString(near))
          .isLessThan(0.01 * height);
    }
  }
}
