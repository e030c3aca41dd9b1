package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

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
