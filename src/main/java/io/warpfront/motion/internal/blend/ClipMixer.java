package io.warpfront.motion.internal.blend;

import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.internal.body.BodyModel;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.edit.EditableMotion;
import io.warpfront.motion.internal.edit.FootPlanting;
import io.warpfront.motion.internal.edit.Footing;
import io.warpfront.motion.internal.edit.RootMotionBones;
import io.warpfront.motion.internal.edit.RootPath;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.motion.internal.math.RotationMath;
import io.warpfront.motion.internal.math.Track;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.motion.internal.retarget.Retarget;
import io.warpfront.motion.internal.retarget.Retargeter;
import io.warpfront.motion.internal.retarget.TargetRig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Mixes any number of aligned clips into one, on the first's skeleton. Each is played on the common
 * clock and added to running means, so memory does not grow with their number.
 */
public final class ClipMixer {
  /** σ, in seconds, below which a geodesic's departure from the linear blend is not drift. */
  private static final double DRIFT = 0.05;

  /** σ, in seconds, that rounds the warp's corners, which would play as jolts. */
  static final double CORNERS = 0.03;

  /** A clip, the warp to its frames from a parameter common to all parts, and its share. */
  public record Part(BodyModel body, Warp warp, double weight) {}

  private record Played(EditableMotion motion, double weight) {}

  private final BlendOptions options;
  private final BodyModel reference;
  private final int anchor;
  private final BlendClock clock;
  private final EditableMotion mean;
  private final Track steps;
  private final List<SrvMean> groups = new ArrayList<>();
  private final Footing footing;

  /** Whether one part has all the weight, so that there is nothing to mix or to clean up. */
  private final boolean single;

  /** Empty unless the parts are two rounds of loops. */
  private final Optional<LoopCourse> loop;

  /** Parts whose turns are yet to be added. */
  private final List<Played> waiting = new ArrayList<>();

  private double height;

  private ClipMixer(
      List<Part> parts,
      BlendClock clock,
      TargetRig rig,
      List<List<Integer>> jointGroups,
      boolean loops,
      BlendOptions options) {
    this.options = options;
    this.reference = rig.reference();
    this.anchor = (int) parts.get(0).warp().b(0);
    this.clock = clock;
    RootMotionBones rootMotionBones = RootMotionBones.of(reference, clock.framesOf(parts.get(0)));
    this.mean =
        EditableMotion.empty(
            rig, reference.clip().rate(), new RootPath(clock.frames()), rootMotionBones);
    this.steps = new Track(clock.frames() - 1, 3);
    this.footing = new Footing(clock.frames());
    this.single = parts.stream().filter(part -> part.weight() > 0).count() == 1;
    this.loop = loops ? Optional.of(new LoopCourse(reference)) : Optional.empty();
    if (options.scheme() != Scheme.LINEAR && !single) {
      jointGroups.forEach(joints -> groups.add(new SrvMean(joints, clock.frames())));
    }
  }

  /**
   * The blend of parts whose weights sum to 1. The options' own weight is not used. Loops are mixed
   * for two rounds, which are then folded into one.
   */
  public static Clip mix(List<Part> parts, Retargeter retargeter, BlendOptions options) {
    boolean loops = LoopParts.areLoops(parts);
    return mix(
        loops ? LoopParts.unrolled(LoopParts.twice(parts)) : parts, loops, retargeter, options);
  }

  /** For each part, the warp from the frames of the blend to the frames that play then. */
  public static List<Warp> timings(List<Part> parts) {
    boolean loops = LoopParts.areLoops(parts);
    List<Part> played = loops ? LoopParts.twice(parts) : parts;
    BlendClock clock = new BlendClock(played, parts.get(0).body().clip().rate(), loops);
    int count = loops ? clock.frames() / 2 + 1 : clock.frames();
    double[] frames = IntStream.range(0, count).asDoubleStream().toArray();
    return played.stream()
        .map(part -> Warp.of(frames, Arrays.copyOf(clock.framesOf(part), count)))
        .toList();
  }

  private static Clip mix(
      List<Part> parts, boolean loops, Retargeter retargeter, BlendOptions options) {
    BodyModel reference = parts.get(0).body();
    List<Retarget> sources = parts.stream().map(p -> retargeter.onto(reference, p.body())).toList();
    sources.forEach(Retarget::checkLimbs);
    Coordinates coordinates =
        options.scheme() == Scheme.LINEAR ? Coordinates.EULER : retargeter.coordinates();
    TargetRig rig = TargetRig.of(reference, sources.subList(1, sources.size()), coordinates);
    BlendClock clock = new BlendClock(parts, reference.clip().rate(), loops);
    NoteList notes = new NoteList();
    List<Integer> parted =
        coordinates == Coordinates.EULER
            ? EulerBranches.parted(rig, clock, parts, sources)
            : List.of();
    if (!parted.isEmpty()) {
      notes.accept(EulerBranches.note(reference, parted));
    }
    ClipMixer mixer =
        new ClipMixer(
            parts,
            clock,
            rig.withRotationVectors(parted),
            groups(retargeter, reference, sources),
            loops,
            options);
    sources.forEach(source -> source.noteConversions(notes));
    notes.acceptAll(mixer.addAll(parts, sources));
    double heaviest = parts.stream().mapToDouble(Part::weight).max().orElseThrow();
    if (options.cleanup() && !reference.hasLegs()) {
      notes.accept(FootPlanting.skipped(reference));
    }
    double retargeted =
        IntStream.range(0, parts.size())
            .filter(k -> sources.get(k).isByLimbs())
            .mapToDouble(k -> parts.get(k).weight())
            .sum();
    return mixer
        .finish(Ease.between(1, 0.75, heaviest), Ease.between(0, 0.25, retargeted))
        .withNotes(notes.all());
  }

