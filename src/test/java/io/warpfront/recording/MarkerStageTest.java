package io.warpfront.recording;

import static io.warpfront.recording.TrialTwins.at;
import static io.warpfront.recording.TrialTwins.disguised;
import static io.warpfront.recording.TrialTwins.hidden;
import static io.warpfront.recording.TrialTwins.moved;
import static io.warpfront.recording.TrialTwins.names;
import static io.warpfront.recording.TrialTwins.renamed;
import static io.warpfront.recording.TrialTwins.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.examples.Trials;
import io.warpfront.examples.Walker;
import io.warpfront.format.Recordings;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.recording.internal.marker.PointKinds;
import io.warpfront.recording.internal.marker.Vertical;
import io.warpfront.shape.MatchOptions;
import io.warpfront.testing.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a trial's up, centre, heading and limbs are found. */
class MarkerStageTest {
  private static final Recording WALK = Trials.files().get("trial1.c3d");
  private static final Vec3 Z = new Vec3(0, 0, 1);

  private static RecordingSpace space(Recording... trials) {
    return RecordingSpace.of(List.of(trials), RecordingOptions.defaults(), MatchOptions.defaults());
  }

  private static Vec3 up(Recording trial) {
    MarkerTrack track = space(trial).track(trial);
    return track.staged().toFileAxes(Vertical.STAGE);
  }

  private static double degreesBetween(Vec3 one, Vec3 other) {
    return Math.toDegrees(Rotation.between(one, other).angle());
  }

  @ParameterizedTest
  @CsvSource({"0, 12", "1, -12", "0, 35", "1, 50", "1, 155"})
  void aLeaningCameraIsLevelledByTheFloor(int axis, double degrees) {
    Rotation lean = Rotation.about(axis, Math.toRadians(degrees));
    assertThat(degreesBetween(up(moved(WALK, lean::apply, "mm", "")), lean.apply(Z))).isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gait-s4-03",
        "bts-gait",
        "qualisys-gait",
        "motion-analysis-gait",
        "vicon-286-points"
      })
  void soIsOneThatFilmedARealWalk(String name) {
    Recording trial = Recordings.read(Needs.data("data/c3d/" + name + ".c3d"));
    Vec3 level = up(trial);
    assertThat(Math.max(level.y(), level.z())).isCloseTo(1, within(1e-12));
    Rotation lean = Rotation.of(new Vec3(0.4, 0.2, -0.3));
    assertThat(degreesBetween(up(moved(trial, lean::apply, "mm", "")), lean.apply(level)))
        .isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.2, 0.15, 0.6})
  void aRampIsNoLeaningCamera(double slope) {
    Recording climb = moved(WALK, place -> place.plus(Z.times(slope * place.x())), "mm", "");
    assertThat(degreesBetween(up(climb), Z)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"RHEE", "R(HEE|TOE|ANK|TIB)", "RASI", "RASI|LPSI"})
  void aLostMarkerMovesNoOther(String lost) {
    Recording twin = hidden(disguised(WALK, ""), lost, 70, 135);
    RecordingSpace space = space(WALK, twin);
    Recording one = space.measured(WALK);
    Recording other = space.measured(twin);
    int column = names(one).indexOf("LTOE.x");
    for (int frame = 0; frame < WALK.frames(); frame++) {
      for (int c = column; c < column + 3; c++) {
        assertThat(other.value(frame, c)).isCloseTo(one.value(frame, c), within(1e-3));
      }
      // The left hip stays on the left, which is +x at heading 0.
      assertThat(one.value(frame, names(one).indexOf("LASI.x")))
          .isGreaterThan(one.value(frame, names(one).indexOf("RASI.x")) + 230);
    }
  }

  @ParameterizedTest
  // The wrist has no other marker on its segment, and is lost from the start.
  @CsvSource({"RHEE, 70, 0.05", "LKNE, 200, 0.05", "LWRA, 0, 0.15"})
  void aMarkerThatIsLostForAStepFollowsItsNeighbours(String name, int from, double metres) {
    Recording twin = hidden(WALK, name, from, from + 65);
    MarkerPaths truth = space(WALK).track(WALK).paths();
    MarkerPaths bridged = space(twin).track(twin).paths();
    int marker = names(WALK).indexOf(name);
    for (int frame = from; frame <= from + 65; frame++) {
      assertThat(bridged.at(frame, marker).minus(truth.at(frame, marker)).length())
          .isLessThan(metres);
    }
  }

  /** The joints of the example figure, as a pose estimator would name them. */
  private static Recording keypoints(Clip clip, UnaryOperator<String> naming) {
    Map<String, String> joints = Map.of("Hip", "UpLeg", "Knee", "Leg", "Ankle", "Foot");
    List<Signal> signals = new ArrayList<>();
    double[] values = new double[18 * clip.frames()];
    for (String side : List.of("Left", "Right")) {
      for (String site : List.of("Hip", "Knee", "Ankle")) {
        int joint = clip.skeleton().indexOf(side + joints.get(site)).orElseThrow();
        for (int frame = 0; frame < clip.frames(); frame++) {
          Vec3Math.write(clip.pose(frame).position(joint), values, 18 * frame + 3 * signals.size());
        }
        signals.add(Signal.marker(naming.apply(side + " " + site), "cm"));
      }
    }
    return Recording.wrap(signals, values).withRate(clip.rate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"$1$3", "$1$2_$3", "body_$1$2_$3", "$3$1$2"})
  void aPoseEstimatorsPointsAreTheJointsThemselves(String form) {
    Clip clip = Walker.walk(Trials.plan(0.45, 0.45, 62), 20, 0);
    Recording points = keypoints(clip, name -> name.replaceFirst("(.)(.*) (.*)", form));
    assertThat(PointKinds.showsHips(points)).isTrue();
    Clip fitted = points.limbs();
    int knee = fitted.skeleton().indexOf("LeftLeg").orElseThrow();
    for (int frame = 0; frame < clip.frames(); frame += 9) {
      assertThat(fitted.pose(frame).position(knee).minus(at(points, frame, 1)).length())
          .isLessThan(0.01);
    }
  }

  @Test
  void anglesOfTheHipsAreNoPoints() {
    double[] angles = values(WALK);
    Arrays.setAll(
        angles,
        k -> k % 3 > 0 ? 2 : 30 * Math.sin((k - k % 66) / 600.0 + (k % 66 < 33 ? 0 : Math.PI)));
    Recording table =
        renamed(Recording.wrap(WALK.signals(), angles), it -> it.replace("ASI", "Hip"));
    assertThat(PointKinds.showsHips(table)).isFalse();
  }
}
