package io.warpfront.library.internal.space;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.MatchOptions;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Which options each space can use. One that it cannot is refused by name, and never passed over.
 */
public final class UsableOptions {
  /** The settings that shape a warp, each with its value. */
  private static final Map<Setting, Function<MatchOptions, Object>> OF_WARPS =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(Setting.LANDMARK, MatchOptions::landmarks),
              Map.entry(Setting.LAMBDA, MatchOptions::lambda),
              Map.entry(Setting.SYMMETRIC, MatchOptions::symmetric),
              Map.entry(Setting.WITHIN, MatchOptions::within),
              Map.entry(Setting.LANDMARK_SPACE, MatchOptions::landmarkSpace),
              Map.entry(Setting.MAX_SLOPE, MatchOptions::maxSlope),
              Map.entry(Setting.BAND, MatchOptions::band),
              Map.entry(Setting.ENDS, MatchOptions::ends),
              Map.entry(Setting.BEND, MatchOptions::bend),
              Map.entry(Setting.SEARCH, MatchOptions::search),
              Map.entry(Setting.NO_REFINE, MatchOptions::refine),
              Map.entry(Setting.DESCENT, MatchOptions::descent),
              Map.entry(Setting.UNIFORM_START, MatchOptions::uniformStart),
              Map.entry(Setting.CLOSED, MatchOptions::closed),
              Map.entry(Setting.IGNORE_ROTATION, MatchOptions::ignoreRotation),
              Map.entry(Setting.IGNORE_SCALE, MatchOptions::ignoreScale),
              Map.entry(Setting.SMOOTH, MatchOptions::smoothingMillis)));

  private UsableOptions() {}

  static void forSkeletons(SpaceOptions options, List<Member> members) {
    String reason = "is for markers and tables, but the inputs are matched as skeletons";
    refuse(
        !options.recordings().channels().isEmpty(),
        Setting.CHANNELS,
        Note.of(reason, "; use ", Setting.JOINTS));
    refuse(options.recordings().unwrap(), Setting.UNWRAP, reason);
    refuse(
        members.stream().anyMatch(Member::isFitted)
            && isGiven(Setting.JOINT_SPACE, options)
            && options.clips().coordinates() != ClipOptions.Coordinates.LIMBS,
        Setting.JOINT_SPACE,
        "can only be limbs here, since markers do not show how a joint twists");
    refuse(
        members.stream().allMatch(Member::isFitted) && isGiven(Setting.KNEES, options),
        Setting.KNEES,
        "is for skeletons, but the inputs are markers");
  }

  static void forChannels(SpaceOptions options, boolean markers) {
    String reason =
        markers
            ? "is for skeletons, but the inputs are markers"
            : "is for motion captures, but the inputs are curves";
    refuse(
        isGiven(Setting.JOINTS, options),
        Setting.JOINTS,
        Note.of(reason, "; use ", Setting.CHANNELS));
    refuse(
        isGiven(Setting.AUTO_LANDMARKS, options),
        Setting.AUTO_LANDMARKS,
        markers ? Note.of(reason, "; use ", Setting.EVENT_LANDMARKS) : reason);
    refuse(isGiven(Setting.JOINT_SPACE, options), Setting.JOINT_SPACE, reason);
    refuse(isGiven(Setting.KNEES, options), Setting.KNEES, reason);
    refuse(!markers && !options.recordings().ups().isEmpty(), Setting.RECORDING_UP, reason);
  }

  /**
   * Refuses those of some settings of a warp that are not at their defaults. With none listed, it
   * checks all.
   */
  public static void withoutWarp(MatchOptions options, String reason, Setting... settings) {
    for (Setting setting : settings.length == 0 ? OF_WARPS.keySet() : List.of(settings)) {
      Function<MatchOptions, Object> value = Objects.requireNonNull(OF_WARPS.get(setting));
      refuse(!value.apply(options).equals(value.apply(MatchOptions.defaults())), setting, reason);
    }
  }

  public static void refuse(boolean given, Object setting, Object reason) {
    if (given) {
      throw new InputException(Note.of(setting, " ", reason));
    }
  }

  private static boolean isGiven(Setting setting, SpaceOptions options) {
    return setting.isNamedIn(Note.of(options.clips().given().toArray()));
  }
}
