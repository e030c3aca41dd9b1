package io.warpfront.motion;

import static io.warpfront.motion.Channel.X_POSITION;
import static io.warpfront.motion.Channel.X_ROTATION;
import static io.warpfront.motion.Channel.Y_ROTATION;
import static io.warpfront.motion.Channel.Z_ROTATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KinematicsTest {
  @Test
  void placesJointsAsWorkedOutOnPaper() {
    Joint root = Joint.of("a", -1, new Vec3(9, 2, 0), List.of(Z_ROTATION, X_POSITION, X_ROTATION));
    Joint arm = Joint.of("b", 0, new Vec3(0, 1, 0), List.of()).withEndSite(new Vec3(1, 0, 0));
    double[] frame = {90, 5, 90};

    Pose zOutermost = Clip.wrap(Skeleton.of(List.of(root, arm)), frame, 30).pose(0);
    Joint reordered = root.withRotationOrder(List.of(X_ROTATION, Z_ROTATION));
    Pose xOutermost = Clip.wrap(Skeleton.of(List.of(reordered, arm)), frame, 30).pose(0);

    assertThat(zOutermost.position(1).minus(new Vec3(5, 2, 1)).length()).isLessThan(1e-12);
    assertThat(zOutermost.endSite(1).orElseThrow().minus(new Vec3(5, 3, 1)).length())
        .isLessThan(1e-12);
    assertThat(xOutermost.position(1).minus(new Vec3(4, 2, 0)).length()).isLessThan(1e-12);
  }

  @Test
  void anAxisFrameTurnsTheChannelsAxes() {
    Joint joint =
        Joint.of("a", -1, Vec3.ZERO, List.of(X_ROTATION)).withAxis(Rotation.about(2, Math.PI / 2));
    Clip clip = Clip.wrap(Skeleton.of(List.of(joint)), new double[] {30}, 30);

    assertThat(clip.rotation(0, 0).vector().minus(new Vec3(0, Math.PI / 6, 0)).length())
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX", "ZX", "XY", "Y"})
  void recoversAnglesThroughWholeTurnsAndGimbalLock(String order) {
    List<Channel> turns = List.of(X_ROTATION, Y_ROTATION, Z_ROTATION);
    List<Channel> channels = order.chars().mapToObj(c -> turns.get(c - 'X')).toList();
    Joint joint = Joint.of("a", -1, Vec3.ZERO, channels).withAxis(Rotation.of(new Vec3(1, 2, 3)));
    Skeleton skeleton = Skeleton.of(List.of(joint));
    Random random = new Random(1);
    int width = channels.size();
    double[] values = new double[200 * width];
    for (int k = width; k < values.length; k++) {
      values[k] = values[k - width] + (k % width == 1 ? 5 : 10 * random.nextDouble());
    }
    Clip clip = Clip.wrap(skeleton, values, 30);

    ClipBuilder builder = new ClipBuilder(skeleton, clip.frames());
    for (int frame = 0; frame < clip.frames(); frame++) {
      builder.setRotation(frame, 0, clip.rotation(frame, 0));
    }
    Clip rebuilt = builder.build(30);

    for (int frame = 0; frame < clip.frames(); frame++) {
      assertThat(rebuilt.rotation(frame, 0).inverse().times(clip.rotation(frame, 0)).angle())
          .isLessThan(1e-8);
      boolean locked = width == 3 && frame % 36 == 18;
      for (int c = 0; c < width && !locked; c++) {
        assertThat(rebuilt.value(frame, c)).isCloseTo(clip.value(frame, c), within(1e-6));
      }
    }
  }
}
