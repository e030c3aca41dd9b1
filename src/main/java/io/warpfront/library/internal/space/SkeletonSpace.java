package io.warpfront.library.internal.space;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Lazy;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.Item;
import io.warpfront.library.ItemJoin;
import io.warpfront.library.ItemLoop;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendSpace;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.ClipOptions.Coordinates;
import io.warpfront.motion.Join;
import io.warpfront.motion.JoinOptions;
import io.warpfront.motion.JointSpace;
import io.warpfront.motion.Loop;
import io.warpfront.motion.LoopOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.edit.Rounds;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.Retiming;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.recording.internal.marker.Vertical;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The joints or limbs of clips, and of the skeletons that trials' markers show. */
final class SkeletonSpace extends Space {
  /** Up to this many T-poses are noted one by one. */
  private static final int NOTED_POSES = 3;

  // A single match, join or loop pairs the joints itself, so these wait until a library asks.
  private final Supplier<JointSpace> joints = Lazy.of(() -> pair(members, options));
  private final Supplier<JointSpace> unweighted = Lazy.of(this::pairEvenly);

  SkeletonSpace(List<Member> members, SpaceOptions options) {
    super(members, options);
    UsableOptions.forSkeletons(options, members);
  }

  static JointSpace pair(List<Member> members, SpaceOptions options) {
    return JointSpace.of(
        members.stream().map(Member::body).toList(), clipOptions(members, options.clips()));
  }

  /** A fitted skeleton's joints do not twist, so only its limbs' directions mean anything. */
  private static ClipOptions clipOptions(List<Member> members, ClipOptions options) {
    return members.stream().anyMatch(Member::isFitted)
        ? options.withCoordinates(Coordinates.LIMBS)
        : options;
  }

  @Override
  public Notes notes() {
    NoteList notes = new NoteList();
    // Whole collections start each clip with a T-pose, and a note for each would hide the others.
    long posed = members.stream().filter(member -> member.body().firstFrame() > 0).count();
    if (posed > NOTED_POSES) {
      notes.accept(posed + " clips start with a lone T-pose, which is left out");
    }
    for (Member member : members) {
      Body body = member.body();
      notes.acceptAll(posed > NOTED_POSES ? body.repairs().and(body.guesses()) : body.notes());
    }
    notes.acceptAll(joints.get().notes());
    members.forEach(member -> notes.acceptAll(member.notes()));
    return notes.all();
  }

  @Override
  public MatchOptions matchOptions() {
    return JointSpace.withDefaultSmoothing(options.match());
  }

  @Override
  public Curve curve(Member member) {
    Curve curve = joints.get().curve(member.body());
    return options.match().closed() && member.isLoop() ? Rounds.closed(curve) : curve;
  }

  @Override
  public FrameRange frames(Member member, Optional<FrameRange> option) {
    return member.isFitted()
        ? RecordingSpace.within(
            MarkerRig.window(member.recording()), member.recording(), member.asked(option))
        : member.body().frames(member.asked(option));
  }

  /** Joints' rotations in degrees, or limbs' unit vectors. */
  @Override
  public Recording measured(Member member) {
    Coordinates coordinates = joints.get().coordinates();
    boolean limbs = coordinates == Coordinates.LIMBS;
    JointSpace space = (limbs ? joints : unweighted).get();
    List<Signal> signals = new ArrayList<>();
    for (String joint : space.joints()) {
      for (char axis : (coordinates == Coordinates.EULER ? "123" : "xyz").toCharArray()) {
        signals.add(new Signal(joint + "." + axis, Signal.Kind.COLUMN, limbs ? "" : "deg", 1));
      }
    }
    double[] values = space.curve(member.body()).toArray();
    for (int at = 0; at < values.length; at += 3) {
      Vec3 part = new Vec3(values[at], values[at + 1], values[at + 2]);
      Vec3Math.write(limbs ? part.direction() : part.times(Math.toDegrees(1)), values, at);
    }
    // A joint that never turns would otherwise be plotted as its rounding errors.
    Arrays.setAll(values, k -> Math.rint(values[k] * 1e9) / 1e9);
    return Recording.wrap(signals, values)
        .withRate(member.clip().rate())
        .withEvents(EventPairs.within(member.events(), frames(member, Optional.empty())));
  }

  private JointSpace pairEvenly() {
    ClipOptions even = options.clips().withCoordinates(joints.get().coordinates());
    for (String joint : joints.get().joints()) {
      even = even.withJoints(joint, 1);
    }
    return JointSpace.of(members.stream().map(Member::body).toList(), even);
  }

  @Override
  public Item mean(List<Member> averaged, List<Warp> warps, Curve mean) {
    return Item.of(
        "the mean", joints.get().average(averaged.stream().map(Member::body).toList(), warps));
  }

  @Override
  public void check(BlendOptions blend) {
    requireAClip("blended");
    UsableOptions.refuse(
        blend.allCorners(), Setting.ALL_CORNERS, "is for curves, but the inputs are clips");
    UsableOptions.refuse(
        options.match().closed() && !members.stream().allMatch(Member::isLoop),
        Setting.CLOSED,
        "leaves clips without a timing to blend");
  }

