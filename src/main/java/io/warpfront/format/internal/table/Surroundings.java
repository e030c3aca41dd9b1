package io.warpfront.format.internal.table;

import io.warpfront.format.internal.text.TextFile;
import io.warpfront.recording.CarriedColumn.Role;
import io.warpfront.recording.internal.signal.ColumnStems;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds what a sensor logs of the air and of itself, and a tracker of its blob, beside the motion.
 */
final class Surroundings {
  private static final Pattern INERTIAL =
      Pattern.compile("(.* )?(acc(el\\w*)?|gyr(o\\w*)?) ?[xyz]?( .*)?|axis ?[123]");

  private static final Pattern AMBIENT =
      Pattern.compile("(.* )?(temp(erature)?|baro\\w*|humidity|batt(ery)?|rssi|lux|light)( .*)?");

  /** An insole measures pressures too, but those swing. The air's stays within this share. */
  private static final double STEADY = 0.05;

  private static final Pattern PRESSURE = Pattern.compile("(.* )?pressure( .*)?");

  private static final Pattern BLOB =
      Pattern.compile(
          "(.* )?(area|perimeter|(n|num|number of) pixels|pixel count|(blob|file)"
              + " size|(axis|midline|segment) length|circularity|solidity|eccentricity)( .*)?");

  /** As an annotation tool writes a region: {"name":"point","cx":957,"cy":296}. */
  private static final Pattern PACKED = Pattern.compile("\\{.*[\"'](c|\\w*_)?x[\"'] ?:.*");

  private static final Pattern AXIS = Pattern.compile("(.* )?[xyz]( .*)?");

  private Surroundings() {}

  /** Gives those columns their role, if the table has an accelerometer, a gyroscope or a point. */
  static void mark(List<Column> columns, TextFile file) {
    if (columns.stream().anyMatch(it -> it.isOpen() && it.isNamed(INERTIAL) && !isAmbient(it))) {
      columns.replaceAll(it -> it.isOpen() && isAmbient(it) ? it.as(Role.OTHER) : it);
    }
    if (!ColumnStems.points(columns.stream().map(Column::name).toList()).isEmpty()) {
      columns.replaceAll(
          it -> it.isOpen() && it.isNamed(BLOB) && !it.isNamed(AXIS) ? it.as(Role.OTHER) : it);
      return;
    }
    for (Column column : columns) {
      if (column.words() != null && PACKED.matcher(column.text(0)).matches()) {
        throw file.error(
            0,
            "column "
                + TextFile.quoted(column.name())
                + " holds the coordinates as JSON; give x and y a column each");
      }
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
