package io.warpfront.examples;

import io.warpfront.format.Recordings;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Generates the example trials: the walking figure in a marker suit, as a laboratory records it.
 */
public final class Trials {
  private static final double RATE = 100;
  private static final double MILLIMETRES = 10;

  /** A marker on a joint's bone: so many centimetres outwards, up and forwards in the rest pose. */
  private record Mount(String name, String joint, double out, double up, double forward) {}

  /** The lower body of Plug-in Gait, with shoulders, elbows and wrists. */
  private static final List<Mount> MOUNTS =
      List.of(
          new Mount("ASI", "Hips", 12.5, 1.5, 5),
          new Mount("PSI", "Hips", 5, 1.5, -11),
          new Mount("THI", "UpLeg", 8, -24, 1),
          new Mount("KNE", "Leg", 5.5, 0, 0),
          new Mount("TIB", "Leg", 5, -22, 1),
          new Mount("ANK", "Foot", 4, 0, 0),
          new Mount("HEE", "Foot", 0, -4, -6),
          new Mount("TOE", "Foot", 0, -5, 14),
          new Mount("SHO", "Arm", 0, 4.5, 0),
          new Mount("ELB", "ForeArm", 0, 3, 0),
          new Mount("WRA", "Hand", 0, 2, 0));

  private Trials() {}

  /** Writes the trials into {@code examples}. */
  public static void main(String[] args) {
    files().forEach((name, trial) -> Recordings.write(trial, Path.of("examples", name)));
  }

  /** The trials by file name. The second walks back, more slowly and unevenly, and has gaps. */
  public static Map<String, Recording> files() {
    Recording back = record(plan(0.5, 0.62, 54), 0.3, Math.PI);
    return Map.of(
        "trial1.c3d", record(plan(0.45, 0.45, 62), 0, 0),
        "trial2.c3d", hidden(hidden(back, "LHEE", 96, 104), "RWRA", 180, 205));
  }

  /** Eleven steps, of which the left and the right may take different times. */
  public static Footsteps plan(double left, double right, double length) {
    Footsteps plan = new Footsteps();
    for (int step = 0; step < 11; step++) {
      plan.step(step == 0 ? 0.75 * length : length, step % 2 == 0 ? left : right, 2);
    }
    return plan;
  }

  /**
   * The middle of a walk, in millimetres with z up, and with the true events of its feet.
   *
   * @param heading the direction of the walk, in radians from the x axis
   */
  public static Recording record(Footsteps plan, double limp, double heading) {
    Clip clip = Walker.walk(plan, RATE, limp);
    Rotation toLaboratory =
        Rotation.about(2, heading + Math.PI / 2).times(Rotation.about(0, Math.PI / 2));
    List<Signal> signals = new ArrayList<>();
    double[] values = new double[clip.frames() * 6 * MOUNTS.size()];
    for (int frame = 0, k = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      for (int side = 0; side < 2; side++) {
        for (Mount mount : MOUNTS) {
          int joint = mount.joint().equals("Hips") ? 0 : Figure.joint(side, mount.joint());
          Vec3 offset = new Vec3(Figure.outward(side) * mount.out(), mount.up(), mount.forward());
          Vec3 place =
              toLaboratory.apply(pose.position(joint).plus(pose.orientation(joint).apply(offset)));
          for (int axis = 0; axis < 3; axis++) {
            values[k++] = Math.rint(100 * MILLIMETRES * place.get(axis)) / 100;
          }
          if (frame == 0) {
            signals.add(Signal.marker("LR".charAt(side) + mount.name(), "mm"));
          }
        }
      }
    }
    List<Event> events = events(plan, clip.frames());
    List<Event> strikes =
        events.stream().filter(event -> event.name().equals("Left Foot Strike")).toList();
    int from = (int) strikes.get(1).frame() - 20;
    int to = (int) strikes.get(3).frame() + 20;
    return Recording.wrap(signals, values).withEvents(events).crop(from, to).withRate(RATE, 0);
  }

  private static List<Event> events(Footsteps plan, int frames) {
    List<Event> events = new ArrayList<>();
    for (int tenth = 1; tenth < 10 * frames; tenth++) {
      for (int side = 0; side < 2; side++) {
        boolean before = plan.airborne(side, (tenth - 1) / (10 * RATE)) > 0;
        if (before != plan.airborne(side, tenth / (10 * RATE)) > 0) {
          events.add(
              new Event(
                  (side == 0 ? "Left" : "Right") + " Foot " + (before ? "Strike" : "Off"),
                  tenth / 10.0));
        }
      }
    }
    return events;
  }

  /** The trial with one marker out of the cameras' sight for some frames. */
  private static Recording hidden(Recording trial, String marker, int from, int to) {
    int signal = trial.signals().indexOf(Signal.marker(marker, "mm"));
    double[] values = new double[trial.frames() * trial.columns()];
    for (int k = 0; k < values.length; k++) {
      int frame = k / trial.columns();
      int column = k % trial.columns();
      values[k] =
          column / 3 == signal && frame >= from && frame <= to
              ? Double.NaN
              : trial.value(frame, column);
    }
    return Recording.wrap(trial.signals(), values).withRate(RATE).withEvents(trial.events());
  }
}
