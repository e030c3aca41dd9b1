package io.warpfront.motion;

import io.warpfront.curve.Notes;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Optional;

/**
 * A clip, understood: which joint travels, which way is up, where the legs are, and which frames
 * are not to be trusted. Matching, blending and looping all start from this. Immutable.
 */
public final class Body {
  private final BodyModel model;

  Body(BodyModel model) {
    this.model = model;
  }

  /** Reads a clip, finding the limbs by their names or their shape. */
  public static Body of(Clip clip) {
    return of(clip, ClipOptions.defaults());
  }

  /** Reads a clip, with the joints and the up axis that the options name, if any. */
  public static Body of(Clip clip, ClipOptions options) {
    return new Body(new BodyModel(clip, options.hints));
  }

  /** The clip, with its dropouts bridged. Frames keep their numbers. */
  public Clip clip() {
    return model.clip();
  }

  /** The first frame of the motion: 0, unless the clip starts with a rest pose. */
  public int firstFrame() {
    return model.firstFrame();
  }

  /** The last frame of the motion: the clip's, unless that ends with a rest pose. */
  public int lastFrame() {
    return model.lastFrame();
  }

  /** The frames of the motion that lie in a range, or all of them. */
  public FrameRange frames(Optional<FrameRange> asked) {
    return model.framesIn(asked);
  }

  /** The rest poses and the dropouts that were found, in order. */
  public List<SuspectFrames> suspectFrames() {
    return List.copyOf(model.defects());
  }

  /**
   * The joint that carries the travel: the first, unless that is a dummy or a root-motion bone
   * above the hips.
   */
  public int root() {
    return model.root();
  }

  /** The world's upward direction, along a coordinate axis. */
  public Vec3 up() {
    return model.up();
  }

  /** Whether both legs were found. Gait events and foot planting need them. */
  public boolean hasLegs() {
    return model.hasLegs();
  }

  /**
   * Whether the last frame repeats the first pose while the body moves on. A blend, a mean, a
   * retargeted and a resampled clip of loops are loops too.
   */
  public boolean isLoop() {
    return Rounds.isLoop(model);
  }

  /** What is left out of, mended in, or guessed about the clip before it is matched. */
  public Notes notes() {
    return model.notes();
  }

  /** The notes on dropouts that are bridged. */
  public Notes repairs() {
    return model.dropoutNotes();
  }

  /** The notes on what had to be guessed about the rig. */
  public Notes guesses() {
    return model.guessNotes();
  }

  BodyModel model() {
    return model;
  }
}
