package io.warpfront.format.internal.table;

import io.warpfront.recording.CarriedColumn.Role;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what an inertial sensor logs of the air and of itself, beside the motion. */
final class Surroundings {
  private static final Pattern INERTIAL =
      Pattern.compile("(.* )?(acc(el\\w*)?|gyr(o\\w*)?) ?[xyz]?( .*)?|axis ?[123]");

  private static final Pattern AMBIENT =
      Pattern.compile("(.* )?(temp(erature)?|baro\\w*|humidity|batt(ery)?|rssi|lux|light)( .*)?");

  /** An insole measures pressures too, but those swing. The air's stays within this share. */
  private static final double STEADY = 0.05;

  private static final Pattern PRESSURE = Pattern.compile("(.* )?pressure( .*)?");

  private Surroundings() {}

  /** Gives those columns their role, if the table has an accelerometer's or a gyroscope's. */
  static void mark(List<Column> columns) {
    if (columns.stream().anyMatch(it -> it.isOpen() && it.isNamed(INERTIAL) && !isAmbient(it))) {
      columns.replaceAll(it -> it.isOpen() && isAmbient(it) ? it.as(Role.OTHER) : it);
    }
  }

  private static boolean isAmbient(Column column) {
    if (!column.isNamed(PRESSURE)) {
      return column.isNamed(AMBIENT);
    }
    double least = column.measured().min().orElse(0);
    return least > 0 && column.measured().allMatch(value -> value < (1 + STEADY) * least);
  }
}
