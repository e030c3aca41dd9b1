package io.warpfront.library.internal.space;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.Item;
import io.warpfront.library.ItemJoin;
import io.warpfront.library.ItemLoop;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JoinOptions;
import io.warpfront.motion.LoopOptions;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The space in which some items are curves, and in which their results are made: that of their
 * joints or limbs, or that of their markers or columns. This class chooses it. The first member is
 * the reference, whose names and units results take.
 */
public abstract class Space {
  final List<Member> members;
  final SpaceOptions options;

  Space(List<Member> members, SpaceOptions options) {
    this.members = members;
    this.options = options;
  }

  /** Whether trials count by the limbs that they show: among clips, or on request. */
  public static boolean needsLimbs(List<Item> items, SpaceOptions options) {
    return options.clips().coordinates() == ClipOptions.Coordinates.LIMBS
        || items.stream().anyMatch(item -> item.clip().isPresent());
  }

  /** The space of members of one kind. It is an error if it cannot use an option. */
  public static Space of(List<Member> members, SpaceOptions options) {
    return members.get(0).isSkeleton()
        ? new SkeletonSpace(members, options)
        : new ChannelSpace(members, options);
  }

  /**
   * The space of items of which none may be left out. So trials with different marker sets meet by
   * their limbs.
   */
  public static Space ofAll(List<Item> items, SpaceOptions options) {
    boolean byLimbs = needsLimbs(items, options) || ChannelSpace.differInMarkers(items, options);
    List<Member> members =
        IntStream.range(0, items.size())
            .mapToObj(k -> new Member(items.get(k), options, byLimbs, k > 0))
            .toList();
    Optional<Member> skeleton = members.stream().filter(Member::isSkeleton).findFirst();
    Optional<Member> other = members.stream().filter(member -> !member.isSkeleton()).findFirst();
    if (skeleton.isPresent() && other.isPresent()) {
      throw new InputException(
          other.get().item().isTable()
              ? Note.format(
                  "cannot match the motion capture %s with the curve %s.\n"
                      + "Give two of a kind; a CSV file of a clip's channels needs %s.",
                  skeleton.get().name(),
                  other.get().name(),
                  members.get(0).equals(other.get()) ? Setting.SKELETON_A : Setting.SKELETON_B)
              : Note.of(MarkerRig.noLimbs(other.get().recording())));
    }
    return of(members, options);
  }

  /** Why some members have no space in common, if they do not. The last is the one in question. */
  public static Optional<Note> misfit(List<Member> members, SpaceOptions options) {
    Member first = members.get(0);
    Member last = members.get(members.size() - 1);
    if (first.isSkeleton() != last.isSkeleton()) {
      return Optional.of(
          Note.of("it is " + last.noun() + ", but " + first.name() + " is " + first.noun()));
    }
    try {
      if (first.isSkeleton()) {
        SkeletonSpace.pair(members, options);
      } else {
        SharedChannels.of(members.stream().map(Member::recording).toList(), options.recordings());
      }
      return Optional.empty();
    } catch (InputException refusal) {
      boolean tables = members.size() == 2 && first.item().isTable() && last.item().isTable();
      return Optional.of(
          tables && first.recording().columns() != last.recording().columns()
              ? Note.format(
                  "it has %s channels, but %s has %s",
                  last.recording().columns(), first.name(), first.recording().columns())
              : refusal.note());
    }
  }

  /** How the members were paired, and what was mended or assumed. */
  public abstract Notes notes();

  /** The options to match with, which have the smoothing that suits this space. */
  public abstract MatchOptions matchOptions();

  /** What is matched, with a sample for every frame of the item. */
  public abstract Curve curve(Member member);

  /** The same for a match with another loop, if the item is one that may then be closed. */
  public Optional<Curve> round(Member member) {
    return Optional.empty();
  }

  /** The frames that are usable, within the item's own range and one that an option asks for. */
  public abstract FrameRange frames(Member member, Optional<FrameRange> option);

  /**
   * The same channels as the curve has, to report on: unweighted, in plain units, with gaps and
   * events.
   */
  public abstract Recording measured(Member member);

  /**
   * The mean of some members, of which the first lends its names.
   *
   * @param warps from the samples of their mean curve to each one's frames
   */
  public abstract Item mean(List<Member> averaged, List<Warp> warps, Curve mean);

  /** Refuses what a blend of the members cannot use. */
  public abstract void check(BlendOptions blend);

  /** Matches the first member with each of the others. */
  public abstract ItemMatch match(Matcher matcher);

  public abstract ItemJoin join(Matcher matcher, JoinOptions join);

  /** Loops the first member. */
  public abstract ItemLoop loop(LoopOptions loop);

  public List<Member> members() {
    return members;
  }

  List<Item> items() {
    return members.stream().map(Member::item).toList();
  }

  /** The options for matching the first member with another, within the ranges of both. */
  MatchOptions cropped(Optional<FrameRange> a, Optional<FrameRange> b) {

    MatchOptions match =
        a.map(it -> options.match().withRangeA(it.from(), it.to())).orElse(options.match());
    return b.map(it -> match.withRangeB(it.from(), it.to())).orElse(match);
  }

  /**
   * The options of a join with every member's range, once those that no join can use are refused.
   */
  JoinOptions cropped(JoinOptions join) {

    UsableOptions.withoutWarp(
        options.match(),
        "has no effect, since a join's landmarks only say where its passages lie",
        Setting.LAMBDA,
        Setting.SYMMETRIC,
        Setting.WITHIN,
        Setting.LANDMARK_SPACE);
    UsableOptions.refuse(
        options.recordings().eventLandmarks(),
        Setting.EVENT_LANDMARKS,
        "cannot place a join's passages");
    UsableOptions.withoutWarp(
        options.match(),
        "has no place in a join, which chooses the stretches that it matches",
        Setting.CLOSED,
        Setting.ENDS);
    JoinOptions all = join;
    for (int k = 0; k < members.size(); k++) {
      Optional<FrameRange> range = members.get(k).asked(join.range(k, options.match()));
      all = range.isEmpty() ? all : all.withRange(k, range.get().from(), range.get().to());
    }
    return all;
  }

  /** The options of a loop within the item's range. */
  LoopOptions cropped(LoopOptions loop) {
    Member member = members.get(0);
    return loop.range().isPresent()
        ? member.asked(loop.range()).map(it -> loop.withRange(it.from(), it.to())).orElseThrow()
        : member
            .asked(loop.searchRange())
            .map(it -> loop.withSearchRange(it.from(), it.to()))
            .orElse(loop);
  }

  /** Each member's share in a blend. */
  double[] shares(BlendOptions blend, double[] weights) {
    return weights.length == 0 && members.size() == 2
        ? new double[] {1 - blend.weight(), blend.weight()}
        : Weights.shares(weights, members.size());
  }
}
