package io.warpfront.shape;

import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Warp;
import io.warpfront.examples.Outlines;
import io.warpfront.examples.PlanarExperiments;
import io.warpfront.format.Curves;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What docs/curves.md says about its examples. */
class PlanarExamplesTest {
  @Test
  void theFilesAreWhatTheGeneratorMakes() {
    Outlines.files()
        .forEach(
            (name, curve) -> assertThat(Curves.read(Path.of("examples", name))).isEqualTo(curve));
  }

  @Test
  void aLandmarkChoosesWhichPeakVanishes() {
    Warp plain = PlanarExperiments.WAVES_PLAIN.match(MATCHER).warp();
    assertThat(plain.at(10)).isCloseTo(15, within(2.0));
    assertThat(plain.at(110)).isCloseTo(105, within(2.0));
    assertThat(PlanarExperiments.WAVES_UPPER.match(MATCHER).warp().at(50))
        .isCloseTo(75, within(2.0));
    assertThat(PlanarExperiments.WAVES_LOWER.match(MATCHER).warp().at(50))
        .isCloseTo(15, within(2.0));
  }

  @Test
  void twoLandmarksKeepTheMiddleFingerAMiddleFinger() {
    double middleTip = 109;
    assertThat(PlanarExperiments.HANDS_PLAIN.match(MATCHER).warp().at(middleTip) % 200)
        .as("the ring finger's tip")
        .isCloseTo(119, within(2.0));
    assertThat(PlanarExperiments.HANDS_RIGHT.match(MATCHER).warp().at(middleTip) % 200)
        .isCloseTo(80, within(2.0));
  }
}
