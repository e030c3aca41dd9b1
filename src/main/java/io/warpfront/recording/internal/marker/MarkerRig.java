package io.warpfront.recording.internal.marker;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalChoice;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a plain skeleton to a trial's markers, so that its limbs can be compared with a clip's. Each
 * bone is aimed from one estimated joint centre at the next. The clip is in centimetres, with y up.
 */
public final class MarkerRig {
  private static final double CENTIMETRES = 100;
  private static final Vec3 DOWN = new Vec3(0, -1, 0);
  private static final Vec3 TO_TOES = new Vec3(0, -0.4, 1).direction();
  private static final List<Channel> TURNS =
      List.of(Channel.Z_ROTATION, Channel.X_ROTATION, Channel.Y_ROTATION);

  /**
   * A joint and its centre in each frame.
   *
   * @param rest its direction from its parent in the rest pose
   * @param aims whether its parent is turned to point at it
   */
  private record Node(String name, int parent, Vec3 rest, boolean aims, IntFunction<Vec3> centre) {}

  private final MarkerPaths paths;
  private final JointCentres centres;
  private final List<Node> nodes = new ArrayList<>();

  private MarkerRig(MarkerPaths paths) {
    this.paths = paths;
    this.centres = new JointCentres(paths);
    add(
        "Hips",
        -1,
        Vec3.ZERO,
        false,
        f ->
            centres
                .hip(f, BodySite.Half.LEFT)
                .plus(centres.hip(f, BodySite.Half.RIGHT))
                .times(0.5));
    addLeg("Left", BodySite.Half.LEFT);
    addLeg("Right", BodySite.Half.RIGHT);
    if (centres.neck(0).isPresent()) {
      addTrunk();
    }
  }

  /** Whether a trial has markers on the hips, knees and ankles, under names that are known. */
  public static boolean showsLimbs(Recording trial) {
    return JointCentres.showLegs(
        trial.signals().stream()
            .filter(s -> s.isPosition() && s.width() == 3)
            .map(Signal::name)
            .toList());
  }

  public static String noLimbs(Recording trial) {
    return trial.name()
        + " does not show the limbs: that takes markers on both hips, knees and ankles, named like"
        + " LASI, LKNE and LANK, or LHip, LKnee and LAnkle";
  }

  /** The frames in which a trial shows most of its markers. */
  public static FrameRange window(Recording trial) {
    return Gaps.window(trial, SignalChoice.of(trial, RecordingOptions.defaults()).picked());
  }

  /**
   * The clip, with a frame for each of the trial's. Outside the {@link #window} it stands still.
   */
  public static Clip fit(Recording trial, Optional<Vec3> up, NoteSink notes) {
    SignalChoice choice = SignalChoice.of(trial, RecordingOptions.defaults());
    FrameRange window = Gaps.window(trial, choice.picked());
    String subject = SignalNames.subject(choice.name(choice.picked().get(0)));
    Set<String> seen = new HashSet<>();
    List<Integer> points =
        IntStream.range(0, trial.signals().size())
            .filter(s -> trial.signals().get(s).isPosition() && trial.signals().get(s).width() == 3)
            .filter(s -> SignalNames.subject(choice.name(s)).equals(subject))
            .filter(
                s ->
                    2 * Gaps.missing(trial, s, window.from(), window.to())
                        <= window.to() - window.from() + 1)
            .filter(s -> seen.add(SignalNames.key(choice.name(s))))
            .boxed()
            .toList();
    if (!JointCentres.showLegs(points.stream().map(choice::name).toList())) {
      throw new InputException(noLimbs(trial));
    }
    double rate =
        trial
            .rate()
            .orElseThrow(
                () ->
                    new InputException(
                        Note.of(trial.name() + " has no frame rate; give ", Setting.FPS)));
    StagedTrial staged =
        new StagedTrial(
            trial, points, new Anchors(points.size()).places(), window, up, null, notes);
    notes.accept(
        trial.name()
            + ": matched by the limbs that its markers show"
            + (choice.picked().stream()
                    .anyMatch(s -> Gaps.missing(trial, s, 0, trial.frames() - 1) > 0)
                ? ", in frames " + window + " and with gaps bridged"
                : ""));
    return new MarkerRig(staged.paths(points))
        .clip(trial.frames(), window, rate)
        .withName(trial.name());
  }

