package io.warpfront.motion;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.CurveSource;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.internal.blend.ClipMixer;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.retarget.Retargeter;
import io.warpfront.motion.internal.space.JointCurves;
import io.warpfront.motion.internal.space.LimbCurves;
import io.warpfront.motion.internal.space.PoseCurves;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * The space in which clips are curves: three coordinates, in radians, for each joint that counts.
 * Joints pair by the meaning of their names, and rest poses and up axes are brought to one
 * standard. Humanoids whose joints do not pair have the directions of their limbs for coordinates
 * instead. The root stays out, so neither units nor the direction of travel matter. Immutable.
 */
public final class JointSpace {
  private static final double SMOOTHING_MILLIS = 25;

  /** Past these seconds, a loop's start matters little, and the search for the best is slow. */
  private static final double LONGEST_CYCLE = 8;

  final Retargeter retargeter;
  private final PoseCurves curves;
  private final Notes notes;

  private JointSpace(List<Body> bodies, ClipOptions options) {
    List<BodyModel> models = bodies.stream().map(Body::model).toList();
    this.retargeter = new Retargeter(models, options.rules, options.chosenCoordinates());
    NoteList found = new NoteList();
    this.curves =
        retargeter
            .fit()
            .<PoseCurves>map(fit -> new JointCurves(models, fit, retargeter.coordinates(), found))
            .orElseGet(
                () ->
                    new LimbCurves(
                        models, options.rules, options.chosenCoordinates().isPresent(), found));
    List<String> unknown =
        options.hints.map().unknownNames(models.stream().map(BodyModel::skeleton).toList());
    if (!unknown.isEmpty()) {
      found.accept("the map names joints that no clip has: " + Wording.list(unknown));
    }
    this.notes = found.all();
  }

  /**
   * The space that all these bodies share. The first is the reference, whose names, skeleton and
   * units results take. To learn whether one more body fits, try the space of it and the first.
   *
   * @throws InputException if the skeletons do not correspond, listing what could not be paired
   */
  public static JointSpace of(List<Body> bodies, ClipOptions options) {
    if (bodies.isEmpty()) {
      throw new InputException("a joint space needs at least one clip");
    }
    return new JointSpace(bodies, options);
  }

  /** The options with the smoothing that suits captures, 25 ms, unless they set their own. */
  public static MatchOptions withDefaultSmoothing(MatchOptions options) {
    return options.withSmoothingMillis(options.smoothingMillis().orElse(SMOOTHING_MILLIS));
  }

  /**
   * The options for bodies that may all be loops. Unless the options crop them, loops are taken
   * whole, and short ones that may start anywhere are matched as closed curves.
   */
  public static MatchOptions closedForLoops(List<Body> bodies, MatchOptions options) {
    boolean cropped =
        options.ends() == EndMode.FREE
            || options.gaps()
            || options.rangeA().isPresent()
            || options.rangeB().isPresent();
    if (cropped || !bodies.stream().allMatch(Body::isLoop)) {
      return options;
    }
    boolean anyStart =
        options.bend() == MatchOptions.defaults().bend()
            && bodies.stream()
                .allMatch(body -> body.lastFrame() <= LONGEST_CYCLE * body.clip().rate())
            && bodies.stream().filter(body -> !Rounds.runsThrough(body.model())).count() < 2;
    return options.withEnds(EndMode.PINNED).withClosed(options.closed() || anyStart);
  }

  /** The coordinates that the curves have: those asked for, or those that the skeletons allow. */
  public ClipOptions.Coordinates coordinates() {
    return retargeter.fit().isEmpty() ? ClipOptions.Coordinates.LIMBS : retargeter.coordinates();
  }

  /**
   * The reference's names of the joints that count, or the names of the limbs, such as {@code left
   * thigh}. Entry k has the channels 3k to 3k + 2.
   */
  public List<String> joints() {
    return curves.parts();
  }

  /** How the bodies were paired, if not by name, and where their rest poses differ. */
  public Notes notes() {
    return notes;
  }

  /**
   * A body's curve, weighted but not smoothed, at its rate. It has one sample for each frame of the
   * file; a rest pose at an end repeats the nearest frame of the motion, and should be left out by
   * cropping to {@link Body#firstFrame()} and {@link Body#lastFrame()}.
   */
  public Curve curve(Body body) {
    return source(body).whole();
  }

  CurveSource source(Body body) {
    return curves.curve(body.model());
  }

  /**
   * The elastic average of aligned clips, as a clip: the mean of their square-root velocities over
   * all joints, in their mean timing, free of drift and with planted feet. It has the first body's
   * skeleton, rate, starting place and heading.
   *
   * @param warps for each body, the warp to its frames from one common parameter, such as the
   *     samples of a mean curve; all must span the same positions of that parameter
   */
  public Clip average(List<Body> bodies, List<Warp> warps) {
    if (bodies.isEmpty() || bodies.size() != warps.size()) {
      throw new InputException("an average needs one or more clips, and a warp for each");
    }
    List<ClipMixer.Part> parts = new ArrayList<>();
    for (int k = 0; k < bodies.size(); k++) {
      parts.add(new ClipMixer.Part(bodies.get(k).model(), warps.get(k), 1.0 / bodies.size()));
    }
    return ClipMixer.mix(parts, retargeter, BlendOptions.defaults()).withName("the mean");
  }
}
