package io.warpfront.motion.internal.space;

import io.warpfront.curve.internal.CurveSource;
import io.warpfront.motion.internal.body.BodyModel;
import java.util.List;

/** One way to turn the poses of some bodies into the points of curves that can be matched. */
public interface PoseCurves {
  /** The names of the joints or limbs that count. Each has three channels, in this order. */
  List<String> parts();

  /** One weighted sample for each frame of a body's clip. */
  CurveSource curve(BodyModel body);
}
