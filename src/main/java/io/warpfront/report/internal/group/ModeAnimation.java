package io.warpfront.report.internal.group;

import static java.util.Comparator.comparingInt;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.report.internal.figure.StickFigure;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.shape.internal.math.Warps;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Mode;
import io.warpfront.study.internal.signal.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean of aligned clips and its modes as stick figures that move on the spot.
 *
 * <p>A mode holds only the joints that were matched. So every point of the figure, taken about the
 * hips and in the frame of the heading, is regressed on the mode's scores, and the bones are then
 * given their mean lengths back.
 */
final class ModeAnimation {
  private static final int POSES = 101;

  /** σ, in seconds, that takes the twist of single steps out of the heading. */
  private static final double TURN = 0.5;

  /** The inputs that are regressed. */
  private static final int MOST_INPUTS = 300;

  private final StickFigure figure;
  private final List<AlignedInput> inputs;

  /** For each input, its poses' points, in statures. */
  private final List<double[]> motions = new ArrayList<>();

  private final double[] bones;
  private double seconds;

  private ModeAnimation(StickFigure figure, List<AlignedInput> inputs) {
    this.figure = figure;
    this.inputs = inputs;
    this.bones = new double[figure.size()];
  }

  /** Null unless the inputs are clips. */
  static @Nullable Json of(AlignedGroup group, int mostModes, NoteSink notes) {
    Map<String, Clip> clips = new HashMap<>();
    group
        .library()
        .items()
        .forEach(item -> item.clip().ifPresent(clip -> clips.put(item.name(), clip)));
    List<AlignedInput> all =
        group.inputs().stream().filter(it -> clips.containsKey(it.name())).toList();
    if (all.isEmpty() || group.library().matchOptions().closed()) {
      return null;
    }
    Function<AlignedInput, Clip> clipOf = input -> Objects.requireNonNull(clips.get(input.name()));
    List<AlignedInput> alike =
        Collections.max(
            all.stream()
                .collect(
                    Collectors.groupingBy(
                        it -> joints(clipOf.apply(it)), LinkedHashMap::new, Collectors.toList()))
                .values(),
            comparingInt(List::size));
    List<AlignedInput> inputs = Sampling.evenly(alike, MOST_INPUTS);
    if (inputs.size() < group.inputs().size()) {
      notes.accept(
          Wording.format(
              "Thinned: the figures that play the modes are made from %s of the %s inputs, all on"
                  + " one skeleton",
              inputs.size(), group.inputs().size()));
    }
    Body body = Body.of(clipOf.apply(inputs.get(0)), group.library().clipOptions());
    StickFigure figure =
        StickFigure.of(body, new FrameRange(body.firstFrame(), body.lastFrame()), true);
    ModeAnimation animation = new ModeAnimation(figure, inputs);
    inputs.forEach(input -> animation.add(input, clipOf.apply(input), group.points()));
    return animation.json(group.modes().stream().limit(mostModes).toList());
  }

  private static List<String> joints(Clip clip) {
    return clip.skeleton().joints().stream()
        .map(joint -> joint.name() + " " + joint.parent())
        .toList();
  }

  private void add(AlignedInput input, Clip clip, int points) {
    double duration = (input.to() - input.from()) / clip.rate();
    double[] frames = Warps.at(input.warp(), Polygons.evenly(points - 1, POSES - 1));
    List<Pose> poses =
        Arrays.stream(frames).mapToObj(frame -> clip.pose((int) Math.rint(frame))).toList();
    double[] facing =
        poses.stream()
            .map(figure::facing)
            .flatMapToDouble(way -> DoubleStream.of(way.x(), way.z()))
            .toArray();
    facing = Gaussian.smooth(facing, 2, TURN * POSES / duration);
    double[] motion = new double[3 * figure.size() * POSES];
    double scale = 1 / figure.ownStature(poses.get(0));
    double floor = Double.POSITIVE_INFINITY;
    for (int pose = 0; pose < POSES; pose++) {
      Rotation forward = Rotation.about(1, -Math.atan2(facing[2 * pose], facing[2 * pose + 1]));
      Vec3 hips = figure.place(poses.get(pose), 0);
      for (int point = 0; point < figure.size(); point++) {
        Vec3 place = figure.place(poses.get(pose), point).minus(new Vec3(hips.x(), 0, hips.z()));
        place = forward.apply(place).times(scale);
        floor = Math.min(floor, place.y());
        Vec3Math.write(place, motion, 3 * (pose * figure.size() + point));
      }
    }
    for (int at = 1; at < motion.length; at += 3) {
      motion[at] -= floor;
    }
    for (int point = 1; point < bones.length; point++) {
      bones[point] += bone(motion, 0, point).length() / inputs.size();
    }
    motions.add(motion);
    seconds += duration / inputs.size();
  }

  private Json json(List<Mode> modes) {
    double[] mean = Vectors.mean(motions);
    List<Json> played = new ArrayList<>();
    for (int k = 0; k < modes.size(); k++) {
      int mode = k;
      double[] scores = inputs.stream().mapToDouble(input -> input.scores()[mode]).toArray();
      double centre = Arrays.stream(scores).average().orElseThrow();
      double squares =
          Arrays.stream(scores).map(score -> (score - centre) * (score - centre)).sum();
      double[] slope = new double[mean.length];
      for (int input = 0; input < scores.length && squares > 0; input++) {
        Vectors.add(slope, (scores[input] - centre) / squares, motions.get(input));
      }
      double reach = 2 * modes.get(k).sd();
      played.add(
          new Json()
              .put("less", rigid(Vectors.plus(mean, -reach, slope)))
              .put("more", rigid(Vectors.plus(mean, reach, slope))));
    }
    return new Json()
        .put("figure", figure.data())
        .put("seconds", seconds)
        .put("mean", rigid(mean))
        .put("modes", played);
  }

  /** The poses with each bone at its mean length. */
  private String rigid(double[] motion) {
    double[] result = motion.clone();
    for (int start = 0; start < motion.length; start += 3 * bones.length) {
      for (int point = 1; point < bones.length; point++) {
        Vec3 bone = bone(motion, start, point);
        double stretch = bone.length() > 0 ? bones[point] / bone.length() : 0;
        Vec3 parent = Vec3Math.read(result, start + 3 * figure.parent(point));
        Vec3Math.write(parent.plus(bone.times(stretch)), result, start + 3 * point);
      }
    }
    return Base64Arrays.floats(result);
  }

  private Vec3 bone(double[] motion, int start, int point) {
    return Vec3Math.read(motion, start + 3 * point)
        .minus(Vec3Math.read(motion, start + 3 * figure.parent(point)));
  }
}
