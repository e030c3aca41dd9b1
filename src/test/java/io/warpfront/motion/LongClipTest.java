package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.motion.internal.edit.EditableMotion;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clips that are long enough to be shared among the cores, with a joint that keeps spinning. */
class LongClipTest {
  private static final int FRAMES = 7000;
  private static final double DEGREES_A_FRAME = 0.7;
  private static final Body SPINNING = Body.of(spinning());

  @Test
  void aJointsCoordinatesCountEveryWholeTurn() {
    Curve curve = source().whole();

    double step = curve.length() / (FRAMES - 1);
    for (int frame = 0; frame < FRAMES; frame++) {
      assertThat(curve.get(frame, 2)).isCloseTo(curve.get(0, 2) + step * frame, within(1e-6));
    }
  }

  @Test
  void anyPartOfTheCurveIsThatOfTheWhole() {
    Curve whole = source().whole();
    CurveSource source = source();

    for (int[] part :
        new int[][] {{3000, 3100}, {1024, 2049}, {0, 1}, {6998, 6999}, {5121, 6999}}) {
      assertThat(source.crop(part[0], part[1])).isEqualTo(whole.crop(part[0], part[1]));
    }
  }

  @Test
  void writtenAnglesCountEveryWholeTurn() {
    double[] frames = IntStream.range(0, FRAMES).asDoubleStream().toArray();

    Clip played = EditableMotion.sample(SPINNING.model(), frames, 120).toClip(0);

    for (int frame = 0; frame < FRAMES; frame++) {
      assertThat(played.value(frame, 6)).isCloseTo(angle(frame), within(1e-6));
    }
  }

  private static CurveSource source() {
    return JointSpace.of(List.of(SPINNING), ClipOptions.defaults()).source(SPINNING);
  }

  private static double angle(int frame) {
    return 20 + DEGREES_A_FRAME * frame;
  }

  private static Clip spinning() {
    List<Channel> turns = List.of(Channel.Z_ROTATION, Channel.Y_ROTATION, Channel.X_ROTATION);
    Skeleton skeleton =
        Skeleton.of(
            List.of(
                Joint.of("base", -1, Vec3.ZERO, List.of(Channel.values())),
                Joint.of("wheel", 0, new Vec3(0, 1, 0), turns).withEndSite(new Vec3(0, 1, 0))));
    double[] values = new double[FRAMES * skeleton.columns()];
    for (int frame = 0; frame < FRAMES; frame++) {
      values[frame * skeleton.columns()] = 0.01 * frame;
      values[frame * skeleton.columns() + 6] = angle(frame);
    }
    return Clip.wrap(skeleton, values, 120);
  }
}
