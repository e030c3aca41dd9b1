package io.warpfront.recording.internal.marker;

import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.ColumnStems;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells measured markers from what a gait model stores beside them, by their names. */
public final class PointKinds {
  /** Plug-in Gait gives each segment four points: its origin, and one along each axis. */
  private static final Pattern SEGMENT_POINT =
      Pattern.compile("(pel|hed|trx|[lr](fe|ti|fo|to|cl|hu|ra|hn))[oalp]");

  private static final Pattern CENTRE = Pattern.compile("[lr][hkasew]jc|cent(re|er)ofmass(floor)?");

  private static final Pattern POSITION = Pattern.compile("(?<=\\pL)([._ ][pP]|P)ositions?$");

  /** A model gives a joint's load in the axes of a segment, and a normalised one in the walk's. */
  private static final Pattern OF_THE_BODY =
      Pattern.compile("ankle|knee|hip|waist|lumbar|spine|neck|shoulder|elbow|wrist|normali[sz]ed");

  private PointKinds() {}

  /**
   * Whether a signal's axes are the laboratory's, as those of a marker or a ground reaction are.
   */
  public static boolean followsLaboratory(Signal signal) {
    boolean load = signal.kind() == Signal.Kind.FORCE || signal.kind() == Signal.Kind.MOMENT;
    return signal.isPosition()
        || (load
            && signal.width() == 3
            && !OF_THE_BODY.matcher(SignalNames.key(signal.name())).find());
  }

  /** The same signals, with the markers that a model computed marked as such. */
  public static List<Signal> withModelPoints(List<Signal> signals) {
    Set<String> keys =
        signals.stream().map(s -> SignalNames.key(s.name())).collect(Collectors.toSet());
    return signals.stream()
        .map(
            signal ->
                signal.kind() == Signal.Kind.MARKER
                        && isComputed(SignalNames.key(signal.name()), keys)
                    ? new Signal(
                        signal.name(), Signal.Kind.MODEL_POINT, signal.unit(), signal.width())
                    : signal)
        .toList();
  }

  private static boolean isComputed(String key, Set<String> keys) {
    String stem = key.substring(0, Math.max(0, key.length() - 1));
    // The Oxford Foot Model numbers a segment's four points from 0.
    boolean numbered =
        key.matches("[lr](fof|hdf|hlx|tib)[0-3]") && keys.contains(key.charAt(0) + "hdf0");
    return CENTRE.matcher(key).matches()
        || numbered
        || (SEGMENT_POINT.matcher(key).matches()
            && keys.contains(stem + "o")
            && keys.contains(stem + "p"));
  }

  /** What a point of this name holds, for files that do not say. */
  public static Signal.Kind byName(String name) {
    String key = SignalNames.key(name);
    if (key.matches(".*(angles?|projections)")) {
      return Signal.Kind.ANGLE;
    }
    if (key.matches(".*(force|grf)")) {
      return Signal.Kind.FORCE;
    }
    return key.endsWith("moment")
        ? Signal.Kind.MOMENT
        : key.endsWith("power") ? Signal.Kind.POWER : Signal.Kind.MARKER;
  }

  /** A table with named points, as {@code NAME.x} and {@code NAME.y} side by side, as a trial. */
  public static Optional<Recording> asTrial(Recording table) {
    List<Signal> columns = table.signals();
    Map<Integer, ColumnStems.Point> starts = new HashMap<>();
    for (ColumnStems.Point point :
        ColumnStems.points(columns.stream().map(Signal::name).toList())) {
      List<Integer> own = point.columns();
      if (!point.stem().isEmpty()
          && IntStream.range(0, own.size()).allMatch(k -> own.get(k) == own.get(0) + k)) {
        starts.put(own.get(0), point);
      }
    }
    if (!table.isTable() || starts.isEmpty()) {
      return Optional.empty();
    }
    List<Signal> points = new ArrayList<>();
    for (int c = 0; c < columns.size(); c += points.get(points.size() - 1).width()) {
      Signal column = columns.get(c);
      ColumnStems.Point point = starts.get(c);
      points.add(
          point == null
              ? new Signal(column.name(), Signal.Kind.OTHER, column.unit(), 1)
              : signal(
                  POSITION.matcher(point.stem()).replaceFirst(""),
                  column.unit(),
                  point.columns().size()));
    }
    return Optional.of(table.withSignals(withModelPoints(points)));
  }

  /**
   * Whether a trial has points on both sides of the hips. Joint angles are called LHip and RHip
   * too, but only points keep their distance.
   */
  public static boolean showsHips(Recording trial) {
    List<String> names = trial.signals().stream().map(Signal::name).toList();
    if (BodySite.among(names, BodySite.HIP_FRONT).size() > 1) {
      return true;
    }
    List<Integer> hips = BodySite.ofHips(names).map(it -> it.pairAmong(names)).orElse(List.of());
    if (hips.isEmpty() || trial.frames() < 2) {
      return false;
    }
    double[] widths =
        MarkerPaths.of(trial, hips, new FrameRange(0, trial.frames() - 1), 1).usualDistances(0, 1);
    return widths[0] > widths[1] / 2;
  }

  private static Signal signal(String name, String unit, int width) {
    boolean length = !UnitSizes.isUnit(unit) || UnitSizes.isKnown(unit) != UnitSizes.isAngle(unit);
    Signal.Kind kind =
        UnitSizes.wrapsRound(unit)
            ? Signal.Kind.ANGLE
            : length || byName(name) != Signal.Kind.MARKER ? byName(name) : Signal.Kind.OTHER;
    return new Signal(name, kind, unit.isEmpty() && width == 2 ? "px" : unit, width);
  }

  /** The unit of a trial's positions: the file's, or else the one that gives a body its size. */
  public static String lengthUnit(Recording trial) {
    List<Signal> signals = trial.signals();
    List<Integer> seen =
        IntStream.range(0, signals.size())
            .filter(
                s ->
                    signals.get(s).isPosition()
                        && signals.get(s).unit().isEmpty()
                        && Gaps.isEverSeen(trial, s))
            .boxed()
            .toList();
    String stated =
        signals.stream().filter(Signal::isPosition).map(Signal::unit).findFirst().orElse("");
    if (!stated.isEmpty() || seen.isEmpty() || trial.frames() < 2) {
      return stated;
    }
    double spread = MarkerPaths.of(trial, seen, new FrameRange(0, trial.frames() - 1), 1).spread();
    return spread > 70 ? "mm" : spread > 3 ? "cm" : "m";
  }
}
