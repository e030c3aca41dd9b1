package io.warpfront.recording.internal.marker;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A trial brought into the frame in which trials are compared: metres, with y up, and with the path
 * of the body. Frames are the trial's own.
 */
public final class StagedTrial {
  /** Fewer markers show no body, only their own travel. */
  private static final int LEAST_MARKERS = 3;

  private final Recording trial;
  private final FrameRange window;
  private final String unit;
  private final double metres;
  private final Rotation toStage;
  private final BodyPath body;
  private final boolean rigid;
  private final List<Integer> anchors;
  private final List<List<Integer>> hips;

  /**
   * Finds the body's path.
   *
   * @param markers the signals that make up the body
   * @param anchors the places among those markers of the ones that give the centre and heading
   * @param reference a trial whose markers correspond to these one by one; null for the first
   */
  public StagedTrial(
      Recording trial,
      List<Integer> markers,
      List<Integer> anchors,
      FrameRange window,
      Optional<Vec3> up,
      @Nullable StagedTrial reference,
      NoteSink notes) {
    this.trial = trial;
    this.window = window;
    this.unit = PointKinds.lengthUnit(trial);
    this.metres = UnitSizes.size(unit);
    Signal first = trial.signals().get(markers.get(0));
    if (first.unit().isEmpty()) {
      notes.accept(
          trial.name() + " states no unit of length; by the markers' spread it is " + unit);
    }
    MarkerPaths raw = MarkerPaths.of(trial, markers, window, metres);
    boolean planar = first.width() < 3;
    Vertical vertical =
        planar
            ? Vertical.OF_PICTURES
            : up.map(given -> new Vertical(given, false)).orElseGet(() -> Vertical.of(raw));
    if (vertical.guessed()) {
      notes.accept(
          Note.of(
              trial.name() + ": up is taken to be " + vertical.name() + "; if that is wrong, give ",
              Setting.RECORDING_UP));
    }
    if (up.isEmpty() && vertical.lean() > 1) {
      notes.accept(
          Note.format(
              "%s: the floor under the feet leans by %s degrees against %s, and is taken as level",
              trial.name(), Math.round(vertical.lean()), vertical.name()));
    }
    this.toStage = vertical.toStage();
    MarkerPaths paths = raw.turn(toStage);
    this.anchors = anchors;
    this.hips = reference == null ? hips(paths.names()) : reference.hips;
    this.rigid =
        reference == null
            ? markers.size() < LEAST_MARKERS || (hips.isEmpty() && paths.isRigid())
            : reference.rigid;
    this.body =
        planar || markers.size() < LEAST_MARKERS
            ? BodyPath.unturned(paths.only(anchors))
            : turning(paths, reference);
  }

  /** The left and the right marker at each site of the hips. */
  private static List<List<Integer>> hips(List<String> names) {
    return Stream.of(BodySite.ofHips(names).orElse(BodySite.HIP_FRONT), BodySite.HIP_BACK)
        .map(site -> site.pairAmong(names))
        .filter(pair -> !pair.isEmpty())
        .toList();
  }

  /**
   * If a hip is lost for long, the anchors' shape turns the body, and the hips only say its front.
   */
  private BodyPath turning(MarkerPaths paths, @Nullable StagedTrial reference) {
    MarkerPaths steady = paths.only(anchors);
    List<List<Integer>> steadyHips = hips.stream().filter(anchors::containsAll).toList();
    if (!steadyHips.isEmpty()) {
      return BodyPath.byHips(steady, paths, steadyHips);
    }
    BodyPath byShape = BodyPath.byShape(steady);
    if (reference != null) {
      return byShape.facingAs(reference.body);
    }
    return hips.isEmpty() ? byShape : byShape.frontedAs(BodyPath.byHips(steady, paths, hips));
  }

  /** The places among the markers of those that give the centre and heading. */
  public List<Integer> anchors() {
    return anchors;
  }

  /** Some of the trial's points within its window, bridged and on the stage. */
  public MarkerPaths paths(List<Integer> signals) {
    return MarkerPaths.of(trial, signals, window, metres).turn(toStage);
  }

  /** A point on the stage, or NaN if it was not measured on both sides of a fractional frame. */
  public Vec3 measured(double frame, int signal) {
    return vector(frame, signal).times(metres);
  }

  /** The same in the signal's own unit, as for a force. */
  public Vec3 vector(double frame, int signal) {
    double[] place = new double[3];
    for (int axis = 0; axis < trial.signals().get(signal).width(); axis++) {
      int column = trial.firstColumn(signal) + axis;
      place[axis] = Gaps.between(f -> trial.value(f, column), trial.frames(), frame);
    }
    return toStage.apply(Vec3Math.read(place, 0));
  }

  /** A place on the stage in the trial's own unit and axes. */
  public Vec3 toFile(Vec3 place) {
    return toStage.inverse().apply(place).times(1 / metres);
  }

  /** A direction on the stage in the trial's own axes. */
  public Vec3 toFileAxes(Vec3 direction) {
    return toStage.inverse().apply(direction);
  }

  /** The body's centre. */
  public Vec3 centre(double frame) {
    return body.centre(frame - window.from());
  }

  /** The body's turn about y. */
  public double heading(double frame) {
    return body.heading(frame - window.from());
  }

  /** Turns a place on the stage into the body's own frame. */
  public UnaryOperator<Vec3> toBody(double frame) {
    return body.toBody(frame - window.from());
  }

  /**
   * Turns a place on the stage into what is matched. A rigid object has no motion but its travel
   * and its turns, so for it the frame stays where it starts.
   */
  public UnaryOperator<Vec3> toMatched(int frame) {
    return toBody(rigid ? window.from() : frame);
  }

  /** The unit of the trial's positions. */
  public String unit() {
    return unit;
  }
}
