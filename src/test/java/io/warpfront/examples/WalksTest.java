package io.warpfront.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.Clips;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Pose;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class WalksTest {
  @Test
  void theExampleFilesAreWhatTheGeneratorMakes() {
    Walks.files()
        .forEach(
            (name, made) -> {
              Clip kept = Clips.read(Path.of("examples", name));
              assertThat(kept.frames()).as(name).isEqualTo(made.frames());
              for (int frame = 0; frame < made.frames(); frame += 7) {
                for (int c = 0; c < made.skeleton().columns(); c++) {
                  assertThat(kept.value(frame, c)).isCloseTo(made.value(frame, c), within(0.011));
                }
              }
            });
  }

  @Test
  void feetStayPlantedAndAboveTheFloor() {
    Walks.files()
        .forEach(
            (name, clip) -> {
              assertThat(Gait.of(Body.of(clip)).footSlide()).as(name).isLessThan(0.01);
              for (int frame = 0; frame < clip.frames(); frame++) {
                Pose pose = clip.pose(frame);
                for (int side = 0; side < 2; side++) {
                  double tip = pose.endSite(Figure.joint(side, "ToeBase")).orElseThrow().y();
                  assertThat(tip).as(name + " frame " + frame).isPositive();
                }
              }
            });
  }
}
