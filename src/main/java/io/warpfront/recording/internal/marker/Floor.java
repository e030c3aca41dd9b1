package io.warpfront.recording.internal.marker;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plane on which the feet move. Of two markers at the same place on the left and right foot,
 * the lower is usually on the floor, at a height of its own. So a plane is fitted to those, and
 * again to the half of them that lies lowest, until it settles.
 */
final class Floor {
  private static final int PASSES = 12;

  /** The feet must spread so far along the floor, in lengths of a leg. Pedals do not. */
  private static final double LEAST_SPREAD = 0.12;

  /** And they may miss it by so much. */
  private static final double MOST_MISS = 0.03;

  /** In a direction in which the feet spread less than this, the first guess stands. */
  private static final double TRUST = 0.01;

  private Floor() {}

  /**
   * The floor's normal, if the feet show one.
   *
   * @param guess a direction within some degrees of it
   * @param leg the length of a leg
   */
  static Optional<Vec3> normal(MarkerPaths paths, Vec3 guess, double leg) {
    List<List<Integer>> pairs =
        Stream.of(BodySite.HEEL, BodySite.TOE, BodySite.ANKLE_OUTER, BodySite.ANKLE_CENTRE)
            .map(site -> site.pairAmong(paths.names()))
            .filter(pair -> !pair.isEmpty() && seen(paths, pair).length > 0)
            .toList();
    Vec3 normal = guess;
    boolean shown = false;
    for (int pass = 0; pass < PASSES && !pairs.isEmpty(); pass++) {
      Rotation level = Rotation.between(normal, Vertical.STAGE);
      List<Vec3> points = new ArrayList<>();
      for (List<Integer> pair : pairs) {
        List<Vec3> own = contacts(paths, pair, level, pass >= PASSES / 3);
        Vec3 mean = own.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / own.size());
        own.forEach(point -> points.add(point.minus(mean).times(1 / leg)));
      }
      // The least squares of the height y over x and z.
      double xx = moment(points, 0, 0) + TRUST * TRUST;
      double zz = moment(points, 2, 2) + TRUST * TRUST;
      double xz = moment(points, 0, 2);
      double xy = moment(points, 0, 1);
      double zy = moment(points, 2, 1);
      Vec3 fitted = new Vec3(xz * zy - zz * xy, xx * zz - xz * xz, xz * xy - xx * zy);
      normal = level.inverse().apply(fitted.direction());
      shown = Math.sqrt(xx + zz) > LEAST_SPREAD && Math.sqrt(moment(points, 1, 1)) < MOST_MISS;
    }
    return shown ? Optional.of(normal) : Optional.empty();
  }

  private static int[] seen(MarkerPaths paths, List<Integer> pair) {
    return IntStream.of(paths.someFrames())
        .filter(frame -> pair.stream().noneMatch(marker -> paths.isGuess(frame, marker)))
        .toArray();
  }

  private static List<Vec3> contacts(
      MarkerPaths paths, List<Integer> pair, Rotation level, boolean lowerHalf) {
    List<Vec3> lower = new ArrayList<>();
    for (int frame : seen(paths, pair)) {
      Vec3 left = level.apply(paths.at(frame, pair.get(0)));
      Vec3 right = level.apply(paths.at(frame, pair.get(1)));
      lower.add(left.y() < right.y() ? left : right);
    }
    lower.sort(Comparator.comparingDouble(Vec3::y));
    return lowerHalf ? lower.subList(0, (lower.size() + 1) / 2) : lower;
  }

  private static double moment(List<Vec3> points, int one, int other) {
    return points.stream().mapToDouble(p -> p.get(one) * p.get(other)).average().orElseThrow();
  }
}
