package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.stream.IntStream;

/** A CMU clip as a plain curve. */
final class JointAngles {
  private JointAngles() {}

  /** In radians, without the root and the noisy joints. */
  static Curve of(Clip clip) {
    Skeleton skeleton = clip.skeleton();
    int[] columns =
        IntStream.range(1, skeleton.size())
            .filter(j -> !skeleton.joint(j).name().matches(".(fingers|thumb|hand|wrist|toes)"))
            .flatMap(
                j ->
                    IntStream.range(0, skeleton.joint(j).channels().size())
                        .map(channel -> skeleton.firstColumn(j) + channel))
            .toArray();
    double[] values = new double[clip.frames() * columns.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.toRadians(clip.value(k / columns.length, columns[k % columns.length]));
    }
    return Curve.of(values, columns.length).withRate(clip.rate());
  }
}
