package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.export.Mirror;
import io.warpfront.motion.internal.export.RateChange;
import io.warpfront.motion.internal.export.RootMotion;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * What a game needs of a finished clip: its frame rate, its side, its place and its root motion. A
 * loop stays a loop through all of them. Immutable.
 *
 * <pre>{@code
 * Clip forTheGame = ExportOptions.defaults().withRate(30).withOrigin(true).apply(cycle);
 * }</pre>
 */
public final class ExportOptions {
  /** Where the travel and the heading go. The sway of the hips stays in the hips. */
  public enum Root {
    /** They stay where they are, which in a capture is the hips. */
    HIPS,
    /** They go to the rig's root bone. No joint of the body moves in the world. */
    BONE,
    /** They are taken out. */
    IN_PLACE
  }

  private static final ExportOptions DEFAULTS =
      new ExportOptions(OptionalDouble.empty(), Root.HIPS, false, false);

  private final OptionalDouble rate;
  private final Root root;
  private final boolean origin;
  private final boolean mirror;

  private ExportOptions(OptionalDouble rate, Root root, boolean origin, boolean mirror) {
    this.rate = rate;
    this.root = root;
    this.origin = origin;
    this.mirror = mirror;
  }

  /** Changes nothing. */
  public static ExportOptions defaults() {
    return DEFAULTS;
  }

  /** Resamples to so many frames a second. A loop gets a whole number of frames. */
  public ExportOptions withRate(double rate) {
    if (!(rate > 0 && Double.isFinite(rate))) {
      throw new InputException(Note.of(Setting.OUT_FPS, " must be above 0, but is ", rate));
    }
    return new ExportOptions(OptionalDouble.of(rate), root, origin, mirror);
  }

  /** Chooses where the travel and the heading go. */
  public ExportOptions withRoot(Root root) {
    return new ExportOptions(rate, Objects.requireNonNull(root), origin, mirror);
  }

  /** Starts at the origin, on the floor, and travels or faces along the rig's forward axis. */
  public ExportOptions withOrigin(boolean origin) {
    return new ExportOptions(rate, root, origin, mirror);
  }

  /** Exchanges left and right. */
  public ExportOptions withMirror(boolean mirror) {
    return new ExportOptions(rate, root, origin, mirror);
  }

  /** The clip as these options ask, with its limbs found by their names or their shape. */
  public Clip apply(Clip clip) {
    return apply(clip, ClipOptions.defaults());
  }

  /**
   * The clip as these options ask, under its name and with its notes. Only a mirror keeps a rest
   * pose at an end of the clip.
   *
   * @param clipOptions may name the knees, the parts of the body and the up axis
   * @throws InputException if the rig has no root bone or no sides that the options need
   */
  public Clip apply(Clip clip, ClipOptions clipOptions) {
    boolean edits = rate.isPresent() || origin || root != Root.HIPS;
    if (!edits && !mirror) {
      return clip;
    }
    BodyModel body = Body.of(clip, clipOptions).model();
    Notes notes =
        clip.notes().and(edits ? body.notes() : body.dropoutNotes().and(body.guessNotes()));
    boolean cropped = body.lastFrame() - body.firstFrame() + 1 < clip.frames();
    if (rate.isPresent() || (edits && cropped)) {
      body = body.playing(RateChange.at(body, rate.orElse(clip.rate())));
    }
    if (mirror) {
      body = body.playing(Mirror.of(body));
    }
    if (origin) {
      body = body.playing(RootMotion.fromOrigin(body));
    }
    Clip result =
        switch (root) {
          case HIPS -> body.clip();
          case BONE -> RootMotion.onBone(body);
          case IN_PLACE -> RootMotion.inPlace(body);
        };
    return result.withName(clip.name()).withNotes(notes);
  }
}
