package io.warpfront.motion.internal.export;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Clip;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.LengthLimit;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.shape.FrameRange;
import java.util.Arrays;

/** A clip at another rate, which plays as fast as before. */
public final class RateChange {
  /** A duration this near to a whole number of frames, relatively, was rounded in some file. */
  private static final double ROUNDING = 1e-4;

  private static final int SHORTEST_LOOP = 2;

  private RateChange() {}

  /**
   * The motion without any rest pose at its ends. A loop gains or loses up to half a frame, so that
   * it ends on one. Any other clip loses what comes after its last whole frame.
   */
  public static Clip at(BodyModel body, double rate) {
    FrameRange range = body.frames();
    int span = range.to() - range.from();
    double duration = span * (rate / body.clip().rate());
    LengthLimit.check(
        Math.floor(duration) + 1, body.skeleton(), 2, Note.of("lower ", Setting.OUT_FPS));
    boolean loop = Rounds.isLoop(body);
    boolean whole = loop || Math.abs(duration - Math.rint(duration)) <= ROUNDING * duration;
    int last = (int) (whole ? Math.rint(duration) : duration);
    if (last < (loop ? SHORTEST_LOOP : 1)) {
      throw new InputException(
          Note.format(
              "%s lasts %s seconds, too short for %s",
              body.clip().name(),
              Wording.number(span / body.clip().rate()),
              Setting.OUT_FPS.with(rate)));
    }
    double step = span / (whole ? last : duration);
    double[] frames = new double[last + 1];
    Arrays.setAll(frames, k -> Math.min(range.to(), range.from() + k * step));
    EditableMotion motion =
        loop ? Rounds.sample(body, frames, rate) : EditableMotion.sample(body, frames, rate);
    return motion.toClip(range.from()).withName(body.clip().name());
  }
}
