package io.warpfront.motion.internal.blend;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the root paths of a blend agree on whole turns, which cannot be mixed. Half of a quick spin
 * would send the rest of the blend backwards, and half of a somersault would have to flip. So all
 * paths take the turns that most of the weight has. A slow turn is a change of course, and is
 * mixed.
 */
final class WholeTurns {
  private static final double TURN = 2 * Math.PI;

  /**
   * Radians a second: a spin never turns slower than the first, and on average beats the second.
   */
  private static final double[] SPIN_RATE = {Math.toRadians(180), Math.toRadians(330)};

  /** A heading that gains this much on another has made a whole turn. */
  private static final double NEARLY_WHOLE = Math.toRadians(300);

  /** Two tilts are surely apart above the first angle, and together below the second. */
  private static final double[] APART = {Math.toRadians(90), Math.toRadians(10)};

  /**
   * One clip's part in the blend.
   *
   * @param frames the clip's own frame at each frame of the path
   */
  record Course(Clip clip, IntToDoubleFunction frames, RootPath root, double weight) {
    double turn(int from, int to) {
      return root.heading().get(to, 0) - root.heading().get(from, 0);
    }

    double seconds(int from, int to) {
      return (frames.applyAsDouble(to) - frames.applyAsDouble(from)) / clip.rate();
    }
  }

  private final List<Course> paths;
  private final int last;
  private final NoteList notes = new NoteList();

  private WholeTurns(List<Course> paths) {
    this.paths = paths;
    this.last = paths.get(0).root().frames() - 1;
  }

  /** Changes the paths, whose weights sum to 1, and tells what was changed. */
  static Notes reconcile(List<Course> paths) {
    WholeTurns turns = new WholeTurns(paths);
    merged(paths.stream().flatMap(path -> turns.spins(path).stream())).forEach(turns::agreeOnSpin);
    merged(paths.stream().skip(1).flatMap(path -> turns.flips(path).stream()))
        .forEach(turns::agreeOnFlip);
    return turns.notes.all();
  }

  /** The runs in which a path turns quickly all the way round, and has frames left after that. */
  private List<FrameRange> spins(Course path) {
    List<FrameRange> spins = new ArrayList<>();
    int from = 0;
    for (int to = 0; to < last; to++) {
      double step = path.turn(to, to + 1);
      boolean quick = Math.abs(step) > SPIN_RATE[0] * path.seconds(to, to + 1);
      if (!quick || step * path.turn(from, to) < 0) {
        double turn = Math.abs(path.turn(from, to));
        if (turn > NEARLY_WHOLE && turn > SPIN_RATE[1] * path.seconds(from, to)) {
          spins.add(new FrameRange(from, to));
        }
        from = quick ? to : to + 1;
      }
    }
    return spins;
  }

  private void agreeOnSpin(FrameRange run) {
    ToDoubleFunction<Course> turn = path -> path.turn(run.from(), run.to());
    Comparator<Course> byTurn =
        Comparator.comparingDouble(path -> Math.abs(turn.applyAsDouble(path)));
    Course spinner = Collections.max(paths, byTurn);
    double least = turn.applyAsDouble(Collections.min(paths, byTurn));
    double[] counts =
        paths.stream()
            .mapToDouble(path -> turn.applyAsDouble(path) - least)
            .map(gain -> Math.abs(gain) > NEARLY_WHOLE ? Math.rint(gain / TURN) : 0)
            .toArray();
    double mean =
        IntStream.range(0, counts.length).mapToDouble(k -> paths.get(k).weight() * counts[k]).sum();
    // A tie goes to the fewer turns.
    double agreed = Math.signum(mean) * Math.ceil(Math.abs(mean) - 0.5 - 1e-9);
    if (Math.abs(agreed - mean) < 1e-9 || Math.abs(turn.applyAsDouble(spinner)) < NEARLY_WHOLE) {
      return;
    }
    note(spinner, run, "spins round", agreed != 0);
    Track progress = new Track(last + 1, 1);
    for (int frame = run.from(); frame <= last; frame++) {
      progress.set(
          frame,
          0,
          spinner.turn(run.from(), Math.min(frame, run.to())) / turn.applyAsDouble(spinner));
    }
    for (int k = 0; k < counts.length; k++) {
      paths.get(k).root().heading().add(progress, (agreed - counts[k]) * TURN);
    }
  }

