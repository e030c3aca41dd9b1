package io.warpfront.format.internal.c3d;

import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The kinds of model output that are stored as points, and the parameters that list them. */
enum PointGroup {
  ANGLE(Signal.Kind.ANGLE, "deg"),
  FORCE(Signal.Kind.FORCE, ""),
  MOMENT(Signal.Kind.MOMENT, ""),
  POWER(Signal.Kind.POWER, ""),
  SCALAR(Signal.Kind.OTHER, ""),
  MODELED_MARKER(Signal.Kind.MODEL_POINT, "");

  final Signal.Kind kind;
  private final String usualUnit;

  PointGroup(Signal.Kind kind, String usualUnit) {
    this.kind = kind;
    this.usualUnit = usualUnit;
  }

  String listName() {
    return name() + "S";
  }

  String unitName() {
    return name() + "_UNITS";
  }

  /** A signal for each of a file's points. Those past its labels are numbered, as Vicon does. */
  static List<Signal> signals(ParameterSection parameters, int points) {
    String length = unit(parameters, "UNITS", "");
    Map<String, Signal> outputs = new HashMap<>();
    for (PointGroup group : values()) {
      String unit =
          group == MODELED_MARKER ? length : unit(parameters, group.unitName(), group.usualUnit);
      for (String name : parameters.texts("POINT:" + group.listName())) {
        outputs.putIfAbsent(name, new Signal(name, group.kind, unit, 3));
      }
    }
    List<String> labels = parameters.texts("POINT:LABELS");
    List<Signal> signals = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      String name =
          point < labels.size() && !labels.get(point).isEmpty() ? labels.get(point) : "*" + point;
      Signal.Kind kind = outputs.isEmpty() ? PointKinds.byName(name) : Signal.Kind.MARKER;
      String unit =
          kind == Signal.Kind.MARKER ? length : kind == Signal.Kind.ANGLE ? ANGLE.usualUnit : "";
      signals.add(outputs.getOrDefault(name, new Signal(name, kind, unit, 3)));
    }
    return PointKinds.withModelPoints(signals);
  }

  private static String unit(ParameterSection parameters, String name, String usual) {
    return parameters.texts("POINT:" + name).stream()
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse(usual);
  }
}
