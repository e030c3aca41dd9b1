package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.clip.JointChannels;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Generated clips, and the same motion as other exporters would write it. */
public final class Twins {
  static final Clip WALK = Walks.walk(30).withName("walk");
  static final Clip LIMP = Walks.limp(30).withName("limp");

  private static final List<Channel> ALL = List.of(Channel.values());

  /** Sets one joint in one frame. */
  interface Poser {
    void pose(ClipBuilder builder, int frame, int joint);
  }

  private Twins() {}

  static Clip cmu(String trial) {
    return Clips.read(Needs.data("data/cmu/" + trial + ".amc"));
  }

  static Matcher matcher() {
    return Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU));
  }

  static ClipMatch match(Clip a, Clip b) {
    return match(a, b, ClipOptions.defaults(), MatchOptions.defaults());
  }

  static ClipMatch match(Clip a, Clip b, ClipOptions clipOptions, MatchOptions options) {
    try (Matcher matcher = matcher()) {
      return ClipMatch.of(matcher, a, b, clipOptions, options);
    }
  }

  static int joint(Clip clip, String name) {
    return clip.skeleton().indexOf(name).orElseThrow();
  }

  /** All channel values, frame after frame. */
  static double[] values(Clip clip) {
    int columns = clip.skeleton().columns();
    return IntStream.range(0, clip.frames() * columns)
        .mapToDouble(k -> clip.value(k / columns, k % columns))
        .toArray();
  }

  static Clip build(List<Joint> joints, int frames, double rate, Poser poser) {
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), frames);
    for (int frame = 0; frame < frames; frame++) {
      for (int joint = 0; joint < joints.size(); joint++) {
        poser.pose(builder, frame, joint);
      }
    }
    return builder.build(rate).withName("twin");
  }

  static void copy(Clip clip, int frame, int joint, ClipBuilder to, int toFrame, int toJoint) {
    to.setRotation(toFrame, toJoint, clip.rotation(frame, joint));
    to.setOffset(toFrame, toJoint, clip.offset(frame, joint));
  }

  /** Every {@code step}th frame from {@code from} on, at the rate that keeps the speed. */
  static Clip thinned(Clip clip, int from, int step) {
    return build(
        clip.skeleton().joints(),
        (clip.frames() - 1 - from) / step + 1,
        clip.rate() / step,
        (to, frame, joint) -> copy(clip, from + frame * step, joint, to, frame, joint));
  }

  public static Clip renamed(Clip clip, UnaryOperator<String> name) {
    List<Joint> joints = new ArrayList<>();
    for (Joint joint : clip.skeleton().joints()) {
      Joint twin =
          Joint.of(name.apply(joint.name()), joint.parent(), joint.offset(), joint.channels())
              .withRotationOrder(joint.rotationOrder())
              .withAxis(joint.axis());
      joints.add(joint.endSite().map(twin::withEndSite).orElse(twin));
    }
    return Clip.wrap(Skeleton.of(joints), values(clip), clip.rate()).withName("twin");
  }

  /** Breadth first and right before left, with six channels each, zero offsets and XYZ order. */
  static Clip reordered(Clip clip) {
    List<Integer> order = new ArrayList<>(List.of(0));
    List<Joint> joints = new ArrayList<>();
    for (int k = 0; k < order.size(); k++) {
      Joint joint = clip.skeleton().joint(order.get(k));
      Joint twin = Joint.of(joint.name(), order.indexOf(joint.parent()), Vec3.ZERO, ALL);
      joints.add(joint.endSite().map(twin::withEndSite).orElse(twin));
      clip.skeleton().children(order.get(k)).stream().sorted((a, b) -> b - a).forEach(order::add);
    }
    return build(
        joints, clip.frames(), clip.rate(), (to, f, j) -> copy(clip, f, order.get(j), to, f, j));
  }

  /** Hung from a first joint that is turned and shifted, but never moves. */
  static Clip underDummy(Clip clip) {
    Rotation turn = Rotation.about(1, 1);
    Vec3 shift = new Vec3(5, 0, 7);
    List<Joint> joints = new ArrayList<>(List.of(Joint.of("Reference", -1, shift, ALL)));
    for (Joint joint : clip.skeleton().joints()) {
      Joint twin = Joint.of(joint.name(), joint.parent() + 1, joint.offset(), joint.channels());
      joints.add(joint.endSite().map(twin::withEndSite).orElse(twin));
    }
    return build(
        joints,
        clip.frames(),
        clip.rate(),
        (to, frame, joint) -> {
          if (joint == 0) {
            to.setRotation(frame, 0, turn);
          } else if (joint == 1) {
            to.setRotation(frame, 1, turn.inverse().times(clip.rotation(frame, 0)));
            to.setOffset(frame, 1, turn.inverse().apply(clip.offset(frame, 0).minus(shift)));
          } else {
            copy(clip, frame, joint - 1, to, frame, joint);
          }
        });
  }

  /** Hung from a root-motion bone that takes the travel along the ground, and maybe the heading. */
  static Clip underRootBone(Clip clip, boolean turning) {
    return build(
        underDummy(clip).skeleton().joints(),
        clip.frames(),
        clip.rate(),
        (to, frame, joint) -> {
          Rotation heading =
              Rotation.about(
                  1, turning ? RotationMath.twist(clip.rotation(frame, 0), RestPose.UP) : 0);
          Vec3 place = clip.offset(frame, 0);
          if (joint == 0) {
            to.setRotation(frame, 0, heading);
            to.setOffset(frame, 0, Vec3Math.with(place, 1, 0));
          } else if (joint == 1) {
            to.setRotation(frame, 1, heading.inverse().times(clip.rotation(frame, 0)));
            to.setOffset(frame, 1, Vec3Math.with(Vec3.ZERO, 1, place.y()));
          } else {
            copy(clip, frame, joint - 1, to, frame, joint);
          }
        });
  }

  /** The whole scene turned and scaled, on a rig whose joints rest turned as given. */
  static Clip rerigged(Clip clip, Rotation world, double scale, IntFunction<Rotation> rest) {
    IntFunction<Rotation> above =
        j -> j == 0 ? world : rest.apply(clip.skeleton().joint(j).parent());
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < clip.skeleton().size(); j++) {
      Joint joint = clip.skeleton().joint(j);
      Joint twin =
          JointChannels.withOffset(joint, above.apply(j).apply(joint.offset()).times(scale));
      Rotation own = rest.apply(j);
      joints.add(
          joint.endSite().map(tip -> twin.withEndSite(own.apply(tip).times(scale))).orElse(twin));
    }
    return build(
        joints,
        clip.frames(),
        clip.rate(),
        (to, f, j) -> {
          to.setRotation(
              f, j, above.apply(j).times(clip.rotation(f, j)).times(rest.apply(j).inverse()));
          to.setOffset(f, j, above.apply(j).apply(clip.offset(f, j)).times(scale));
        });
  }

  static Clip turned(Clip clip, Rotation world) {
    return rerigged(clip, world, 1, joint -> Rotation.IDENTITY);
  }

  /** Shifted along the ground, so as to start where another clip does. */
  static Clip startingAt(Clip clip, Clip other) {
    Vec3 shift = Vec3Math.with(other.offset(0, 0).minus(clip.offset(0, 0)), 1, 0);
    return shifted(clip, frame -> shift);
  }

  /** Moved as a whole, by a shift for each frame. */
  static Clip shifted(Clip clip, IntFunction<Vec3> shift) {
    return build(
        clip.skeleton().joints(),
        clip.frames(),
        clip.rate(),
        (to, frame, joint) -> {
          copy(clip, frame, joint, to, frame, joint);
          to.setOffset(frame, 0, clip.offset(frame, 0).plus(shift.apply(frame)));
        });
  }

  /** The first frames. */
  static Clip head(Clip clip, int frames) {
    return build(
        clip.skeleton().joints(), frames, clip.rate(), (to, f, j) -> copy(clip, f, j, to, f, j));
  }

  public static Clip zUp(Clip clip, double scale) {
    Rotation quarter = Rotation.about(0, Math.PI / 2);
    return rerigged(clip, quarter, scale, joint -> quarter);
  }

  /** Resting with the arms 45° down. */
  static Clip aPose(Clip clip) {
    return rerigged(
        clip,
        Rotation.IDENTITY,
        1,
        joint -> {
          String name = clip.skeleton().joint(joint).name();
          double side = name.startsWith("Left") ? -1 : 1;
          return Rotation.about(2, name.matches(".*(Arm|Hand)") ? side * Math.PI / 4 : 0);
        });
  }

  static Clip afterTPose(Clip clip) {
    return build(
        clip.skeleton().joints(),
        clip.frames() + 1,
        clip.rate(),
        (to, frame, joint) -> {
          if (frame > 0) {
            copy(clip, frame - 1, joint, to, frame, joint);
          }
        });
  }

  /** All zeros in some frames, for the joints whose names fit a regular expression. */
  static Clip dropped(Clip clip, String names, int from, int to) {
    double[] values = values(clip);
    Skeleton skeleton = clip.skeleton();
    for (int j = 0; j < skeleton.size(); j++) {
      for (int f = from; f <= to && skeleton.joint(j).name().matches(names); f++) {
        int start = f * skeleton.columns() + skeleton.firstColumn(j);
        Arrays.fill(values, start, start + skeleton.joint(j).channels().size(), 0);
      }
    }
    return Clip.wrap(skeleton, values, clip.rate()).withName("twin");
  }

  /** The greatest distance between a joint of the expected clip and its namesake in the other. */
  static double worstMiss(Clip clip, Clip expected) {
    assertThat(clip.frames()).as("frames").isEqualTo(expected.frames());
    double worst = 0;
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      Pose wanted = expected.pose(frame);
      for (int j = 0; j < expected.skeleton().size(); j++) {
        Vec3 place = pose.position(joint(clip, expected.skeleton().joint(j).name()));
        worst = Math.max(worst, place.minus(wanted.position(j)).length());
      }
    }
    return worst;
  }

  /** Without the joints whose names fit a regular expression. Nothing else may hang from them. */
  public static Clip without(Clip clip, String names) {
    List<Integer> kept = new ArrayList<>();
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < clip.skeleton().size(); j++) {
      Joint joint = clip.skeleton().joint(j);
      if (!joint.name().matches(names)) {
        Joint twin =
            Joint.of(joint.name(), kept.indexOf(joint.parent()), joint.offset(), joint.channels());
        joints.add(joint.endSite().map(twin::withEndSite).orElse(twin));
        kept.add(j);
      }
    }
    return build(
        joints, clip.frames(), clip.rate(), (to, f, j) -> copy(clip, f, kept.get(j), to, f, j));
  }
}
