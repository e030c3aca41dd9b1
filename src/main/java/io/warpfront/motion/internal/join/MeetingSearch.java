package io.warpfront.motion.internal.join;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.Leg;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the stretch near the end of one clip and the stretch near the start of the next that are
 * most alike. Every pair of starts is tried with several ratios of speed. Poses count, and so do
 * the feet's places and velocities about the body, since a foot that is planted in one clip and
 * swings in the other can only slide.
 */
final class MeetingSearch {
  /** A stretch of each clip, in its own frames. */
  record Meeting(FrameRange leaving, FrameRange entering) {}

  /** The seconds that either clip may lose: a slow stride, in which every phase comes up. */
  private static final double REACH = 1.3;

  /** The seconds between the starts that are tried. */
  private static final double GRAIN = 1.0 / 60;

  /** The second stretch lasts up to 2 to the power of ± this many quarters as long as the first. */
  private static final int RATIOS = 3;

  private static final int PROBES = 9;

  /** By this share a meeting must be better to be worth a second of either clip. */
  private static final double WASTE = 0.4;

  /** A foot's place counts so many radians for each leg length. */
  private static final double FEET = 1.5;

  /** A velocity counts as the way that it covers in these seconds. */
  private static final double MOMENTUM = 0.15;

  private final Features a;
  private final Features b;
  private final double seconds;

  /**
   * @param leaving the frames of A in which the passage may lie; likewise {@code entering} in B
   * @param seconds the mean duration of the two stretches
   */
  MeetingSearch(
      JoinedClip a, FrameRange leaving, JoinedClip b, FrameRange entering, double seconds) {
    boolean feet = a.body().hasLegs() && b.body().hasLegs();
    this.a = new Features(a, leaving, feet);
    this.b = new Features(b, entering, feet);
    this.seconds = seconds;
  }

  /** The best meeting, if the frames have room for one. */
  Optional<Meeting> best() {
    return best(
        length -> a.starts(a.range.to() - length - (int) (REACH * a.rate), a.range.to() - length),
        length ->
            b.starts(
                b.range.from(),
                Math.min(b.range.to() - length, b.range.from() + (int) (REACH * b.rate))));
  }

  /** The best meeting that has a landmark in its middle. */
  Optional<Meeting> around(Landmark middle) {
    return best(length -> a.centred(middle.a(), length), length -> b.centred(middle.b(), length));
  }

  private Optional<Meeting> best(IntFunction<int[]> startsInA, IntFunction<int[]> startsInB) {
    Meeting best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int quarters = -RATIOS; quarters <= RATIOS; quarters++) {
      double ratio = Math.pow(2, quarters / 4.0);
      int lengthA = a.frames(2 * seconds / (1 + ratio));
      int lengthB = b.frames(2 * seconds * ratio / (1 + ratio));
      int[] others = startsInB.apply(lengthB);
      for (int from : startsInA.apply(lengthA)) {
        for (int other : others) {
          double lost =
              (a.range.to() - from - lengthA) / a.rate + (other - b.range.from()) / b.rate;
          // The constant settles ties, as between two figures that stand still.
          double cost =
              (difference(from, lengthA, other, lengthB) + 1e-3)
                  * (1 + WASTE * lost + Math.pow(Math.log(ratio), 2) / 4);
          // Getting in step never takes more than a stride, however alike the clips are further in.
          cost += Math.max(0, lost - REACH);
          if (cost < least) {
            least = cost;
            best =
                new Meeting(
                    new FrameRange(from, from + lengthA), new FrameRange(other, other + lengthB));
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The mean squared difference, with most weight in the middle, where the clips mix evenly. */
  private double difference(int fromA, int lengthA, int fromB, int lengthB) {
    double sum = 0;
    double total = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      double share = (probe + 0.5) / PROBES;
      double[] one = a.at(fromA + (int) Math.round(share * lengthA));
      double[] other = b.at(fromB + (int) Math.round(share * lengthB));
      sum += share * (1 - share) * CurveArrays.squaredDistance(one, other);
      total += share * (1 - share);
    }
    return sum / total;
  }

  /** What is compared of each frame, worked out when it is first asked for. */
  private static final class Features {
    final FrameRange range;
    final double rate;
    private final JoinedClip clip;
    private final boolean feet;
    private final double[][] known;

    Features(JoinedClip clip, FrameRange range, boolean feet) {
      this.clip = clip;
      this.range = range;
      this.rate = clip.rate();
      this.feet = feet;
      this.known = new double[range.to() - range.from() + 1][];
    }

    /** The frames in some seconds, or one more than the range has room for. */
    int frames(double seconds) {
      return (int) Math.max(1, Math.min(known.length, Math.round(seconds * rate)));
    }

    int[] starts(int first, int last) {
      int step = (int) Math.max(1, Math.round(GRAIN * rate));
      return IntStream.iterate(Math.max(first, range.from()), f -> f <= last, f -> f + step)
          .toArray();
    }

    int[] centred(double middle, int length) {
      int start = (int) Math.round(middle - length / 2.0);
      return starts(start, Math.min(start, range.to() - length));
    }

    double[] at(int frame) {
      if (known[frame - range.from()] == null) {
        DoubleStream.Builder values = DoubleStream.builder();
        Arrays.stream(clip.curve().at(frame)).forEach(values);
        if (feet) {
          footwork(frame).forEach(v -> values.add(v.x()).add(v.y()).add(v.z()));
        }
        known[frame - range.from()] = values.build().toArray();
      }
      return known[frame - range.from()];
    }

    /** The ankles about the root, and their velocities, in the heading's frame and in legs. */
    private List<Vec3> footwork(int frame) {
      BodyModel body = clip.body();
      int span = (int) Math.max(1, Math.round(2 * GRAIN * rate));
      int before = Math.max(body.firstFrame(), frame - span);
      int after = Math.min(body.lastFrame(), frame + span);
      Rotation unturn =
          Rotation.about(1, -RotationMath.twist(body.rootOrientation(frame), RestPose.UP));
      double scale = FEET / body.rest().size();
      List<Vec3> vectors = new ArrayList<>();
      for (Leg leg : body.legs()) {
        IntFunction<Vec3> ankle = f -> body.placement(f, leg.ankle()).position();
        Vec3 velocity =
            ankle.apply(after).minus(ankle.apply(before)).times(rate / (after - before));
        vectors.add(unturn.apply(ankle.apply(frame).minus(body.rootPosition(frame))).times(scale));
        vectors.add(unturn.apply(velocity).times(MOMENTUM * scale));
      }
      return vectors;
    }
  }
}