  private void addLeg(String side, BodySite.Half half) {
    int hip =
        add(
            side + "UpLeg",
            0,
            new Vec3(JointCentres.outward(half), 0, 0),
            false,
            f -> centres.hip(f, half));
    int knee = add(side + "Leg", hip, DOWN, true, f -> centres.knee(f, half));
    int ankle = add(side + "Foot", knee, DOWN, true, f -> centres.ankle(f, half));
    addAt(side + "ToeBase", ankle, TO_TOES, BodySite.TOE, half);
  }

  private void addTrunk() {
    IntFunction<Vec3> hips = nodes.get(0).centre();
    int spine =
        add(
            "Spine",
            0,
            Vertical.STAGE,
            false,
            f -> hips.apply(f).plus(centres.pelvis(f).apply(Vertical.STAGE.times(0.02))));
    int neck = add("Neck", spine, Vertical.STAGE, true, f -> centres.neck(f).orElseThrow());
    addAt("Head", neck, Vertical.STAGE, BodySite.HEAD, BodySite.Half.MIDDLE);
    for (BodySite.Half half : List.of(BodySite.Half.LEFT, BodySite.Half.RIGHT)) {
      String side = half == BodySite.Half.LEFT ? "Left" : "Right";
      Vec3 out = new Vec3(JointCentres.outward(half), 0, 0);
      if (Stream.of(BodySite.SHOULDER, BodySite.ELBOW, BodySite.WRIST)
          .allMatch(site -> centres.at(0, site, half).isPresent())) {
        int collar =
            add(
                side + "Shoulder",
                spine,
                Vertical.STAGE,
                false,
                f -> centres.neck(f).orElseThrow());
        int arm =
            add(side + "Arm", collar, out, true, f -> centres.shoulder(f, half).orElseThrow());
        addAt(
            side + "Hand",
            addAt(side + "ForeArm", arm, out, BodySite.ELBOW, half),
            out,
            BodySite.WRIST,
            half);
      }
    }
  }

  /** Adds a joint at a site's markers, if there are any. */
  private int addAt(String name, int parent, Vec3 rest, BodySite site, BodySite.Half half) {
    return centres.at(0, site, half).isEmpty()
        ? -1
        : add(name, parent, rest, true, f -> centres.at(f, site, half).orElseThrow());
  }

  private int add(String name, int parent, Vec3 rest, boolean aims, IntFunction<Vec3> centre) {
    nodes.add(new Node(name, parent, rest, aims, centre));
    return nodes.size() - 1;
  }

  private Vec3 bone(Node node, int frame) {
    return node.centre().apply(frame).minus(nodes.get(node.parent()).centre().apply(frame));
  }

  private Clip clip(int frames, FrameRange window, double rate) {
    List<Joint> joints =
        new ArrayList<>(List.of(Joint.of("Hips", -1, Vec3.ZERO, List.of(Channel.values()))));
    Map<Integer, Node> targets = new HashMap<>();
    for (Node node : nodes.subList(1, nodes.size())) {
      double length =
          IntStream.of(paths.someFrames())
              .mapToDouble(f -> bone(node, f).length())
              .average()
              .orElseThrow();
      joints.add(
          Joint.of(node.name(), node.parent(), node.rest().times(CENTIMETRES * length), TURNS));
      if (node.aims()) {
        targets.put(node.parent(), node);
      }
    }
    ClipBuilder builder = new ClipBuilder(Skeleton.of(joints), frames);
    Rotation[] world = new Rotation[nodes.size()];
    for (int frame = 0; frame < frames; frame++) {
      int at = Math.max(0, Math.min(window.to(), frame) - window.from());
      world[0] = centres.pelvis(at);
      builder.setOffset(frame, 0, nodes.get(0).centre().apply(at).times(CENTIMETRES));
      builder.setRotation(frame, 0, world[0]);
      for (int j = 1; j < world.length; j++) {
        Rotation parent = world[nodes.get(j).parent()];
        Node target = targets.get(j);
        Rotation own =
            target == null
                ? Rotation.IDENTITY
                : Rotation.between(target.rest(), parent.inverse().apply(bone(target, at)));
        world[j] = parent.times(own);
        builder.setRotation(frame, j, own);
      }
    }
    return builder.build(rate);
  }
}
