package io.warpfront.format.internal.opensim;

import io.warpfront.curve.NoteSink;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.UnitSizes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the joint angles among the columns of an OpenSim file from the rest, by their names. */
final class ModelColumns {
  private static final Pattern TRANSLATION =
      Pattern.compile(".*(_t[xyz]|translation\\d?)(_[lr])?([_/].*)?");
  private static final Pattern SPEED = Pattern.compile(".*(/speed|_u|_speed|_vel)");

  /** Muscles' states, loads, and the parts of a vector. */
  private static final Pattern NO_ANGLE =
      Pattern.compile(
          ".*(activation|excitation|fiber_|force|moment|torque|reserve|residual|power).*|(?!.*(angle|rot|flex|euler)).*[._][pv]?[xyz]");

  private ModelColumns() {}

  /** A signal for each column of a table. */
  static List<Signal> signals(Recording table, String angleUnit) {
    return table.signals().stream().map(column -> signal(column.name(), angleUnit)).toList();
  }

  /** What a name says of its column. A unit in brackets goes before the file's. */
  static Signal signal(String name, String angleUnit) {
    String stated = SignalNames.unit(name);
    if (stated.isEmpty()) {
      return byName(name, angleUnit);
    }
    boolean angle = UnitSizes.wrapsRound(stated);
    return new Signal(name, angle ? Signal.Kind.ANGLE : Signal.Kind.OTHER, stated, 1);
  }

  private static Signal byName(String name, String angleUnit) {
    String plain = SignalNames.plain(name).toLowerCase(Locale.ROOT);
    boolean translation = TRANSLATION.matcher(plain).matches();
    if (SPEED.matcher(plain).matches()) {
      return new Signal(name, Signal.Kind.OTHER, translation ? "m/s" : angleUnit + "/s", 1);
    }
    // In a component's path a slash leads to one of its states. In "Knee Flex/Ext" it does not.
    boolean state = name.startsWith("/") && plain.contains("/");
    if (state || NO_ANGLE.matcher(plain).matches()) {
      return new Signal(name, Signal.Kind.OTHER, "", 1);
    }
    return translation
        ? new Signal(name, Signal.Kind.OTHER, "m", 1)
        : new Signal(name, Signal.Kind.ANGLE, angleUnit, 1);
  }

  /** Degrees if any angle passes a full turn in radians, with a note if there are angles at all. */
  static String guessAngleUnit(Recording recording, NoteSink notes) {
    List<String> names = SignalNames.ofColumns(recording);
    OptionalDouble largest =
        IntStream.range(0, names.size())
            .filter(column -> signal(names.get(column), "").kind() == Signal.Kind.ANGLE)
            .mapToObj(column -> Gaps.column(recording, column))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(Math::abs)
            .max();
    boolean degrees = largest.orElse(0) > 2 * Math.PI;
    if (largest.isPresent()) {
      notes.accept(
          "by their size, the angles are taken to be in " + (degrees ? "degrees" : "radians"));
    }
    return degrees ? "deg" : "rad";
  }
}
