package io.warpfront.motion.internal.body;

import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.clip.Hierarchy;
import io.warpfront.motion.internal.clip.WorldPose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a person's limbs from the shape of a skeleton alone. A limb is two long, rigid bones of
 * like length, and has a mirror image that branches off at the same joint. A person has two such
 * pairs, with the arms on the side of the hips that the legs point away from.
 */
final class LimbShapes {
  /** So many of a joint's longest branches are tried, and so many joints along each. */
  private static final int MOST_BRANCHES = 8;

  private static final int MOST_LINKS = 12;

  /** A limb's two bones differ in length by less than this factor. */
  private static final double UNEVEN = 3;

  /** The two sides differ by less than this factor, even in a depth camera's skeleton. */
  private static final double LOPSIDED = 1.4;

  /**
   * A joint that never bends its chain by more than this lies within a bone, as twist joints do.
   */
  private static final double STRAIGHT = Math.toRadians(2);

  private static final double BENT = Math.toRadians(15);

  /** The cosine below which the legs point away from the shoulders. */
  private static final double UPRIGHT = -0.7;

  /** Mirrored limbs, of which it is not yet known which is the left. */
  record Twin(int fork, List<LimbJoints> limbs, double score) {}

  /** The legs and the arms of a person. */
  record Person(Twin legs, Twin arms) {}

  private final Skeleton skeleton;
  private final List<WorldPose> poses;
  private final WorldPose zero;
  private final boolean[] turning;

  /** By joint, its children, with the one that carries the chain on first. */
  private final List<List<Integer>> branches = new ArrayList<>();

  /** By joint, the length of its own bone and of the longest chain below it. */
  private final double[] reach;

  /** Judges by some poses of a clip, and by the pose that has no rotations. */
  LimbShapes(Skeleton skeleton, List<WorldPose> poses, WorldPose zero, boolean[] turning) {
    this.skeleton = skeleton;
    this.poses = poses;
    this.zero = zero;
    this.turning = turning;
    this.reach = new double[skeleton.size()];
    boolean[] alive = turning.clone();
    // A branch that never turns, such as the anchor of a mesh, gives way to any that does.
    Comparator<Integer> rank =
        Comparator.<Integer, Boolean>comparing(j -> !alive[j]).thenComparingDouble(j -> -reach[j]);
    skeleton.joints().forEach(joint -> branches.add(new ArrayList<>()));
    for (int j = skeleton.size() - 1; j >= 0; j--) {
      branches.get(j).sort(rank.thenComparingInt(child -> child));
      int parent = skeleton.joint(j).parent();
      if (parent >= 0) {
        reach[j] = distance(parent, j) + (next(j) < 0 ? 0 : reach[next(j)]);
        alive[parent] |= alive[j];
        branches.get(parent).add(j);
      }
    }
  }

  /** The best two pairs of limbs that make a person, if any do. */
  Optional<Person> person() {
    List<Twin> twins = twins();
    Optional<Person> best = Optional.empty();
    double most = 0;
    for (Twin legs : twins) {
      for (Twin arms : twins) {
        double score = areApart(legs, arms) ? score(legs, arms) : 0;
        if (score > most) {
          most = score;
          best = Optional.of(new Person(legs, arms));
        }
      }
    }
    return best;
  }

  /** The child that carries a joint's chain on, or -1. */
  int next(int joint) {
    return branches.get(joint).isEmpty() ? -1 : branches.get(joint).get(0);
  }

  /**
   * The head: on the branch of the upper trunk that leads furthest up and carries no limb, the last
   * joint that turns before the chain ends or forks into a face. Or -1.
   */
  int head(Limbs limbs) {
    int chest = limbs.chest(skeleton);
    WorldPose pose = poses.get(0);
    Vec3 up = trunk(pose, limbs.all().subList(0, 2), limbs.arms()).direction();
    int head = -1;
    double highest = 0;
    for (int fork : List.of(chest, Math.max(0, skeleton.joint(chest).parent()))) {
      for (int neck : branches.get(fork)) {
        int top = limbs.isCarriedBy(skeleton, neck) ? -1 : top(neck);
        double height = top < 0 ? 0 : pose.span(fork, top).dot(up) * (turning[top] ? 1 : 0.01);
        if (height > highest) {
          highest = height;
          head = top;
        }
      }
      if (head >= 0) {
        break;
      }
    }
    return head;
  }

  /** The mean distance between two joints. */
  double distance(int from, int to) {
    double sum = 0;
    for (WorldPose pose : poses) {
      sum += pose.span(from, to).length();
    }
    return sum / poses.size();
  }

  /** The geometric mean of the lengths of a limb's bones; 0 if they are too uneven for a limb. */
  double size(LimbJoints limb) {
    double upper = distance(limb.upper(), limb.middle());
    double lower = distance(limb.middle(), limb.lower());
    return within(upper, lower, UNEVEN) ? Math.sqrt(upper * lower) : 0;
  }

  private int top(int neck) {
    int joint = neck;
    int turned = turning[neck] ? neck : -1;
    while (next(joint) >= 0 && !(joint != neck && branches.get(joint).size() > 1)) {
      joint = next(joint);
      turned = turning[joint] ? joint : turned;
    }
    return turned > neck ? turned : joint;
  }

