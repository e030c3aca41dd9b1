package io.warpfront.curve.internal;

import io.warpfront.curve.Note;
import java.util.List;
import java.util.Locale;

/**
 * The settings that a {@link Note} may name as its remedy, each with the method that a Java caller
 * would use. Each constant is named after its flag, so a new setting takes one line here.
 */
public enum Setting {
  // Reading
  ANIMATION("ReadOptions.withAnimation"),
  FPS("ReadOptions.withRate"),
  SKELETON("ReadOptions.withSkeleton"),
  SKELETON_A("ReadOptions.withSkeleton"),
  SKELETON_B("ReadOptions.withSkeleton"),

  // Clips
  AUTO_LANDMARKS("ClipOptions.withAutoLandmarks"),
  JOINT_SPACE("ClipOptions.withCoordinates"),
  JOINTS("ClipOptions.withJoints"),
  KNEES("ClipOptions.withKnees"),
  MAP("ClipOptions.withMap"),
  MIRROR("ExportOptions.withMirror"),
  OUT_FPS("ExportOptions.withRate"),
  RANGE("LoopOptions.withRange"),
  ROOT("ExportOptions.withRoot"),
  START("LoopOptions.withStart"),
  UP("ClipOptions.withUp"),

  // Blends and joins
  ALL_CORNERS("BlendOptions.withAllCorners"),
  NO_CLEANUP("BlendOptions.withCleanup"),
  OVERLAP("JoinOptions.withOverlap"),
  SCHEME("BlendOptions.withScheme"),

  // Markers and tables. A flag that they share with clips has RECORDING_ before its name.
  CHANNELS("RecordingOptions.withChannels"),
  EVENT_LANDMARKS("RecordingOptions.withEventLandmarks"),
  RECORDING_MAP("RecordingOptions.withMap"),
  RECORDING_UP("RecordingOptions.withUp"),
  UNWRAP("RecordingOptions.withUnwrap"),

  // Matching
  BAND("MatchOptions.withBand"),
  BEND("MatchOptions.withBend"),
  CLOSED("MatchOptions.withClosed"),
  DESCENT("MatchOptions.withDescent"),
  ENDS("MatchOptions.withEnds"),
  GAP_COST("MatchOptions.withGapCost"),
  GAPS("MatchOptions.withGaps"),
  IGNORE_ROTATION("MatchOptions.withIgnoreRotation"),
  IGNORE_SCALE("MatchOptions.withIgnoreScale"),
  LAMBDA("MatchOptions.withLambda"),
  LANDMARK("MatchOptions.withLandmark"),
  LANDMARK_SPACE("MatchOptions.withLandmarkSpace"),
  MAX_SLOPE("MatchOptions.withMaxSlope"),
  NO_REFINE("MatchOptions.withRefine"),
  RANGE_A("MatchOptions.withRangeA"),
  RANGE_B("MatchOptions.withRangeB"),
  SEARCH("MatchOptions.withSearch"),
  SKIP_COST("MatchOptions.withSkipCost"),
  SMOOTH("MatchOptions.withSmoothingMillis"),
  SYMMETRIC("MatchOptions.withSymmetric"),
  UNIFORM_START("MatchOptions.withUniformStart"),
  WITHIN("MatchOptions.withWithin"),

  // Studies. A flag that they share with loops has STUDY_ before its name.
  CARRY("Study.withCarried"),
  COLUMNS("CurveTable.readColumns"),
  CYCLES("Study.withCycles"),
  EVENT("Study.withCyclesAt"),
  LABELS("Study.withLabels"),
  POINTS("Study.withPoints"),
  ROWS("CurveTable.readRows"),
  STUDY_RANGE("Study.withRange"),

  // Engines
  DEVICE("EngineOptions.withDevices"),
  THREADS("Threads.limit"),
  ENGINE("EngineOptions.withEngine");

  private final String method;

  Setting(String method) {
    this.method = method;
  }

  /** The method that makes this setting, such as {@code MatchOptions.withBand}. */
  @Override
  public String toString() {
    return method;
  }

  /**
   * A call to paste, such as {@code EngineOptions.withEngine(CPU)}.
   *
   * @param values numbers, enum constants, or text without quotation marks
   */
  public Note.Mention with(Object... values) {
    return withEach(List.of(List.of(values)));
  }

  /** A chain of calls to paste, one for each list of values. */
  public Note.Mention withEach(List<? extends List<?>> calls) {
    String option = name().replaceFirst("^(RECORDING|STUDY)_", "").replace('_', '-');
    return new Note.Mention(
        method,
        option.toLowerCase(Locale.ROOT),
        calls.stream().<List<Object>>map(List::copyOf).toList());
  }

  /** Whether a note names this setting. */
  public boolean isNamedIn(Note note) {
    return note.settings().stream().anyMatch(named -> named.method().equals(method));
  }
}
