package io.warpfront.cli.option;

import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.NoteSink;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.recording.internal.marker.Vertical;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.List;
import java.util.Optional;

/** Two inputs of any kind, and the way in which they can be matched. */
public record ItemPair(Item a, Item b, ClipOptions clipOptions, RecordingOptions recordingOptions) {
  public static boolean holdMarkers(List<Item> items) {
    return items.stream()
        .flatMap(item -> item.recording().stream())
        .flatMap(r -> r.signals().stream())
        .anyMatch(Signal::isPosition);
  }

  /**
   * Markers are matched by their limbs against a clip, against another marker set, or on request.
   */
  boolean areSkeletons() {
    if (a.clip().isPresent() || b.clip().isPresent()) {
      return true;
    }
    List<Recording> trials = List.of(a.recording().orElseThrow(), b.recording().orElseThrow());
    if (!trials.stream().allMatch(MarkerRig::showsLimbs)
        || !recordingOptions.channels().isEmpty()) {
      return false;
    }
    if (clipOptions.coordinates() == ClipOptions.Coordinates.LIMBS) {
      return true;
    }
    trials.forEach(trial -> SharedChannels.of(List.of(trial), recordingOptions));
    try {
      SharedChannels.of(trials, recordingOptions);
      return false;
    } catch (InputException otherMarkerSet) {
      return true;
    }
  }

  RecordingMatch matchRecordings(Matcher matcher, MatchOptions options) {
    return RecordingMatch.of(
        matcher,
        a.recording().orElseThrow(),
        b.recording().orElseThrow(),
        recordingOptions,
        options);
  }

  ClipMatch matchClips(Matcher matcher, MatchOptions options, NoteSink notes) {
    Clip first = clip(0, notes);
    Clip second = clip(1, notes);
    MatchOptions full = options;
    FrameRange rangeA = range(a, options.rangeA(), first);
    FrameRange rangeB = range(b, options.rangeB(), second);
    full = a.clip().isPresent() ? full : full.withRangeA(rangeA.from(), rangeA.to());
    full = b.clip().isPresent() ? full : full.withRangeB(rangeB.from(), rangeB.to());
    if (recordingOptions.eventLandmarks()) {
      for (Landmark landmark :
          EventPairs.landmarks(
              a.recording().orElseThrow(), rangeA, b.recording().orElseThrow(), rangeB, notes)) {
        full = full.withLandmark(landmark);
      }
    }
    List<Vec3> ups = recordingOptions.ups();
    ClipOptions chosen =
        ups.isEmpty()
            ? clipOptions
            : clipOptions.withUp(
                a.clip().isPresent() ? ups.get(0) : Vertical.STAGE,
                b.clip().isPresent() ? ups.get(1) : Vertical.STAGE);
    // A fitted skeleton's joints do not twist, so only its limbs' directions mean anything.
    boolean fitted = a.clip().isEmpty() || b.clip().isEmpty();
    return ClipMatch.of(
        matcher,
        first,
        second,
        fitted ? chosen.withCoordinates(ClipOptions.Coordinates.LIMBS) : chosen,
        full);
  }

  private static FrameRange range(Item item, Optional<FrameRange> asked, Clip clip) {
    return asked
        .or(() -> item.recording().map(MarkerRig::window))
        .orElseGet(() -> new FrameRange(0, Math.max(1, clip.frames() - 1)));
  }

  private Clip clip(int side, NoteSink notes) {
    Item item = side == 0 ? a : b;
    if (item.clip().isPresent()) {
      return item.clip().get();
    }
    Recording trial = item.recording().orElseThrow();
    if (!holdMarkers(List.of(item))) {
      throw new InputException(
          Text.format(
              "cannot match the motion capture %s with the curve %s.\nGive two of a kind; a CSV"
                  + " file of a clip's channels needs --skeleton-%s.",
              side == 0 ? b : a, item, side == 0 ? "a" : "b"));
    }
    return MarkerRig.fit(trial, recordingOptions.ups().stream().skip(side).findFirst(), notes);
  }
}