  /** The best twin for each two branches of each joint; only the largest few of all. */
  private List<Twin> twins() {
    List<Twin> twins = new ArrayList<>();
    for (int fork = 0; fork < skeleton.size(); fork++) {
      List<List<Integer>> chains =
          branches.get(fork).stream().limit(MOST_BRANCHES).map(this::chain).toList();
      for (int first = 0; first < chains.size(); first++) {
        for (int second = first + 1; second < chains.size(); second++) {
          twin(fork, chains.get(first), chains.get(second)).ifPresent(twins::add);
        }
      }
    }
    twins.sort(Comparator.comparingDouble(twin -> -twin.score()));
    return twins.subList(0, Math.min(twins.size(), MOST_BRANCHES));
  }

  private List<Integer> chain(int start) {
    return Stream.iterate(start, j -> j >= 0, this::next).limit(MOST_LINKS).toList();
  }

  /** Of joints in one place, the last is taken for a hip or a knee, and the first for an ankle. */
  private Optional<Twin> twin(int fork, List<Integer> one, List<Integer> other) {
    int links = Math.min(one.size(), other.size());
    Optional<Twin> best = Optional.empty();
    for (int a = links - 3; a >= 0; a--) {
      for (int b = links - 2; b > a; b--) {
        double upper = rigidity(one, a, b) * rigidity(other, a, b);
        for (int c = b + 1; c < links && upper > 0; c++) {
          LimbJoints first = new LimbJoints(one.get(a), one.get(b), one.get(c));
          LimbJoints second = new LimbJoints(other.get(a), other.get(b), other.get(c));
          double score =
              Math.sqrt(upper * rigidity(one, b, c) * rigidity(other, b, c)) * score(first, second);
          if (score > (1 + 1e-6) * best.map(Twin::score).orElse(0.0)) {
            best = Optional.of(new Twin(fork, List.of(first, second), score));
          }
        }
      }
    }
    return best;
  }

  /** 1 for a single bone, less for several that stay in one line, and 0 for any others. */
  private double rigidity(List<Integer> chain, int from, int to) {
    double length = distance(chain.get(from), chain.get(to));
    double rigidity = 1;
    for (int k = from + 1; k < to; k++) {
      LimbJoints parts = new LimbJoints(chain.get(from), chain.get(k), chain.get(to));
      double shorter =
          Math.min(
              distance(parts.upper(), parts.middle()), distance(parts.middle(), parts.lower()));
      if (shorter > 0.01 * length) {
        if (widestBend(parts) > STRAIGHT) {
          return 0;
        }
        rigidity = 0.8;
      }
    }
    return rigidity;
  }

  /** The limbs' size; more if they are seen to bend, and less if they start as close as collars. */
  double score(LimbJoints first, LimbJoints second) {
    int fork = Hierarchy.commonAncestor(skeleton, first.upper(), second.upper());
    double size = size(first);
    double unevenStart = distance(fork, first.upper()) - distance(fork, second.upper());
    if (!within(size, size(second), LOPSIDED) || Math.abs(unevenStart) > 0.3 * size) {
      return 0;
    }
    double apart = Math.min(1, 0.6 + distance(first.upper(), second.upper()) / size);
    return size * apart * (Math.max(widestBend(first), widestBend(second)) > BENT ? 1.3 : 1);
  }

  /** Legs hang nearer to the top of the tree than arms do, in all but a few rigs. */
  private double score(Twin legs, Twin arms) {
    long upright = poses.stream().filter(pose -> isUpright(pose, legs, arms)).count();
    if (upright == 0 && !isUpright(zero, legs, arms)) {
      return 0;
    }
    int top = Hierarchy.commonAncestor(skeleton, legs.fork(), arms.fork());
    double order = distance(top, legs.fork()) <= distance(top, arms.fork()) ? 2 : 1;
    return (legs.score() + arms.score()) * order * (1 + (double) upright / poses.size());
  }

  private boolean areApart(Twin legs, Twin arms) {
    return legs.limbs().stream()
        .allMatch(leg -> arms.limbs().stream().allMatch(arm -> areApart(leg.upper(), arm.upper())));
  }

  private boolean areApart(int first, int second) {
    return Hierarchy.commonAncestor(skeleton, first, second) != Math.min(first, second);
  }

  private static boolean isUpright(WorldPose pose, Twin legs, Twin arms) {
    Vec3 trunk = trunk(pose, legs.limbs(), arms.limbs());
    return legs.limbs().stream()
        .map(leg -> pose.span(leg.upper(), leg.lower()))
        .allMatch(
            down ->
                trunk.length() > 0.2 * down.length()
                    && down.direction().dot(trunk.direction()) < UPRIGHT);
  }

  private static Vec3 trunk(WorldPose pose, List<LimbJoints> legs, List<LimbJoints> arms) {
    return pose.between(arms.get(0).upper(), arms.get(1).upper())
        .minus(pose.between(legs.get(0).upper(), legs.get(1).upper()));
  }

  private double widestBend(LimbJoints limb) {
    double least = 1;
    for (WorldPose pose : poses) {
      Vec3 upper = pose.span(limb.upper(), limb.middle()).direction();
      least = Math.min(least, upper.dot(pose.span(limb.middle(), limb.lower()).direction()));
    }
    return Math.acos(Math.max(-1, least));
  }

  private static boolean within(double first, double second, double factor) {
    return first < factor * second && second < factor * first;
  }
}
