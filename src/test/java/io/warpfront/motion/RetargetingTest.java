package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetargetingTest {
  private static final Clip LIMP = Twins.LIMP;
  private static final Clip LEGGY =
      Rerigs.stretched(
          Twins.WALK, name -> name.endsWith("Foot") ? 1.3 : name.endsWith("ToeBase") ? 1.5 : 1);
  private static final List<String> DIGITS = List.of("Thumb", "Index", "Middle", "Pinky");
  private static final LoopOptions AT_THE_KNEE =
      LoopOptions.defaults().withStart(LoopOptions.Start.KNEE);

  @TempDir Path folder;

  @Test
  void aClipOnItsOwnRigIsThatClip() {
    assertThat(Twins.worstMiss(Retargeting.onto(Twins.WALK).play(LIMP), LIMP)).isLessThan(1e-6);
    assertThat(
            Twins.worstMiss(
                Retargeting.onto(Twins.WALK).play(Twins.zUp(Twins.aPose(LIMP), 0.01)), LIMP))
        .isLessThan(1e-6);
    Clip bust = Twins.without(LIMP, ".*(Leg|Foot|ToeBase)");
    assertThat(Twins.worstMiss(Retargeting.onto(bust).play(bust), bust)).isLessThan(1e-6);
  }

  @Test
  void theCharacterKeepsItsBonesAndItsOwnMotionMakesNoDifference() {
    Clip played = Retargeting.onto(LEGGY).play(Rerigs.foreign(LIMP));
    Clip otherMotion = Clip.wrap(LEGGY.skeleton(), Twins.values(Walks.stepHigh(50)), 50);
    assertThat(Twins.values(Retargeting.onto(otherMotion).play(Rerigs.foreign(LIMP))))
        .isEqualTo(Twins.values(played));
    assertThat(played.rate()).isEqualTo(LIMP.rate());
    for (int j = 1; j < LEGGY.skeleton().size(); j++) {
      assertThat(played.offset(9, j).minus(LEGGY.skeleton().joint(j).offset()).length())
          .isLessThan(1e-9);
    }
    assertThat(
            Rerigs.widestAngle(
                played, LIMP, List.of("LeftArm>LeftForeArm", "RightForeArm>RightHand")))
        .isLessThan(0.1);
    assertThat(Measures.of(played).footSlide()).isLessThan(0.05);
  }

  @Test
  void theFloorOfTheSourcePlaysNoPartButItsStairsDo() {
    Retargeting leggy = Retargeting.onto(LEGGY);
    Clip level = leggy.play(LIMP);
    assertThat(Measures.of(level).lowest()).isBetween(0.0, 4.0);
    assertThat(Twins.worstMiss(leggy.play(Twins.shifted(LIMP, f -> new Vec3(0, -70, 0))), level))
        .isLessThan(1e-6);
    Clip raised =
        leggy.play(Twins.shifted(LIMP, f -> new Vec3(0, 40 * Ease.between(90, 110, f), 0)));
    int last = LIMP.frames() - 1;
    assertThat(raised.offset(last, 0).y() - level.offset(last, 0).y()).isBetween(40.0, 50.0);
    Clip lowered =
        leggy.play(
            Twins.shifted(LIMP, f -> new Vec3(0, -40 * Ease.between(last - 15, last, f), 0)));
    assertThat(lowered.offset(last, 0).y() - level.offset(last, 0).y()).isBetween(-50.0, -40.0);
  }

  @Test
  void aLoopStaysOneOnItsCourseAndInPhase() {
    Clip loop = Twins.turned(Loop.of(LIMP, AT_THE_KNEE).clip(), Rotation.about(1, 0.7));
    LoopMeasures played = LoopMeasures.of(Retargeting.onto(LEGGY).play(loop));
    played.assertSeamless(1e-6);
    assertThat(played.course()).isCloseTo(LoopMeasures.of(loop).course(), within(0.01));
    assertThat(Gait.of(Body.of(played.clip())).kneePasses()).singleElement().matches(f -> f < 0.1);
    Clip treading = ExportOptions.defaults().withRoot(ExportOptions.Root.IN_PLACE).apply(loop);
    assertThat(LoopMeasures.of(Retargeting.onto(LEGGY).play(treading)).travel().length())
        .isLessThan(1e-6);
  }

  @Test
  void travelOnARootBoneStaysOnOne() {
    Retargeting rigged = Retargeting.onto(Twins.underDummy(LEGGY));
    int last = LIMP.frames() - 1;
    Clip carried = rigged.play(Twins.underRootBone(LIMP, false));
    assertThat(carried.offset(last, 0).minus(carried.offset(0, 0)).length()).isGreaterThan(200);
    Clip plain = rigged.play(LIMP);
    assertThat(plain.offset(last, 0)).isEqualTo(plain.offset(0, 0));
  }

  @Test
  void flatHandsRelaxTowardsThePalmWhichEverWayThatRests() {
    Clip palmsDown = withHands(LEGGY, 0);
    Clip played = Retargeting.onto(palmsDown).play(LIMP);
    for (String side : List.of("Left", "Right")) {
      double curl = played.rotation(40, Twins.joint(played, side + "HandIndex2")).vector().z();
      assertThat(side.equals("Left") ? -curl : curl).isBetween(0.3, 0.8);
    }
    Clip palmsForward =
        Twins.rerigged(
            palmsDown,
            Rotation.IDENTITY,
            1,
            j ->
                Rotation.about(
                    0, palmsDown.skeleton().joint(j).name().contains("Hand") ? -1.5 : 0));
    assertThat(Twins.worstMiss(Retargeting.onto(palmsForward).play(LIMP), played)).isLessThan(0.01);
  }

  @Test
  void capturedFingersAreTakenOver() {
    Clip fists = Rerigs.foreign(withHands(LIMP, 1.1));
    Clip played = Retargeting.onto(withHands(LEGGY, 0)).play(fists);
    for (String side : List.of("Left", "Right")) {
      assertThat(played.rotation(40, Twins.joint(played, side + "HandMiddle2")).vector().z())
          .isCloseTo(side.equals("Left") ? -1.1 : 1.1, within(0.01));
    }
  }

  /** The heights are shares of the character's, as three.js skins its mesh. */
  @Slow
  @Test
  void realCharactersStandOnTheirSoles() throws IOException, InterruptedException {
    Needs.installed(
        Files.isDirectory(Path.of("node_modules/gltf-validator")), "npm's gltf-validator");
    List<String> command =
        new ArrayList<>(
            List.of(Needs.program("node").toString(), "src/test/resources/gltf/soles.js"));
    Map<String, Clip> walks = new LinkedHashMap<>();
    Stream.of("02_01", "35_01", "07_05").forEach(name -> walks.put(name, Twins.cmu(name)));
    for (String name :
        List.of(
            "AnimationLibrary_Godot_Standard.gltf",
            "RobotExpressive.glb",
            "cesium_man.gltf",
            "RiggedFigure.glb")) {
      Retargeting character =
          Retargeting.onto(Clips.readCharacter(Needs.data("data/gltf/" + name)));
      Map<String, Clip> played = new LinkedHashMap<>(walks);
      played.replaceAll((key, walk) -> character.play(walk));
      command.add(folder.resolve(name + ".glb").toString());
      Clips.writeAnimations(played, folder.resolve(name + ".glb"));
    }
    Process node = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(node.waitFor()).as(output).isZero();
    JsonNode characters = new ObjectMapper().readTree(output.substring(output.indexOf("[{")));
    assertThat(characters).hasSize(4);
    for (JsonNode character : characters) {
      // Three of the files come with such weights.
      assertThat(character.get("errors"))
          .allMatch(code -> code.asText().equals("ACCESSOR_WEIGHTS_NON_NORMALIZED"));
      walks.forEach(
          (name, walk) -> assertPlantedOnTheFloor(character.get("soles").get(name), walk));
    }
  }

  /** A foot is planted while the capture's ankle or ball is slower than a fifth of its hips. */
  private static void assertPlantedOnTheFloor(JsonNode soles, Clip walk) {
    double pace = Measures.of(walk).travel() / walk.frames();
    List<Double> planted = new ArrayList<>();
    for (int k = 1; k < soles.size() - 1; k++) {
      Pose before = walk.pose(4 * k - 2);
      Pose after = walk.pose(4 * k + 2);
      List<Double> heights = soles.get(k).valueStream().map(JsonNode::asDouble).sorted().toList();
      long standing =
          Stream.of("l", "r")
              .filter(
                  side ->
                      Stream.of("foot", "toes")
                          .map(part -> Twins.joint(walk, side + part))
                          .anyMatch(
                              j ->
                                  after.position(j).minus(before.position(j)).length() / 4
                                      < pace / 5))
              .count();
      planted.addAll(heights.subList(0, (int) Math.max(1, standing)));
    }
    assertThat(planted.size()).isGreaterThan(50);
    assertThat(planted.stream().mapToDouble(Math::abs).max().orElseThrow()).isLessThan(0.015);
  }

  /** With a thumb and three fingers on each hand, palms down, and each finger joint bent so far. */
  private static Clip withHands(Clip clip, double bend) {
    List<Joint> joints = new ArrayList<>(clip.skeleton().joints());
    for (String side : List.of("Left", "Right")) {
      double out = side.equals("Left") ? 1 : -1;
      for (String digit : DIGITS) {
        boolean thumb = digit.equals("Thumb");
        for (int bone = 1; bone <= 3; bone++) {
          Vec3 offset =
              bone > 1
                  ? new Vec3(3 * out, 0, thumb ? 2 : 0)
                  : new Vec3((thumb ? 3 : 9) * out, 0, 4 - 2 * DIGITS.indexOf(digit));
          int parent = bone > 1 ? joints.size() - 1 : Twins.joint(clip, side + "Hand");
          joints.add(
              Joint.of(side + "Hand" + digit + bone, parent, offset, joints.get(1).channels()));
        }
      }
    }
    return Twins.build(
        joints,
        clip.frames(),
        clip.rate(),
        (to, f, j) -> {
          if (j < clip.skeleton().size()) {
            Twins.copy(clip, f, j, to, f, j);
          } else {
            to.setRotation(
                f, j, Rotation.about(2, joints.get(j).name().startsWith("Left") ? -bend : bend));
          }
        });
  }
}
