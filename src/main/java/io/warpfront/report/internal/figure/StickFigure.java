package io.warpfront.report.internal.figure;

import io.warpfront.format.internal.Json;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.Body;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A body as a stick figure: the points that are drawn, and how the body's world turns into the
 * stage's, where y is up and the figure starts out facing roughly along z.
 */
public final class StickFigure {
  private static final Vec3 UP = new Vec3(0, 1, 0);
  private static final double STATURE_IN_LEGS = 2.1;

  /** A rig with more joints than this always loses its twigs. */
  private static final int MOST_JOINTS = 64;

  /** A branch that reaches less than this share of the stature is a twig, such as a finger. */
  private static final double TWIG = 0.12;

  /** A joint, or its end site, and the earlier point that its bone comes from; -1 for the root. */
  private record Point(int joint, boolean tip, int parent) {}

  private final Skeleton skeleton;
  private final Anatomy anatomy;
  private final Pose first;
  private final Rotation toStage;
  private final double extent;

  /** By joint, the length of the longest chain of bones that starts there. */
  private final double[] reach;

  private final List<Point> points = new ArrayList<>();
  private boolean simplified;

  private StickFigure(Body body, FrameRange range) {
    this.skeleton = body.clip().skeleton();
    this.anatomy = Anatomy.of(body);
    this.first = body.clip().pose(range.from());
    Rotation upright = Rotation.between(body.up(), UP);
    Vec3 facing = upright.apply(anatomy.facing(first));
    double quarters = Math.rint(Math.atan2(facing.x(), facing.z()) / (Math.PI / 2));
    this.toStage = Rotation.about(1, -quarters * Math.PI / 2).times(upright);
    this.reach = reaches();
    this.extent = reach[body.root()] > 0 ? 1.5 * reach[body.root()] : 1;
  }

  /** The figure of a body in a range of its frames, without twigs if {@code plain}. */
  public static StickFigure of(Body body, FrameRange range, boolean plain) {
    StickFigure figure = new StickFigure(body, range);
    figure.addPoints(body.root(), plain || figure.skeleton.size() > MOST_JOINTS);
    return figure;
  }

  public int size() {
    return points.size();
  }

  /** Whether any bone was left out. */
  public boolean isSimplified() {
    return simplified;
  }

  /**
   * The length that the stage takes for 1: about the height of a person who stands. A blend may be
   * taller than the body itself, but one whose bones have shrunk is not magnified.
   */
  double stature(Pose pose) {
    double leg = Math.max(anatomy.legLength(pose).orElse(0), anatomy.legLength(first).orElse(0));
    return leg > 0 ? STATURE_IN_LEGS * leg : extent;
  }

  /** The same for a pose of another body on the same skeleton, whatever its size and unit. */
  public double ownStature(Pose pose) {
    double leg = anatomy.legLength(pose).orElse(0);
    return leg > 0 ? STATURE_IN_LEGS * leg : extent;
  }

  /** The earlier point that a point's bone comes from; -1 for the root. */
  public int parent(int point) {
    return points.get(point).parent();
  }

  /** A point, in the stage's axes and the file's unit. Point 0 is the root. */
  public Vec3 place(Pose pose, int point) {
    Point at = points.get(point);
    return toStage.apply(at.tip ? pose.endSite(at.joint).orElseThrow() : pose.position(at.joint));
  }

  /** The way that a camera should take for forward. Only a walker has one that changes. */
  public Vec3 facing(Pose pose) {
    return toStage.apply(anatomy.facing(anatomy.ankles().isEmpty() ? first : pose));
  }

  public Json data() {
    List<Json> drawn = new ArrayList<>();
    for (Point point : points) {
      drawn.add(
          new Json()
              .put("parent", point.parent)
              .put("side", anatomy.side(point.joint))
              .put("reach", point.tip ? 0 : reach[point.joint] / stature(first)));
    }
    List<Integer> feet = anatomy.ankles().stream().map(this::pointOf).filter(k -> k >= 0).toList();
    return new Json().put("points", drawn).put("head", head()).put("feet", feet);
  }

  private void addPoints(int root, boolean plain) {
    int[] drawn = new int[skeleton.size()];
    Arrays.fill(drawn, -1);
    for (int joint = root; joint < skeleton.size(); joint++) {
      int parent = joint == root ? -1 : drawn[skeleton.joint(joint).parent()];
      if (joint != root && parent < 0) {
        continue;
      }
      if (joint != root && (isMarker(joint) || isOnFace(joint) || (plain && isTwig(joint)))) {
        simplified = true;
        continue;
      }
      drawn[joint] = points.size();
      points.add(new Point(joint, false, parent));
      if (tip(joint) > 0) {
        points.add(new Point(joint, true, drawn[joint]));
      }
    }
  }

  /** A bare point beside a walker's bone, or out of all reach, such as a mesh's anchor. */
  private boolean isMarker(int joint) {
    if (anatomy.ankles().isEmpty() || !isBare(joint)) {
      return false;
    }
    return bone(joint) > anatomy.legLength(first).orElseThrow()
        || !skeleton.children(skeleton.joint(joint).parent()).stream().allMatch(this::isBare);
  }

  private boolean isBare(int joint) {
    return skeleton.children(joint).isEmpty() && tip(joint) == 0;
  }

  /** Eyes and ears would stick out of the skull. */
  private boolean isOnFace(int joint) {
    return skeleton.joint(joint).parent() == anatomy.head().orElse(-1)
        && anatomy.side(joint) != Anatomy.Side.MIDDLE;
  }

  /** The longest of a joint's branches always stays, so that a hand still has a length. */
  private boolean isTwig(int joint) {
    int parent = skeleton.joint(joint).parent();
    int longest = joint;
    for (int sibling : skeleton.children(parent)) {
      double longer = isMarker(sibling) ? -1 : branch(sibling) - branch(longest);
      longest = longer > 0 || (longer == 0 && sibling < longest) ? sibling : longest;
    }
    return joint != longest && branch(joint) < TWIG * stature(first);
  }

  private double branch(int joint) {
    return bone(joint) + reach[joint];
  }

  private double[] reaches() {
    double[] lengths = new double[skeleton.size()];
    Arrays.setAll(lengths, this::tip);
    for (int joint = skeleton.size() - 1; joint > 0; joint--) {
      int parent = skeleton.joint(joint).parent();
      if (!isMarker(joint)) {
        lengths[parent] = Math.max(lengths[parent], bone(joint) + lengths[joint]);
      }
    }
    return lengths;
  }

  /**
   * The length of a joint's end site. Exporters leave some that are longer than a leg: those count
   * as none.
   */
  private double tip(int joint) {
    double length = skeleton.joint(joint).endSite().orElse(Vec3.ZERO).length();
    return length > anatomy.legLength(first).orElse(length) ? 0 : length;
  }

  private double bone(int joint) {
    return first.position(joint).minus(first.position(skeleton.joint(joint).parent())).length();
  }

  /** The head's point and the first that hangs from it, between which a skull is drawn; or none. */
  private List<Integer> head() {
    int head = pointOf(anatomy.head().orElse(-1));
    int top = points.stream().map(Point::parent).toList().indexOf(head);
    return head < 0 ? List.of() : List.of(head, Math.max(head, top));
  }

  private int pointOf(int joint) {
    return points.stream().map(Point::joint).toList().indexOf(joint);
  }
}
