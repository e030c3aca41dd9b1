package io.warpfront.motion.internal.body;

import io.warpfront.motion.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user says about a body, in place of what would be found.
 *
 * @param knees patterns for the left and the right knee, or none
 * @param up along a coordinate axis
 */
public record BodyHints(List<String> knees, Optional<Vec3> up, JointMap map) {
  /** Everything is to be found. */
  public static final BodyHints NONE =
      new BodyHints(List.of(), Optional.empty(), new JointMap(Map.of(), false));
}
