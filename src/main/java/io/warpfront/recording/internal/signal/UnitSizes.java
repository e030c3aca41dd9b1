package io.warpfront.recording.internal.signal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that can be converted. */
public final class UnitSizes {
  private static final double DEGREE = Math.PI / 180;
  private static final double GRAVITY = 9.80665;

  private static final Map<String, Double> METRES =
      Map.of("m", 1.0, "dm", 0.1, "cm", 0.01, "mm", 0.001, "in", 0.0254, "ft", 0.3048);
  private static final Map<String, Double> RADIANS = Map.of("rad", 1.0, "deg", DEGREE);
  private static final Map<String, Double> TURNING =
      Map.of("rad/s", 1.0, "deg/s", DEGREE, "rpm", 6 * DEGREE);

  /** For each quantity, the sizes of its units in SI. */
  private static final List<Map<String, Double>> QUANTITIES =
      List.of(
          METRES,
          RADIANS,
          TURNING,
          Map.of("rad/s2", 1.0, "deg/s2", DEGREE),
          Map.of("m/s", 1.0, "cm/s", 0.01, "mm/s", 0.001, "km/h", 1 / 3.6),
          Map.of("m/s2", 1.0, "cm/s2", 0.01, "mm/s2", 0.001, "g", GRAVITY, "mg", GRAVITY / 1000),
          Map.of("n", 1.0, "kn", 1000.0, "lbf", 4.4482216152605),
          Map.of("nm", 1.0, "nmm", 0.001),
          Map.of("nm/kg", 1.0, "nmm/kg", 0.001),
          Map.of("v", 1.0, "mv", 1e-3, "uv", 1e-6),
          Map.of("ut", 1e-6, "mt", 1e-3, "nt", 1e-9, "gauss", 1e-4));

  /** Other spellings of the parts of a unit, each with its symbol. */
  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      Stream.of(
              "[ .*^\u00B7]=",
              "^milli=m",
              "^centi=c",
              "^([\u00B5\u03BC]|micro)=u",
              "met(er|re)s?=m",
              "^inch(es)?$=in",
              "^(degrees?|degs|[\u00B0\u00BA])=deg",
              "^rad(ian)?s(?!-)|^radian=rad",
              "^volts?$=v",
              "^dps$=deg/s",
              "sec(ond)?=s",
              "/s(\u00B2|/s)$|s-2$=/s2",
              "s-1$=/s")
          .map(rule -> rule.split("=", -1))
          .map(rule -> Map.entry(Pattern.compile(rule[0]), rule[1]))
          .toList();

  private UnitSizes() {}

  /** The short form of a unit's name: "Meters" is "m". */
  public static String symbol(String unit) {
    String symbol = unit.strip().toLowerCase(Locale.ROOT);
    for (int k = 0; k < SPELLINGS.size() && symbol.length() > 0; k++) {
      symbol = SPELLINGS.get(k).getKey().matcher(symbol).replaceAll(SPELLINGS.get(k).getValue());
    }
    return symbol;
  }

  /** Whether this is a unit of any quantity that can be converted. */
  public static boolean isUnit(String unit) {
    return !quantity(unit).isEmpty();
  }

  /** Whether this is a unit of length or of angle. */
  public static boolean isKnown(String unit) {
    return METRES.containsKey(symbol(unit)) || isAngle(unit);
  }

  /** Whether this is degrees or radians, or so many a second. */
  public static boolean isAngle(String unit) {
    return wrapsRound(unit) || TURNING.containsKey(symbol(unit));
  }

  /** Whether this is degrees or radians. */
  public static boolean wrapsRound(String unit) {
    return RADIANS.containsKey(symbol(unit));
  }

  /** A unit of length or of angle in metres or radians; 1 for any other. */
  public static double size(String unit) {
    return isKnown(unit) ? quantity(unit).getOrDefault(symbol(unit), 1.0) : 1;
  }

  /** What turns values of one unit into another; 1 unless both measure the same quantity. */
  public static double factor(String from, String to) {
    Map<String, Double> sizes = quantity(from);
    return sizes.containsKey(symbol(to))
        ? sizes.getOrDefault(symbol(from), 1.0) / sizes.getOrDefault(symbol(to), 1.0)
        : 1;
  }

  private static Map<String, Double> quantity(String unit) {
    String symbol = symbol(unit);
    return QUANTITIES.stream().filter(it -> it.containsKey(symbol)).findFirst().orElse(Map.of());
  }
}
