package io.warpfront.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.examples.GameRig;
import io.warpfront.examples.Walks;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Twins;
import io.warpfront.motion.Vec3;
import io.warpfront.report.internal.match.ClipScene;
import io.warpfront.report.internal.match.Scene;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class ClipReportTest {
  private static final Clip WALK = Walks.walk(20);
  private static final Clip LIMP = Walks.limp(20);
  private static final MatchOptions PLAIN = MatchOptions.defaults();

  @AutoClose
  final Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU));

  @TempDir Path folder;

  @Test
  void aPairOf400FramesIsWholeAndUnderThreeMegabytes() throws IOException {
    WrittenPage page = page(pair(Walks.walk(74), Walks.limp(60), PLAIN));

    assertThat(page.doubles("/scene/a/frames")).hasSizeGreaterThan(400);
    assertThat(page.doubles("/scene/b/frames")).hasSizeGreaterThan(400);
    assertThat(page.size()).isLessThan(3_000_000);
    assertThat(page.notes()).doesNotContain("Thinned");
  }

  @Test
  void figuresStandAsInTheFilesOwnFramesWhateverTheRangeAndRate() throws IOException {
    Clip fast = Walks.limp(50);
    ClipMatch pair = pair(WALK, fast, PLAIN.withRangeA(10, 70).withRangeB(80, 260));
    BlendOptions asked = BlendOptions.defaults().withWeight(0.3);

    WrittenPage page = WrittenPage.of(Report.of(matcher, pair).withBlend(asked), folder);

    assertThat(page.doubles("/scene/b/frames")).startsWith(80).endsWith(260);
    assertThat(page.number("/scene/blends/1/weight")).isEqualTo(0.3);
    assertAnkleIsWhereTheClipHasIt(page, "/scene/a", WALK);
    assertAnkleIsWhereTheClipHasIt(page, "/scene/b", fast);
    assertAnkleIsWhereTheClipHasIt(page, "/scene/blends/1", pair.blend(asked));
    assertThat(page.doubles("/scene/clocks/0")).startsWith(0).endsWith(60 / 20.0);
    assertThat(page.doubles("/scene/clocks/1")).startsWith(0).endsWith(180 / 50.0);
  }

  @Test
  void aZUpClipInAnotherUnitLooksLikeItsTwin() throws IOException {
    WrittenPage page = page(pair(Twins.zUp(WALK, 0.01), WALK, PLAIN));

    assertThat(page.shorts("/scene/a/offsets"))
        .containsExactly(page.shorts("/scene/b/offsets"), within(1.5));
    assertThat(page.floats("/scene/a/root"))
        .containsExactly(page.floats("/scene/b/root"), within(1e-4));
    assertThat(page.floats("/scene/feet/a/left"))
        .containsExactly(page.floats("/scene/feet/b/left"), within(1e-3));
  }

  @Test
  void eachSchemeHasTheFootSlideOfItsOwnBlend() throws IOException {
    ClipMatch guided =
        ClipMatch.of(matcher, WALK, LIMP, ClipOptions.defaults().withAutoLandmarks(3), PLAIN);
    ClipMatch free = pair(WALK, LIMP, PLAIN);
    BlendOptions cleaned = BlendOptions.defaults();
    BlendOptions plain = cleaned.withCleanup(false);

    WrittenPage page = page(guided);

    assertSlide(page, "a", WALK);
    assertSlide(page, "b", LIMP);
    assertSlide(page, "linear/plain", free.blend(plain.withScheme(BlendOptions.Scheme.LINEAR)));
    assertSlide(page, "unwarped/plain", free.blend(plain.withScheme(BlendOptions.Scheme.UNWARPED)));
    assertSlide(page, "warped/plain", free.blend(plain));
    assertSlide(page, "guided/plain", guided.blend(plain));
    assertSlide(page, "guided/cleaned", guided.blend(cleaned));
    assertThat(page.data().at("/scene/feet/byTime").asBoolean()).isFalse();
  }

  @Test
  void feetThatGoNowhereArePlottedAgainstTime() throws IOException {
    WrittenPage page = page(pair(WALK, LIMP, PLAIN.withRangeA(0, 20).withRangeB(10, 40)));

    double[] left = page.floats("/scene/feet/b/left");
    assertThat(left[left.length - 2]).isEqualTo(30 / 20.0);
  }

  @Test
  void aSkeletonWithoutKnownLegsPlaysWithoutFootTrajectories() throws IOException {
    Clip creature = Twins.without(WALK, ".*(Leg|Foot|ToeBase)");

    WrittenPage page = page(pair(creature, creature, PLAIN));

    assertThat(page.data().at("/scene/feet").isNull()).isTrue();
    assertThat(page.notes()).contains("No foot trajectories", Setting.KNEES.toString());
    assertThat(page.doubles("/scene/blends/0/frames")).hasSize(WALK.frames());
  }

  @Test
  void namesTheLimbsByWhichDifferentRigsWereMatched() throws IOException {
    Path file = folder.resolve("rigs.html");
    Clip other = Twins.without(GameRig.of(WALK), "ball_.");

    Report.of(matcher, pair(WALK, other, PLAIN)).write(file);

    assertThat(Files.readString(file))
        .contains("Limbs matched: left thigh, left shin")
        .doesNotContain("Joints matched");
  }

  @Test
  void markersAndStrayEndSitesAreNotDrawnAsBones() throws IOException {
    List<Joint> joints = new ArrayList<>(WALK.skeleton().joints());
    joints.add(Joint.of("BesideTheSpine", 1, new Vec3(30, 0, 0), List.of()));
    joints.add(
        Joint.of(
            "FarFromTheHead",
            WALK.skeleton().indexOf("Head").orElseThrow(),
            new Vec3(300, 0, 0),
            List.of()));
    int columns = WALK.skeleton().columns();
    double[] values = new double[WALK.frames() * columns];
    Arrays.setAll(values, k -> WALK.value(k / columns, k % columns));
    joints.set(0, joints.get(0).withEndSite(new Vec3(300, 0, 0)));
    Clip marked = Clip.wrap(Skeleton.of(joints), values, WALK.rate());

    WrittenPage page = page(pair(marked, WALK, PLAIN));

    assertThat(page.data().at("/scene/figureA")).isEqualTo(page.data().at("/scene/figureB"));
    assertThat(page.notes()).contains("markers");
  }

  @Test
  void posesBeyondThePagesBudgetAreThinnedAndThePageSaysSo() {
    ClipMatch pair = pair(WALK, LIMP, PLAIN);

    Scene scene = ClipScene.of(matcher, pair, BlendOptions.defaults(), 20_000);

    int withoutFeet = scene.data().put("feet", null).put("clocks", null).toScript().length();
    assertThat(withoutFeet).isBetween(20_000, 20_000 * 4 / 3 + 5_000);
    assertThat(scene.notes()).anyMatch(note -> note.contains("hold 1 frame in 5"));
  }

  /** The page's lengths are in statures, so directions are compared. */
  private static void assertAnkleIsWhereTheClipHasIt(WrittenPage page, String take, Clip clip) {
    double[] frames = page.doubles(take + "/frames");
    double[] offsets = page.shorts(take + "/offsets");
    int ankle = (int) page.number("/scene/figureA/feet/0");
    for (int row = 0; row < frames.length; row++) {
      Pose pose = clip.pose((int) frames[row]);
      Vec3 leg =
          pose.position(clip.skeleton().indexOf("LeftFoot").orElseThrow()).minus(pose.position(0));
      int at = row * (offsets.length / frames.length) + 3 * ankle;
      Vec3 drawn = new Vec3(offsets[at], offsets[at + 1], offsets[at + 2]);
      assertThat(drawn.direction().minus(leg.direction()).length()).isLessThan(1e-3);
    }
  }

  private static void assertSlide(WrittenPage page, String panel, Clip clip) {
    assertThat(page.number("/scene/feet/" + panel + "/slide"))
        .as(panel)
        .isCloseTo(Gait.of(Body.of(clip)).footSlide(), within(1e-4));
  }

  private ClipMatch pair(Clip a, Clip b, MatchOptions options) {
    return ClipMatch.of(matcher, a, b, ClipOptions.defaults(), options);
  }

  private WrittenPage page(ClipMatch pair) throws IOException {
    return WrittenPage.of(Report.of(matcher, pair), folder);
  }
}
