package io.warpfront.curve.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings that a message may name as its remedy. In a message a setting reads as the method
 * that a Java caller would use, and {@link #asFlags} rewrites that for a user of the command line.
 * Each constant is named after its flag, so a new setting takes one line here.
 */
public enum Setting {
  // Reading
  ANIMATION("ReadOptions.withAnimation"),
  FPS("ReadOptions.withRate"),
  SKELETON("ReadOptions.withSkeleton"),

  // Clips
  AUTO_LANDMARKS("ClipOptions.withAutoLandmarks"),
  JOINT_SPACE("ClipOptions.withCoordinates"),
  JOINTS("ClipOptions.withJoints"),
  KNEES("ClipOptions.withKnees"),
  MAP("ClipOptions.withMap"),
  RANGE("LoopOptions.withRange"),
  UP("ClipOptions.withUp"),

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
  ENDS("MatchOptions.withEnds"),
  GAP_COST("MatchOptions.withGapCost"),
  GAPS("MatchOptions.withGaps"),
  IGNORE_ROTATION("MatchOptions.withIgnoreRotation"),
  LAMBDA("MatchOptions.withLambda"),
  LANDMARK("MatchOptions.withLandmark"),
  MAX_SLOPE("MatchOptions.withMaxSlope"),
  RANGE_A("MatchOptions.withRangeA"),
  RANGE_B("MatchOptions.withRangeB"),
  SEARCH("MatchOptions.withSearch"),
  SKIP_COST("MatchOptions.withSkipCost"),
  WITHIN("MatchOptions.withWithin"),

  // Studies. A flag that they share with loops has STUDY_ before its name.
  CYCLES("Study.withCycles"),
  EVENT("Study.withCyclesAt"),
  POINTS("Study.withPoints"),
  STUDY_RANGE("Study.withRange"),

  // Engines
  DEVICE("EngineOptions.withDevices"),
  ENGINE("EngineOptions.withEngine");

  /** Text in quotes, or else a number or a constant. */
  private static final String VALUE = "\"[^\"']*+\"|[\\w.+-]++";

  private static final String VALUES = "\\((?:(?:" + VALUE + ")(?:, )?)++\\)";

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
  public String with(Object... values) {
    return withEach(List.of(List.of(values)));
  }

  /** A chain of calls to paste, one for each list of values. */
  public String withEach(List<? extends List<?>> calls) {
    return calls.stream()
        .map(values -> values.stream().map(Setting::literal).collect(joining(", ", "(", ")")))
        .collect(joining(chained(), method, ""));
  }

  /** The command line's name for this setting. */
  public String flag() {
    return "--" + lowerCase(name().replaceFirst("^(RECORDING|STUDY)_", ""));
  }

  /** A message in which each setting, with its values, is spelled as the command line takes it. */
  public static String asFlags(String message) {
    String result = message;
    for (Setting setting : values()) {
      if (result.contains(setting.method)) {
        result = setting.replaceIn(result);
      }
    }
    return result;
  }

  private String replaceIn(String message) {
    String calls = "(" + VALUES + "(?:" + Pattern.quote(chained()) + VALUES + ")*+|)";
    return Pattern.compile("\\b" + Pattern.quote(method) + "\\b" + calls)
        .matcher(message)
        .replaceAll(found -> Matcher.quoteReplacement(flag() + argument(found.group(1))));
  }

  /** Calls are joined by commas; their values as in {@code NAME=0}, {@code 5:9} and {@code A,B}. */
  private String argument(String calls) {
    if (calls.isEmpty() || calls.equals("(true)") || calls.equals("(false)")) {
      return "";
    }
    List<String> entries = new ArrayList<>();
    for (MatchResult call : Pattern.compile(VALUES).matcher(calls).results().toList()) {
      String[] values =
          Pattern.compile(VALUE)
              .matcher(call.group())
              .results()
              .map(MatchResult::group)
              .toArray(String[]::new);
      String between = !isText(values[0]) ? ":" : isText(values[values.length - 1]) ? "," : "=";
      entries.add(
          Arrays.stream(values)
              .map(value -> isText(value) ? value.replace("\"", "") : lowerCase(value))
              .collect(joining(between)));
    }
    String quote = calls.contains("\"") ? "'" : "";
    return " " + quote + String.join(",", entries) + quote;
  }

  private String chained() {
    return method.substring(method.indexOf('.'));
  }

  private static boolean isText(String literal) {
    return literal.startsWith("\"");
  }

  private static String literal(Object value) {
    return value instanceof String ? "\"" + value + "\"" : Wording.format("%s", value);
  }

  private static String lowerCase(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
