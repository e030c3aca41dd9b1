package io.warpfront.recording.internal.signal;

import java.util.Locale;
import java.util.Map;

/** The units of length and angle that can be converted. */
public final class UnitSizes {
  private static final Map<String, Double> METRES =
      Map.of("m", 1.0, "dm", 0.1, "cm", 0.01, "mm", 0.001, "in", 0.0254, "ft", 0.3048);
  private static final Map<String, Double> RADIANS =
      Map.of("rad", 1.0, "deg", Math.PI / 180, "rad/s", 1.0, "deg/s", Math.PI / 180);

  private UnitSizes() {}

  /** The short form of a unit's name: "Meters" is "m". */
  public static String symbol(String unit) {
    return unit.strip()
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^milli", "m")
        .replaceFirst("^centi", "c")
        .replaceFirst("met(er|re)s?$", "m")
        .replaceFirst("^inch(es)?$", "in")
        .replaceFirst("^(degrees?|\u00B0)$", "deg")
        .replaceFirst("^radians?$", "rad");
  }

  /** Whether this is a unit of length or of angle. */
  public static boolean isKnown(String unit) {
    return METRES.containsKey(symbol(unit)) || isAngle(unit);
  }

  /** Whether this is degrees or radians, or so many a second. */
  public static boolean isAngle(String unit) {
    return RADIANS.containsKey(symbol(unit));
  }

  /** A unit in metres or radians; 1 if it is not known. */
  public static double size(String unit) {
    return METRES.getOrDefault(symbol(unit), RADIANS.getOrDefault(symbol(unit), 1.0));
  }

  /** What turns values of one unit into another; 1 unless both are known, and of one kind. */
  public static double factor(String from, String to) {
    return isKnown(from) && isKnown(to) && isAngle(from) == isAngle(to) ? size(from) / size(to) : 1;
  }
}
