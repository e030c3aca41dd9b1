package io.warpfront.recording.internal.marker;

import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.UnitSizes;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
  private final Rotation toStage;
  private final BodyPath body;
  private final boolean rigid;
  private final List<Integer> left = new ArrayList<>();
  private final List<Integer> right = new ArrayList<>();
  private final NoteList notes = new NoteList();

  /**
   * Finds the body's path.
   *
   * @param markers the signals that make up the body
   * @param reference a trial whose markers correspond to these one by one; null for the first
   */
  public StagedTrial(
      Recording trial,
      List<Integer> markers,
      FrameRange window,
      Optional<Vec3> up,
      @Nullable StagedTrial reference) {
    this.trial = trial;
    this.window = window;
    this.unit = PointKinds.lengthUnit(trial);
    Signal first = trial.signals().get(markers.get(0));
    if (first.unit().isEmpty()) {
      notes.accept(
          trial.name() + " states no unit of length; by the markers' spread it is " + unit);
    }
    MarkerPaths raw = MarkerPaths.of(trial, markers, window, UnitSizes.size(unit));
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
    this.toStage = vertical.toStage();
    MarkerPaths paths = raw.turn(toStage);
    if (reference == null) {
      findHips(paths.names());
    } else {
      left.addAll(reference.left);
      right.addAll(reference.right);
    }
    this.rigid =
        reference == null
            ? markers.size() < LEAST_MARKERS || (left.isEmpty() && paths.isRigid())
            : reference.rigid;
    if (planar || markers.size() < LEAST_MARKERS) {
      this.body = BodyPath.unturned(paths);
    } else if (!left.isEmpty()) {
      this.body = BodyPath.byHips(paths, left, right);
    } else {
      this.body =
          reference == null
              ? BodyPath.byShape(paths)
              : BodyPath.byShape(paths).facingAs(reference.body);
    }
  }

  private void findHips(List<String> names) {
    for (BodySite site : List.of(BodySite.HIP_FRONT, BodySite.HIP_BACK)) {
      List<Integer> onLeft = site.among(names, BodySite.Half.LEFT);
      List<Integer> onRight = site.among(names, BodySite.Half.RIGHT);
      if (!onLeft.isEmpty() && !onRight.isEmpty()) {
        left.add(onLeft.get(0));
        right.add(onRight.get(0));
      }
    }
  }

  /** Some of the trial's points within its window, bridged and on the stage. */
  public MarkerPaths paths(List<Integer> signals) {
    return MarkerPaths.of(trial, signals, window, UnitSizes.size(unit)).turn(toStage);
  }

  /** A point on the stage, or NaN if it was not measured on both sides of a fractional frame. */
  public Vec3 measured(double frame, int signal) {
    double[] place = new double[3];
    for (int axis = 0; axis < trial.signals().get(signal).width(); axis++) {
      int column = trial.firstColumn(signal) + axis;
      place[axis] = Gaps.between(f -> trial.value(f, column), trial.frames(), frame);
    }
    return toStage.apply(Vec3Math.read(place, 0)).times(UnitSizes.size(unit));
  }

  /** A place on the stage in the trial's own unit and axes. */
  public Vec3 toFile(Vec3 place) {
    return toStage.inverse().apply(place).times(1 / UnitSizes.size(unit));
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

  /** What had to be assumed. */
  public Notes notes() {
    return notes.all();
  }
}
