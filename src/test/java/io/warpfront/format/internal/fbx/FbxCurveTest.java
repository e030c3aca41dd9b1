package io.warpfront.format.internal.fbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys and layers. Each curve moves the shoulder along X, and is read four times a second. */
class FbxCurveTest extends FbxTest {
  private static final double[] SECOND = {0, 1};

  /** Version 6, with one key of each kind, and a channel that only has a default. */
  static final String OLD =
      """
      ; FBX 6.1.0 project file
      FBXHeaderExtension: { FBXVersion: 6100 }
      Objects: {
        Model: "Model::hips", "Limb" {
          Properties60: { Property: "Lcl Translation", "Lcl Translation", "A+",0,1,2 }
        }
        Model: "Model::knee", "Limb" { }
      }
      Connections: {
        Connect: "OO", "Model::hips", "Model::Scene"
        Connect: "OO", "Model::knee", "Model::hips"
      }
      Takes: {
        Take: "old" {
          LocalTime: 0,138558474000
          Model: "Model::hips" { Channel: "Transform" { Channel: "T" {
            Channel: "X" {
              Key: 0,0,L,46186158000,4,C,s
                ,92372316000,8,U,s,8,0,n,138558474000,8,U,a,n
            }
            Channel: "Y" { Default: 7 }
          } } }
        }
      }
      Version5: { Settings: { FrameRate: "2" } }
      """;

  private final FbxSample arm = FbxSample.arm();

  @Test
  void constantKeysHoldOrJumpAhead() {
    curve(SECOND, new double[] {1, 5}, FbxSample.STEP);
    assertCourse(1, 1, 1, 1, 5);
    curve(SECOND, new double[] {1, 5}, FbxSample.STEP | 0x100);
    assertCourse(1, 5, 5, 5, 5);
  }

  @Test
  void givenSlopesMakeACubic() {
    curve(SECOND, new double[] {0, 64}, FbxSample.USER, 0, 192);
    assertCourse(0, 1, 8, 27, 64);
  }

  @Test
  void aWeightStretchesItsTangentInTime() {
    // With weights 0.9 and 0.2333, the curve's middle falls at three quarters of the time.
    curve(
        SECOND,
        new double[] {0, 8},
        FbxSample.USER | 0x3000000,
        0,
        0,
        Float.intBitsToFloat(2333 << 16 | 9000));
    assertThat(place(read(arm, "2"), 3, "shoulder").x()).isCloseTo(4, within(1e-3));
  }

  /** The keys are 0, 1 and 5, at 0, 0.5 and 2 seconds. Halfway, a slope s takes s / 16 away. */
  @ParameterizedTest
  @CsvSource({
    "0x108, 0, 2, 2.33333333", // The mean of the two lines' slopes.
    "0x2108, 0, 2, 2.5", // The chord.
    "0x6108, 0, 0, 2.5", // Flat at the ends.
    "0x208, 0.5, 1, 1.16666667" // Slackened by a tension.
  })
  void automaticTangentsFollowTheNeighbours(String flags, float data, double first, double second) {
    curve(new double[] {0, 0.5, 2}, new double[] {0, 1, 5}, Integer.decode(flags), data);
    assertThat(place(read(arm, "2"), 1, "shoulder").x())
        .isCloseTo(0.5 + (first - second) / 16, within(1e-6));
  }

  @Test
  void aClampedTangentDoesNotOvershoot() {
    curve(new double[] {0, 0.5, 1}, new double[] {0, 4, 4}, 0x6108);
    assertCourse(0, 2, 4, 4, 4);
  }

  /** The keys go from 0 to 3 between the second frame and 0.625 seconds. */
  @ParameterizedTest
  @CsvSource({"C, 0, 3, 3", "K, -2, 4, 6", "R, 1, 1, 3", "M, 2, 2, 0", "A, -2, 4, 6"})
  void aCurveGoesOnPastItsKeys(char type, double before, double after, double last) {
    FbxSample.Entry curve =
        curve(new double[] {0.25, 0.625}, new double[] {0, 3}, FbxSample.LINEAR);
    curve.add("Pre-Extrapolation").add("Type", type);
    curve.add("Post-Extrapolation").add("Type", type);
    assertCourse(before, 0, 2, after, last);
  }

  @Test
  void anAxisWithoutKeysHasTheTakesValueOrElseTheModels() {
    arm.take("Held", 0, 1);
    FbxSample.Entry vector = arm.vector(arm.models.get("shoulder"), "Lcl Translation");
    arm.curve(vector.set("d|Z", 7), "X", SECOND, SECOND, FbxSample.LINEAR);
    assertAt(read(arm, "Held"), 4, "shoulder", 1, 2, 7);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 10", "1, 0, 8", "2, 0, 7", "0, 1, 6"})
  void layersAddOverrideOrAreMuted(int mode, int mute, double height) {
    arm.layer().layer.set("BlendMode", mode).set("Weight", 50).set("Mute", mute);
    arm.line("shoulder", "Lcl Translation", "Y", 0, 8);
    assertAt(read(arm, "Rise"), 4, "shoulder", 0, height, 0);
  }

  @Test
  void aLayerTurnsAndScalesByItsAnimatedWeight() {
    arm.line("elbow", "Lcl Rotation", "Z", 90, 90);
    arm.layer();
    arm.curve(
        arm.vector(arm.layer, "Weight"), "Weight", SECOND, new double[] {0, 100}, FbxSample.LINEAR);
    arm.line("elbow", "Lcl Rotation", "Y", 180, 180);
    arm.line("elbow", "Lcl Scaling", "X", 4, 4);
    assertAt(read(arm, "Rise"), 2, "wrist", 10, 4, -10);
  }

  @Test
  void newerFilesMayCountOtherTicks() {
    arm.header.add("FBXHeaderVersion", 1004);
    arm.header.add("OtherFlags").add("TCDefinition", 0);
    assertThat(read(arm, "Rise").frames()).isEqualTo(1 + 4 * FbxSample.TICKS / 141_120_000);
  }

  @Test
  void version6HasItsKeysInTheTake() {
    Clip clip = Clips.read(file("old.fbx", OLD.replace("\n", "\r\n")));
    assertThat(clip.rate()).isEqualTo(2);
    double[] course = {0, 2, 4, 4, 8, 9, 8};
    assertThat(clip.frames()).isEqualTo(course.length);
    for (int frame = 0; frame < course.length; frame++) {
      assertAt(clip, frame, "knee", course[frame], 7, 2);
    }
  }

  private FbxSample.Entry curve(double[] times, double[] values, int flags, float... data) {
    arm.take("Curve", 0, 1);
    return arm.curve(
        arm.vector(arm.models.get("shoulder"), "Lcl Translation"), "X", times, values, flags, data);
  }

  /** Checks the take that was added last. */
  private void assertCourse(double... expected) {
    Clip clip = read(arm, String.valueOf(Clips.animations(text(arm)).size() - 1));
    for (int frame = 0; frame < expected.length; frame++) {
      assertAt(clip, frame, "shoulder", expected[frame], 2, 0);
    }
  }
}