  /** Joints that keep the reference's motion form groups of their own, so that they stay exact. */
  private static List<List<Integer>> groups(
      Retargeter retargeter, BodyModel reference, List<Retarget> sources) {
    Predicate<Integer> driven = joint -> sources.stream().allMatch(source -> source.drives(joint));
    return retargeter.groups(reference).stream()
        .flatMap(
            group -> group.stream().collect(Collectors.partitioningBy(driven)).values().stream())
        .filter(group -> !group.isEmpty())
        .toList();
  }

  /** Adds the parts that have any weight, and tells which whole turns could not be mixed. */
  private Notes addAll(List<Part> parts, List<Retarget> sources) {
    int[] weighty =
        IntStream.range(0, parts.size()).filter(k -> parts.get(k).weight() > 0).toArray();
    List<WholeTurns.Course> courses =
        Pieces.mapTasks(
            Arrays.stream(weighty).boxed().toList(),
            clock.frames(),
            k -> {
              double[] frames = framesOf(parts.get(k));
              return new WholeTurns.Course(
                  parts.get(k).body().clip(),
                  frame -> frames[frame],
                  RootPath.of(sources.get(k), frames),
                  parts.get(k).weight());
            });
    Notes notes = WholeTurns.reconcile(courses);
    double[] ownFrames = framesOf(parts.get(0));
    for (int k = 0; k < weighty.length; k++) {
      Retarget source = sources.get(weighty[k]);
      WholeTurns.Course course = courses.get(k);
      double[] frames = framesOf(parts.get(weighty[k]));
      EditableMotion motion =
          EditableMotion.empty(
              mean.rig(), mean.rate(), course.root(), RootMotionBones.of(source.source(), frames));
      motion.root().raise(source.lift());
      BodyModel body = parts.get(weighty[k]).body();
      loop.ifPresent(way -> way.add(body, source, motion.root(), course.weight()));
      // The legs first, so that the footing's memory is free again before the others need it.
      for (boolean legs : new boolean[] {true, false}) {
        Map<Boolean, List<Integer>> driven =
            mean.posedJoints().stream()
                .filter(joint -> reference.carriesFoot(joint) == legs)
                .collect(Collectors.partitioningBy(source::drives));
        motion.play(driven.getOrDefault(true, List.of()), source, frames, anchor);
        motion.play(driven.getOrDefault(false, List.of()), sources.get(0), ownFrames, anchor);
        if (legs && plants()) {
          footing.add(Footing.of(motion), course.weight());
        }
      }
      add(motion, course.weight());
      // The means take the room of two parts, so they can take that of the first two.
      if (k > 0 || weighty.length == 1) {
        addTurns();
      }
    }
    return notes;
  }

  private double[] framesOf(Part part) {
    double[] frames = clock.framesOf(part);
    return options.cleanup() ? Gaussian.smooth(frames, 1, CORNERS * mean.rate()) : frames;
  }

  private void add(EditableMotion motion, double weight) {
    for (int joint : mean.posedJoints()) {
      mean.offsets(joint).add(motion.offsets(joint), weight);
    }
    mean.tips().add(motion.tips(), weight);
    waiting.add(new Played(motion, weight));
    addRoot(motion.root(), weight);
  }

  /** Joint by joint, so that the parts' memory is freed as the means' is taken. */
  private void addTurns() {
    List<IntConsumer> adders = new ArrayList<>();
    for (Played part : waiting) {
      groups.forEach(group -> adders.add(group.adder(part.motion, part.weight)));
    }
    List<Integer> joints = mean.posedJoints();
    Pieces.forEachTask(
        joints.size(),
        mean.frames(),
        k -> {
          adders.forEach(adder -> adder.accept(joints.get(k)));
          waiting.forEach(part -> mean.takeTurns(part.motion, joints.get(k), part.weight));
        });
    waiting.clear();
  }

  /**
   * Travel is mixed in the body's own frame, so that walks in opposite directions do not cancel.
   */
  private void addRoot(RootPath root, double weight) {
    steps.add(root.steps(), weight);
    height += weight * root.position().get(0).y();
    mean.root().heading().add(root.heading(), weight);
    Pieces.forEachIndex(
        root.frames(), frame -> mean.root().addTilt(frame, root.tilt(frame), weight, frame));
  }

  /**
   * Integrates the means, and plants the feet.
   *
   * @param firmness 0 when one part has all the weight, so that the blend is then that very clip
   * @param foreign 1 when other rigs have much of the weight: the slip that the clips have of their
   *     own is then taken up by the root, so that the limbs keep their directions
   */
  private Clip finish(double firmness, double foreign) {
    double driftSigma = options.cleanup() ? DRIFT * mean.rate() : Double.POSITIVE_INFINITY;
    groups.forEach(group -> group.applyTo(mean, driftSigma, loop.isPresent()));
    groups.clear();
    Track heading = mean.root().heading();
    double first = RotationMath.twist(reference.rootOrientation(anchor), RestPose.UP);
    double turn = loop.flatMap(LoopCourse::turn).orElse(first - heading.get(0, 0));
    for (int frame = 0; frame < mean.frames(); frame++) {
      heading.set(frame, 0, heading.get(frame, 0) + turn);
    }
    mean.root().walk(Vec3Math.with(reference.rootPosition(anchor), 1, height), steps);
    if (plants()) {
      FootPlanting.plant(mean, footing, firmness * (1 - foreign));
    }
    if (options.cleanup() && foreign > 0) {
      FootPlanting.followSupport(mean, single ? Footing.of(mean) : footing, foreign);
    }
    return loop.map(course -> course.close(mean)).orElse(mean).toClip(anchor);
  }

  private boolean plants() {
    return options.cleanup() && reference.hasLegs() && !single;
  }
}
