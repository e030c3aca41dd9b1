package io.warpfront.motion;

import static io.warpfront.motion.Twins.WALK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import io.warpfront.bench.CrossRig;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.Clips;
import io.warpfront.shape.MatchOptions;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimbFindingTest {
  private static final Map<String, Integer> PARTS = parts(WALK, ClipOptions.defaults());

  static Stream<Named<UnaryOperator<Clip>>> misnamings() {
    return Stream.of(
        named("numbers", Rerigs::numbered),
        named("numbers, Z up", clip -> Rerigs.numbered(Twins.zUp(clip, 0.01))),
        named("sides exchanged", clip -> exchanged(clip, "Left", "Right")),
        named(
            "the arms' sides exchanged",
            clip ->
                Twins.renamed(
                    clip,
                    name ->
                        name.matches(".*(Arm|Hand)") ? exchanged(name, "Left", "Right") : name)),
        named(
            "arms called legs",
            clip ->
                exchanged(
                    exchanged(exchanged(clip, "tForeArm", "tLeg"), "tArm", "tUpLeg"),
                    "Hand",
                    "Foot")),
        named(
            "each name one joint too high",
            clip ->
                Twins.renamed(
                    clip,
                    name ->
                        name.replace("Hand", "Mitt")
                            .replace("ForeArm", "Hand")
                            .replace("tArm", "tForeArm")
                            .replace("Shoulder", "Arm"))));
  }

  @Test
  void takesTheUsualNamesAtTheirWord() {
    assertThat(PARTS)
        .hasSize(15)
        .containsEntry("left hip", Twins.joint(WALK, "LeftUpLeg"))
        .containsEntry("right toe", Twins.joint(WALK, "RightToeBase"))
        .containsEntry("left shoulder", Twins.joint(WALK, "LeftArm"))
        .containsEntry("right wrist", Twins.joint(WALK, "RightHand"))
        .containsEntry("head", Twins.joint(WALK, "Head"));
  }

  @ParameterizedTest
  @MethodSource("misnamings")
  void goesByTheShapeWhereNamesSayNothingOrLie(UnaryOperator<Clip> misnaming) {
    Clip twin = misnaming.apply(WALK);

    ClipMatch pair = Twins.match(WALK, twin);

    assertThat(parts(twin, ClipOptions.defaults())).isEqualTo(PARTS);
    assertThat(pair.match().distance()).isLessThan(1e-5);
    assertThat(pair.space().joints()).hasSize(16);
    assertThat(pair.notes()).anyMatch(note -> note.contains("by their places"));
  }

  @Test
  void saysWhenLeftAndRightAreExchanged() {
    Body body = Body.of(exchanged(WALK, "Left", "Right"));

    assertThat(body.notes()).singleElement().asString().contains("left and right seem exchanged");
    assertThat(Anatomy.of(body).side(Twins.joint(WALK, "LeftHand"))).isEqualTo(Anatomy.Side.LEFT);
    assertThat(Gait.of(body).kneePasses()).isEqualTo(Gait.of(Body.of(WALK)).kneePasses());
  }

  @Test
  void seesPastTwistJointsAndProps() {
    Clip twisted = WALK;
    for (String joint :
        List.of("LeftLeg", "RightLeg", "LeftForeArm", "RightForeArm", "LeftHand", "RightHand")) {
      twisted = Rerigs.split(twisted, joint, joint + "Half");
    }
    Clip armed = Rerigs.withExtra(twisted, "RightHand", "Spear", new Vec3(0, 0, 150), 0.3);
    Clip tailed = Rerigs.withExtra(armed, "Hips", "Tail", new Vec3(0, 0, -60), 0.5);

    Map<String, Integer> found = parts(Rerigs.numbered(tailed), ClipOptions.defaults());

    PARTS.forEach(
        (part, joint) ->
            assertThat(found)
                .containsEntry(part, Twins.joint(tailed, WALK.skeleton().joint(joint).name())));
  }

  @Test
  void takesNoQuadrupedForAPerson() {
    IntFunction<Rotation> onAllFours =
        j ->
            Rotation.about(0, WALK.skeleton().joint(j).name().matches("Spine.*") ? Math.PI / 2 : 0);
    Clip rest = Twins.rerigged(WALK, Rotation.IDENTITY, 1, onAllFours);
    Clip beast = Clip.wrap(rest.skeleton(), Twins.values(WALK), 30);

    assertThat(Body.of(Rerigs.numbered(beast)).hasLegs()).isFalse();
  }

  @Test
  void aMapTellsTheLimbsThatNeitherNamesNorShapeDo() {
    Clip legs = Rerigs.numbered(Twins.without(WALK, ".*(Shoulder|Arm|Hand)"));
    int knee = Twins.joint(Twins.without(WALK, ".*(Shoulder|Arm|Hand)"), "LeftLeg");
    int other = Twins.joint(Twins.without(WALK, ".*(Shoulder|Arm|Hand)"), "RightLeg");
    ClipOptions byJoints =
        ClipOptions.defaults()
            .withMap(Map.of("n" + knee, "LeftLeg", "n" + other, "RightLeg", "Rumpf", "Spine"));
    ClipOptions byWords =
        ClipOptions.defaults().withMap(Map.of("n" + knee, "left knee", "n" + other, "Right knee"));

    assertThatThrownBy(() -> Twins.match(WALK, legs))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no pair of legs", Setting.MAP.toString());
    assertThat(parts(legs, byWords))
        .containsEntry("left knee", knee)
        .containsEntry("right ankle", other + 1);
    for (ClipMatch pair :
        List.of(
            Twins.match(WALK, legs, byJoints, MatchOptions.defaults()),
            Twins.match(legs, WALK, byJoints, MatchOptions.defaults()))) {
      assertThat(pair.space().joints()).hasSize(6);
      assertThat(pair.match().warp().at(70)).isCloseTo(70, within(0.1));
      assertThat(pair.notes()).anyMatch(note -> note.endsWith("no clip has: Rumpf"));
    }
  }

  @Test
  void findsTheLimbsOfRealRigsWithAndWithoutTheirNames() throws IOException {
    List<String[]> rows =
        Files.readAllLines(Needs.data("data/limbs.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[1].equals("humanoid"))
            .toList();
    assertThat(rows).hasSize(16);
    for (String[] row : rows) {
      Clip named = Clips.read(Needs.data("data/" + row[0]));
      for (Clip clip : List.of(named, Rerigs.numbered(named))) {
        Map<String, Integer> found = parts(clip, ClipOptions.defaults());
        for (int k = 0; k < CrossRig.PARTS.size(); k++) {
          assertThat(found)
              .as(row[0])
              .containsEntry(CrossRig.PARTS.get(k), Twins.joint(named, row[2 + k]));
        }
      }
    }
  }

  private static Map<String, Integer> parts(Clip clip, ClipOptions options) {
    return Anatomy.of(Body.of(clip, options)).parts();
  }

  private static Clip exchanged(Clip clip, String one, String other) {
    return Twins.renamed(clip, name -> exchanged(name, one, other));
  }

  private static String exchanged(String name, String one, String other) {
    return name.contains(one) ? name.replace(one, other) : name.replace(other, one);
  }
}
