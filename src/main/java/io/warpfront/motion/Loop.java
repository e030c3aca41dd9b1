package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.clip.LengthLimit;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.FootPlanting;
import io.warpfront.motion.internal.edit.Footing;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.loop.Climb;
import io.warpfront.motion.internal.loop.CycleSearch;
import io.warpfront.motion.internal.loop.LoopSeam;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cycle of a clip, closed so that it repeats with no jump in pose or velocity while the root
 * travels on. Immutable.
 *
 * @param clip the loop. Its last frame repeats the first pose, further along the way.
 * @param range the frames of the original that the cycle was made from
 * @param gap the widest angle, in degrees, by which a joint that counts differed between those ends
 */
public record Loop(Clip clip, FrameRange range, double gap) {
  private static final int FEWEST_FRAMES = 5;

  /** Ends further apart than this, in degrees, cannot be joined without changing the motion. */
  private static final double WIDE_GAP = 30;

  /** Loops a clip, judging its poses by the default joints. */
  public static Loop of(Clip clip, LoopOptions options) {
    return of(clip, ClipOptions.defaults(), options);
  }

  /**
   * Loops a clip. The clip options say by which joints a cycle is judged, and name the knees.
   *
   * @throws InputException if the clip or the range is too short to hold a cycle
   */
  public static Loop of(Clip clip, ClipOptions clipOptions, LoopOptions options) {
    Body read = Body.of(clip, clipOptions);
    BodyModel body = read.model();
    JointSpace space = JointSpace.of(List.of(read), clipOptions);
    FrameRange range =
        options.range().isPresent()
            ? body.framesIn(options.range())
            : new CycleSearch(body, space.curve(read), body.framesIn(options.searchRange())).best();
    int period = checkedPeriod(body, range, options.repeats());
    double[] frames = IntStream.rangeClosed(range.from(), range.to()).asDoubleStream().toArray();
    EditableMotion cycle = EditableMotion.sample(body, frames, clip.rate());
    Climb climb = Climb.of(body, range);
    double rise = climb.kept();
    LoopSeam seam = new LoopSeam(period, clip.rate(), space.retargeter.groups(body), rise);
    seam.close(cycle);
    if (body.hasLegs()) {
      // Planting looks both ways in time, so it is done on the middle one of three cycles.
      EditableMotion three = cycle.repeated(0, 3 * period);
      FootPlanting.plant(three, Footing.of(three), 1);
      cycle = three.repeated(period, 2 * period);
      cycle.root().raise(-rise);
      seam.close(cycle);
    }
    cycle.root().raise(Math.min(0, climb.levelled()));
    if (options.start() == LoopOptions.Start.KNEE) {
      cycle = fromKneePass(body.playing(cycle.toClip(range.from()).withName(clip.name())), range);
    }
    double gap = widestGap(body, space, range);
    Clip looped =
        cycle
            .repeated(0, options.repeats() * period)
            .toClip(options.start() == LoopOptions.Start.KNEE ? 0 : range.from());
    Notes notes = notes(body, gap, LoopSeam.keptTurn(cycle.root()), climb);
    return new Loop(looped.withName("the loop").withNotes(notes), range, gap);
  }

  /** What was left out or mended, and whether the cycle turns, climbs or was hard to close. */
  public Notes notes() {
    return clip.notes();
  }

  private static EditableMotion fromKneePass(BodyModel cycle, FrameRange range) {
    List<Double> passes = Gait.of(cycle).passesAround();
    if (passes.isEmpty()) {
      throw new InputException(
          Note.format(
              "%s: the left knee does not pass the right in the cycle %s; drop %s, or give another"
                  + " with %s",
              cycle.clip().name(), range, Setting.START, Setting.RANGE));
    }
    return Rounds.from(cycle, passes.get(0));
  }

  private static int checkedPeriod(BodyModel body, FrameRange range, int repeats) {
    int period = range.to() - range.from();
    if (period + 1 < FEWEST_FRAMES) {
      throw new InputException(
          "range "
              + range
              + " is too short for a cycle; give at least "
              + FEWEST_FRAMES
              + " frames");
    }
    String cause = repeats + " repeats of " + period + " frames were asked for";
    LengthLimit.check((double) period * repeats + 1, body.skeleton(), 2, Note.of(cause));
    return period;
  }

  private static double widestGap(BodyModel body, JointSpace space, FrameRange range) {
    double widest = 0;
    for (int joint : space.retargeter.counted(body)) {
      Rotation first = body.rotation(range.from(), joint);
      widest = Math.max(widest, first.inverse().times(body.rotation(range.to(), joint)).angle());
    }
    return Math.toDegrees(widest);
  }

  private static Notes notes(BodyModel body, double gap, double turn, Climb climb) {
    double rise = climb.kept();
    NoteList notes = new NoteList(body.notes());
    if (gap > WIDE_GAP) {
      notes.accept(
          "the cycle's ends were up to "
              + Math.round(gap)
              + " degrees apart, so closing it changed the motion visibly");
    }
    long degrees = Math.round(Math.toDegrees(Math.abs(turn)));
    if (degrees % 360 != 0) {
      notes.accept(
          "the cycle turns by " + degrees + " degrees, and each repeat turns on from there");
    }
    if (rise != 0) {
      String way = rise > 0 ? "climbs" : "descends";
      notes.accept(
          "the cycle "
              + way
              + " by "
              + Wording.number(Math.abs(rise))
              + " units, and so does each repeat");
    }
    if (climb.levelled() != 0) {
      notes.accept(
          Wording.format(
              "the cycle's ends differ in height by %s units, but the clip does not go on that way;"
                  + " the loop is kept level",
              Wording.number(Math.abs(climb.levelled()))));
    }
    if (!body.hasLegs()) {
      notes.accept(FootPlanting.skipped(body));
    }
    return notes.all();
  }
}
