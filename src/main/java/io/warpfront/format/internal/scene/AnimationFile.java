package io.warpfront.format.internal.scene;

import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.List;
import java.util.OptionalDouble;

/** A parsed file that can hold several animations. One thread at a time may read from it. */
public interface AnimationFile {
  /** The animations' names, in order. */
  List<String> names();

  /** Samples an animation, at a given rate or else at its own. */
  Clip read(int index, OptionalDouble rate, NoteSink notes);

  /** The skeleton in its bind pose, whatever animations there are. */
  Skeleton character(NoteSink notes);
}