  /**
   * The runs around each moment at which a path's tilt passes half a turn from the first path's.
   */
  private List<FrameRange> flips(Course path) {
    List<FrameRange> flips = new ArrayList<>();
    for (int frame = 0; frame < last; frame++) {
      if (crosses(path, frame)) {
        flips.add(new FrameRange(together(path, frame, -1), together(path, frame + 1, 1)));
      }
    }
    return flips;
  }

  private boolean crosses(Course path, int frame) {
    return (relative(paths.get(0), path, frame).w() < 0)
        != (relative(paths.get(0), path, frame + 1).w() < 0);
  }

  /** The nearest frame, in one direction, at which a path has come back to the first. */
  private int together(Course path, int from, int direction) {
    int frame = from;
    while (frame + direction >= 0 && frame + direction <= last) {
      double apart = relative(paths.get(0), path, frame).angle();
      boolean closing = relative(paths.get(0), path, frame + direction).angle() < apart;
      if (apart < APART[closing ? 1 : 0]) {
        break;
      }
      frame += direction;
    }
    return frame;
  }

  /**
   * The lighter side tilts as the heaviest of the other does, from its own start to its own end.
   */
  private void agreeOnFlip(FrameRange run) {
    Map<Boolean, List<Course>> sides =
        paths.stream()
            .collect(
                Collectors.partitioningBy(
                    path ->
                        IntStream.range(run.from(), run.to())
                            .anyMatch(frame -> crosses(path, frame))));
    List<Course> crossing = sides.getOrDefault(true, List.of());
    List<Course> staying = sides.getOrDefault(false, List.of());
    boolean crossingWins = crossing.stream().mapToDouble(Course::weight).sum() > 0.5;
    List<Course> winners = crossingWins ? crossing : staying;
    Course leader = Collections.max(winners, Comparator.comparingDouble(Course::weight));
    Course tumbler =
        Collections.max(paths, Comparator.comparingDouble(path -> steepest(path, run)));
    note(tumbler, run, "turns head over heels", winners.contains(tumbler));
    for (Course loser : crossingWins ? staying : crossing) {
      Vec3 start = relative(leader, loser, run.from()).vector();
      Vec3 end = relative(leader, loser, run.to()).vector();
      for (int frame = run.from(); frame <= run.to(); frame++) {
        double share = (frame - run.from()) / (double) (run.to() - run.from());
        loser
            .root()
            .setTilt(
                frame,
                leader.root().tilt(frame).times(Rotation.of(Vec3Math.towards(start, end, share))));
      }
      loser.root().alignTiltSigns();
    }
  }

  private void note(Course path, FrameRange run, String deed, boolean kept) {
    notes.accept(
        Wording.format(
            "%s %s in frames %s:%s; a whole turn cannot be split, so the blend %s",
            path.clip().name(),
            deed,
            Math.round(path.frames().applyAsDouble(run.from())),
            Math.round(path.frames().applyAsDouble(run.to())),
            kept ? "keeps it whole" : "leaves it out"));
  }

  private static double steepest(Course path, FrameRange run) {
    return IntStream.rangeClosed(run.from(), run.to())
        .mapToDouble(frame -> path.root().tilt(frame).angle())
        .max()
        .orElseThrow();
  }

  private static Rotation relative(Course base, Course path, int frame) {
    return base.root().tilt(frame).inverse().times(path.root().tilt(frame));
  }

  /** The runs in order, with those that overlap joined. */
  private static List<FrameRange> merged(Stream<FrameRange> runs) {
    List<FrameRange> merged = new ArrayList<>();
    for (FrameRange run : runs.sorted(Comparator.comparingInt(FrameRange::from)).toList()) {
      int latest = merged.size() - 1;
      if (latest >= 0 && run.from() <= merged.get(latest).to()) {
        merged.set(
            latest,
            new FrameRange(merged.get(latest).from(), Math.max(merged.get(latest).to(), run.to())));
      } else {
        merged.add(run);
      }
    }
    return merged;
  }
}
