package io.warpfront.format.internal.table;

import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a heading says of a column that rises. Patterns fit {@link SignalNames#words}. */
public final class ClockNames {
  static final Pattern TIME =
      Pattern.compile(
          "t|ts|t [mun]?s|(.*"
              + " )?(\\w*time(stamps?|code)?|stamp|clock|epoch|elapsed|zeit|temps|tiempo|tempo|tijd|(milli|micro|nano)?sec(ond)?s?|[mun]sec|millis|micros|nanos)("
              + " .*)?|time[mun]?s(ec)?|[mun]s");

  /** These count samples, so that a number that is skipped is a sample that is missing. */
  static final Pattern COUNTER =
      Pattern.compile(
          "(.* )?(frames?|samples?|packets?|seq(uence)?|counter|ticks?)"
              + " ?(no|nr|num|number|index|idx|id|count(er)?)?|item");

  /** A measured quantity may be called so too, and these may skip without anything missing. */
  static final Pattern LIKELY =
      Pattern.compile(
          "|id|i|n|no|nr|num|number|row|obs|count|index|idx|step|unnamed 0|phase"
              + "|((percent(age)?|pct|perc|%) ?)?(of )?(gait ?)?(cycle|stance|stride)?"
              + " ?(percent(age)?|pct|%)?");

  /** A column so headed stays a coordinate, however evenly it rises: the table is a graph. */
  private static final Pattern COORDINATE =
      Pattern.compile("[abcpqruvw]|(.* )?[xyz] ?\\d*(position|rotation)?( .*)?");

  /** These are no motion even where they stand still. */
  static final Pattern ALWAYS = Pattern.compile("time ?(stamp|code)?|(sub ?)?frame|date");

  /** These count from 1970, so their size tells their unit better than their heading does. */
  static final Pattern CALENDAR = Pattern.compile("(.* )?(epoch|unix\\w*|posix|utc)( .*)?");

  private static final Map<String, Double> SECONDS =
      Map.of(
          "s|sec|secs|seconds?", 1.0,
          "ms|msec|millis|millisec(ond)?s?", 1e-3,
          "[u\u00B5\u03BC](s|sec)|micros|microsec(ond)?s?", 1e-6,
          "ns|nsec|nanos|nanosec(ond)?s?", 1e-9,
          "min|minutes?", 60.0);

  private ClockNames() {}

  /** Whether a heading alone makes a clock or a counter likely. */
  public static boolean suggestsClock(String name) {
    String words = SignalNames.words(name);
    return TIME.matcher(words).matches()
        || COUNTER.matcher(words).matches()
        || secondsPerUnit(name, "") > 0;
  }

  static boolean isCoordinate(Column column) {
    return secondsPerUnit(column.name(), column.unit()) == 0
        && (column.isNamed(COORDINATE) || UnitSizes.isUnit(column.unit()));
  }

  /** The seconds in one unit of a column, if its heading states a unit of time; else 0. */
  public static double secondsPerUnit(String name, String unit) {
    String stated = unit.isEmpty() ? SignalNames.inBrackets(name) : unit;
    String words = SignalNames.words(name);
    String last =
        stated.isEmpty() && TIME.matcher(words).matches()
            ? words.replaceFirst("^(.* |time(stamp)?)", "")
            : stated.toLowerCase(Locale.ROOT);
    return last.isEmpty()
        ? 0
        : SECONDS.entrySet().stream()
            .filter(known -> last.matches(known.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
  }
}