  @Override
  public ItemMatch match(Matcher matcher) {
    NoteList notes = new NoteList();
    members.forEach(member -> notes.acceptAll(member.notes()));
    BlendSpace clips =
        BlendSpace.of(
            members.stream().skip(1).map(b -> match(matcher, members.get(0), b, notes)).toList());
    return new Matched(clips, notes.all().and(clips.notes()));
  }

  private ClipMatch match(Matcher matcher, Member a, Member b, NoteSink notes) {
    MatchOptions match =
        cropped(asked(a, options.match().rangeA()), asked(b, options.match().rangeB()));
    if (options.recordings().eventLandmarks()) {
      List<Landmark> all = new ArrayList<>(match.landmarks());
      all.addAll(
          EventPairs.landmarks(
              a.name(), events(a, match.rangeA()), b.name(), events(b, match.rangeB()), notes));
      match = match.withLandmarks(all);
    }
    ClipOptions clips = clipOptions(List.of(a, b), options.clips());
    List<Vec3> ups = clips.ups();
    if (!ups.isEmpty()) {
      clips =
          clips.withUp(
              a.isFitted() ? Vertical.STAGE : ups.get(0),
              b.isFitted() ? Vertical.STAGE : ups.get(1));
    }
    return ClipMatch.of(matcher, a.clip(), b.clip(), clips, match);
  }

  /**
   * A clip's match finds its usable frames itself. A trial's are those in which it was measured.
   */
  private Optional<FrameRange> asked(Member member, Optional<FrameRange> option) {
    return member.isFitted() ? Optional.of(frames(member, option)) : member.asked(option);
  }

  private static List<Event> events(Member member, Optional<FrameRange> range) {
    return range.map(frames -> EventPairs.within(member.events(), frames)).orElse(member.events());
  }

  @Override
  public ItemJoin join(Matcher matcher, JoinOptions join) {
    Join joined =
        Join.of(matcher, ownClips("joined"), options.clips(), options.match(), cropped(join));
    return new ItemJoin(Item.of("the join", joined.clip()), joined.passages(), Optional.of(joined));
  }

  @Override
  public ItemLoop loop(LoopOptions loop) {
    Loop looped = Loop.of(ownClips("looped").get(0), options.clips(), cropped(loop));
    return new ItemLoop(
        Item.of("the loop", looped.clip()),
        looped.range(),
        looped.gap(),
        "degrees at the widest joint");
  }

  private List<Clip> ownClips(String verb) {
    requireAClip(verb);
    members.stream()
        .filter(Member::isFitted)
        .findFirst()
        .ifPresent(
            trial -> {
              throw new InputException(
                  trial.name() + " is no skeletal clip, so it cannot be " + verb + " with one");
            });
    return members.stream().map(Member::clip).toList();
  }

  private void requireAClip(String verb) {
    if (members.stream().allMatch(Member::isFitted)) {
      throw new InputException(
          options.clips().coordinates() == Coordinates.LIMBS
              ? Note.format(
                  "trials that count by their limbs can be matched but not %s; drop %s",
                  verb, Setting.JOINT_SPACE)
              : Note.format(
                  "the trials have different marker sets, so they can be matched but not %s; pair"
                      + " their markers with %s",
                  verb, Setting.RECORDING_MAP));
    }
  }

  private final class Matched implements ItemMatch {
    private final BlendSpace clips;
    private final Notes notes;

    Matched(BlendSpace clips, Notes notes) {
      this.clips = clips;
      this.notes = notes;
    }

    @Override
    public List<Item> items() {
      return SkeletonSpace.this.items();
    }

    @Override
    public List<Match> matches() {
      return clips.matches().stream().map(ClipMatch::match).toList();
    }

    @Override
    public Item aligned() {
      Member b = members.get(1);
      return b.isFitted()
          ? Item.of(
              "the aligned recording",
              Retiming.aligned(b.recording(), match().warp(), members.get(0).clip().rate()))
          : Item.of("the aligned clip", clips.matches().get(0).aligned());
    }

    @Override
    public Item blend(BlendOptions blend, double... weights) {
      check(blend);
      double[] shares = shares(blend, weights);
      // A pair keeps its last blend, which its page will ask for again.
      return Item.of(
          "the blend",
          shares.length == 2
              ? clips.matches().get(0).blend(blend.withWeight(shares[1]))
              : clips.blend(blend, shares));
    }

    @Override
    public Optional<BlendSpace> clips() {
      return Optional.of(clips);
    }

    @Override
    public Notes notes() {
      return notes;
    }
  }

  @Override
  public Optional<Curve> round(Member member) {
    return !options.match().closed()
            && member.isLoop()
            && JointSpace.closedForLoops(List.of(member.body()), options.match()).closed()
        ? Optional.of(Rounds.closed(curve(member)))
        : Optional.empty();
  }
}
