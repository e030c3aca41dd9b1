package io.warpfront.motion.internal.body;

import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.SuspectFrames;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.ChannelTable;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds what is not motion in a capture, rest poses at its ends and dropouts, and mends the
 * dropouts.
 */
final class DefectFinder {
  /** A leap is at least this wide, and this many times the step that follows it. */
  static final double LEAP = Math.toRadians(10);

  static final double LEAP_RATIO = 5;

  private record Run(int from, int to) {}

  private final Clip clip;
  private final int firstFrame;
  private final int lastFrame;
  private final Map<Run, List<Integer>> dropouts =
      new TreeMap<>(Comparator.comparingInt(Run::from).thenComparingInt(Run::to));

  DefectFinder(Clip clip) {
    this.clip = clip;
    this.firstFrame = new RestFrames(clip, 0, clip.frames() - 1).frames();
    this.lastFrame =
        clip.frames() - 1 - new RestFrames(clip, clip.frames() - 1, firstFrame).frames();
    findZeroRuns();
    // A limb drops out as one, so a leap in one joint condemns all that are zero in the same run.
    dropouts
        .entrySet()
        .removeIf(run -> run.getValue().stream().noneMatch(j -> leapsAtEnds(run.getKey(), j)));
  }

  /** The first frame that is part of the motion. */
  int firstFrame() {
    return firstFrame;
  }

  int lastFrame() {
    return lastFrame;
  }

  List<SuspectFrames> suspects() {
    List<SuspectFrames> suspects = new ArrayList<>();
    if (firstFrame > 0) {
      suspects.add(new SuspectFrames(SuspectFrames.Kind.T_POSE, 0, firstFrame - 1, List.of()));
    }
    dropouts.forEach(
        (run, joints) -> {
          List<String> names = joints.stream().map(j -> clip.skeleton().joint(j).name()).toList();
          suspects.add(new SuspectFrames(SuspectFrames.Kind.DROPOUT, run.from, run.to, names));
        });
    if (lastFrame < clip.frames() - 1) {
      suspects.add(
          new SuspectFrames(
              SuspectFrames.Kind.T_POSE, lastFrame + 1, clip.frames() - 1, List.of()));
    }
    return List.copyOf(suspects);
  }

  /** The clip with each dropout bridged from the good frames beside it. */
  Clip mended() {
    if (dropouts.isEmpty()) {
      return clip;
    }
    ChannelTable builder = new ChannelTable(clip);
    dropouts.forEach((run, joints) -> joints.forEach(joint -> bridge(run, joint, builder)));
    return builder.build(clip.rate()).withName(clip.name()).withNotes(clip.notes());
  }

  /** At the clip's ends there is one side to go by: rotations are held, and travel carries on. */
  private void bridge(Run run, int joint, ChannelTable builder) {
    boolean atStart = run.from == firstFrame;
    boolean atEnd = run.to == lastFrame;
    int before = atStart ? run.to + 1 : atEnd ? run.from - 2 : run.from - 1;
    int after = atStart ? run.to + 2 : atEnd ? run.from - 1 : run.to + 1;
    Vec3 velocity = clip.offset(after, joint).minus(clip.offset(before, joint));
    for (int frame = run.from; frame <= run.to; frame++) {
      double t = (frame - before) / (double) (after - before);
      Rotation rotation =
          RotationMath.towards(
              clip.rotation(before, joint),
              clip.rotation(after, joint),
              Math.max(0, Math.min(1, t)));
      builder.setRotation(frame, joint, rotation, ClipFrames.angles(clip, before, joint));
      builder.setOffset(frame, joint, clip.offset(before, joint).plus(velocity.times(t)));
    }
  }

  /** Collects the runs of zeros that have good frames on at least one side. */
  private void findZeroRuns() {
    long[][] zeros = new long[clip.skeleton().size()][lastFrame / Long.SIZE + 1];
    Pieces.forEach(lastFrame + 1, (from, to) -> markZeros(from, to, zeros));
    for (int joint = 0; joint < zeros.length; joint++) {
      BitSet zero = BitSet.valueOf(zeros[joint]);
      for (int from = zero.nextSetBit(firstFrame); from >= 0; ) {
        int past = zero.nextClearBit(from);
        if (from - 2 >= firstFrame || past < lastFrame) {
          dropouts.computeIfAbsent(new Run(from, past - 1), run -> new ArrayList<>()).add(joint);
        }
        from = zero.nextSetBit(past);
      }
    }
  }

  /** A piece holds whole words of bits, so no two write the same. */
  private void markZeros(int from, int to, long[][] zeros) {
    double[] values = ClipFrames.values(clip);
    int width = clip.skeleton().columns();
    for (int joint = 0; joint < zeros.length; joint++) {
      List<Channel> channels = clip.skeleton().joint(joint).channels();
      // The root must be at the origin too; other joints may well keep their offsets.
      int[] columns = new int[channels.size()];
      int count = 0;
      for (int c = 0; c < columns.length; c++) {
        if (joint == 0 || channels.get(c).isRotation()) {
          columns[count++] = clip.skeleton().firstColumn(joint) + c;
        }
      }
      for (int frame = from; frame < to && columns.length > 0; frame++) {
        int zero = 0;
        while (zero < count && values[frame * width + columns[zero]] == 0) {
          zero++;
        }
        if (zero == count) {
          zeros[joint][frame / Long.SIZE] |= 1L << (frame % Long.SIZE);
        }
      }
    }
  }

  /** A keyed animation may snap between held poses, so the joint must move outside the run. */
  private boolean leapsAtEnds(Run run, int joint) {
    boolean into = run.from - 2 < firstFrame || leapsToMotion(run.from, run.from - 1, joint);
    boolean outOf = run.to + 2 > lastFrame || leapsToMotion(run.to, run.to + 1, joint);
    return into && outOf;
  }

  private boolean leapsToMotion(int frame, int neighbour, int joint) {
    int next = 2 * neighbour - frame;
    double travel = travel(neighbour, next, joint);
    boolean flies = travel > 0 && travel(frame, neighbour, joint) > 4 * LEAP_RATIO * travel;
    return (joint == 0 && flies)
        || (ClipFrames.turn(clip, neighbour, next, joint) > 1e-9 && leaps(frame, neighbour, joint));
  }

  private boolean leaps(int frame, int neighbour, int joint) {
    double leap = ClipFrames.turn(clip, frame, neighbour, joint);
    return leap > LEAP
        && leap > LEAP_RATIO * ClipFrames.turn(clip, neighbour, 2 * neighbour - frame, joint);
  }

  private double travel(int from, int to, int joint) {
    return clip.offset(to, joint).minus(clip.offset(from, joint)).length();
  }
}
