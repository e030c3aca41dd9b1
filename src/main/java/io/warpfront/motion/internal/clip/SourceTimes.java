package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * Which moment of a file's animation each frame of a clip shows. A writer needs it to keep in step
 * what the file animates besides the joints, such as a prop or a face. The times are spread evenly
 * over the clip, so they still hold when it is resampled.
 */
public final class SourceTimes {
  private static final String KEY = "source.times";

  private SourceTimes() {}

  /** The first joint of a clip that plays its source from one second to another. */
  public static Joint mark(Joint root, double first, double last) {
    return root.withAttribute(KEY, new double[] {first, last});
  }

  /**
   * A skeleton for a new clip that shows some frames of another, whole or not.
   *
   * @param frames gives the frame of {@code shown} for each of the new clip's {@code count}
   */
  public static Skeleton showing(
      Skeleton skeleton, Clip shown, int count, IntToDoubleFunction frames) {
    return of(shown)
        .map(
            time -> {
              double[] times = new double[count];
              Arrays.setAll(times, frame -> time.applyAsDouble(frames.applyAsDouble(frame)));
              List<Joint> joints = new ArrayList<>(skeleton.joints());
              joints.set(0, joints.get(0).withAttribute(KEY, times));
              return Skeleton.of(joints);
            })
        .orElse(skeleton);
  }

  /** The source's second for any frame of a clip, whole or not, if the clip keeps track of it. */
  public static Optional<DoubleUnaryOperator> of(Clip clip) {
    if (!(clip.skeleton().joint(0).attributes().get(KEY) instanceof double[] times)) {
      return Optional.empty();
    }
    int last = times.length - 1;
    double step = (double) last / Math.max(1, clip.frames() - 1);
    return Optional.of(
        frame -> {
          double at = Math.max(0, Math.min(last, frame * step));
          int before = (int) at;
          return times[before]
              + (at - before) * (times[Math.min(last, before + 1)] - times[before]);
        });
  }
}
