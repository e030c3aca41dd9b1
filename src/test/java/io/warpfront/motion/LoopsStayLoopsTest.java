package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.InputException;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.library.DistanceMatrix;
import io.warpfront.library.Hit;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.OnCpu;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths are in centimetres, unless a test says otherwise. */
class LoopsStayLoopsTest {
  private static final Clip WALK = LoopMeasures.cycle(Twins.WALK, 0);
  private static final Clip LIMP = LoopMeasures.cycle(Twins.LIMP, 0);
  private static final BlendOptions HALFWAY = BlendOptions.defaults();
  private static final LoopOptions AT_THE_KNEE =
      LoopOptions.defaults().withStart(LoopOptions.Start.KNEE);

  @Test
  void aTakeFromRestToRestIsNoLoop() {
    assertThat(Body.of(WALK).isLoop()).isTrue();
    assertThat(Body.of(Twins.WALK).isLoop()).isFalse();
    assertThat(Body.of(Twins.head(WALK, WALK.frames() - 2)).isLoop()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.5, 0.8})
  void aBlendClosesAndDoesNotDependOnWhereBStarts(double phase) {
    Clip shifted = LoopMeasures.cycle(Twins.LIMP, phase);
    Clip blend = Twins.match(WALK, shifted).blend(HALFWAY);
    LoopMeasures.of(blend).assertSeamless(1e-6);
    assertThat(Twins.worstMiss(blend, Twins.match(WALK, LIMP).blend(HALFWAY))).isLessThan(2.5);
  }

  @Test
  void aLoopBlendedWithItselfOutOfPhaseIsThatLoop() {
    ClipMatch pair = Twins.match(WALK, LoopMeasures.cycle(Twins.WALK, 0.5));
    assertThat(pair.match().distance()).isLessThan(1e-3);
    assertThat(Twins.worstMiss(pair.blend(HALFWAY.withWeight(0)), WALK)).isLessThan(1e-6);
    assertThat(Twins.worstMiss(pair.blend(HALFWAY.withCleanup(false)), WALK)).isLessThan(0.1);
    assertThat(Twins.worstMiss(pair.aligned(), Twins.startingAt(WALK, pair.aligned())))
        .isLessThan(0.1);
  }

  @Test
  void aLibraryMeasuresEachPairAsASingleMatchDoes() {
    List<Clip> clips =
        List.of(
            WALK,
            Twins.LIMP,
            LoopMeasures.cycle(Twins.LIMP, 0.4),
            restingAtItsSeam(WALK),
            restingAtItsSeam(LIMP));
    List<Item> items =
        IntStream.range(0, clips.size()).mapToObj(k -> Item.of("" + k, clips.get(k))).toList();
    Library library = Library.of(items);
    DistanceMatrix matrix = library.distances(OnCpu.MATCHER);
    for (int a = 0; a < clips.size(); a++) {
      for (Hit hit : library.nearest(OnCpu.MATCHER, items.get(a), clips.size()).hits()) {
        int b = Integer.parseInt(hit.item().name());
        double single = Twins.match(clips.get(a), clips.get(b)).match().distance();
        assertThat(hit.distance()).as("%d to %d", a, b).isCloseTo(single, within(1e-4));
        assertThat(matrix.get(a, b)).as("%d and %d", a, b).isCloseTo(single, within(1e-4));
      }
    }
  }

  /** One round on the spot, with a pause at both ends. */
  private static Clip restingAtItsSeam(Clip loop) {
    Clip still = ExportOptions.defaults().withRoot(ExportOptions.Root.IN_PLACE).apply(loop);
    return Twins.build(
        still.skeleton().joints(),
        still.frames() + 8,
        still.rate(),
        (to, frame, joint) ->
            Twins.copy(
                still,
                Math.max(0, Math.min(still.frames() - 1, frame - 4)),
                joint,
                to,
                frame,
                joint));
  }

  @Test
  void everyWayOfMixingCloses() {
    ClipMatch pair = Twins.match(WALK, LoopMeasures.cycle(Twins.LIMP, 0.4));
    for (BlendOptions.Scheme scheme : BlendOptions.Scheme.values()) {
      LoopMeasures.of(pair.blend(HALFWAY.withScheme(scheme).withCleanup(false)))
          .assertSeamless(1e-6);
    }
    LoopMeasures.of(pair.aligned()).assertSeamless(1e-6);
    assertThat(pair.aligned().frames()).isEqualTo(WALK.frames());
    Clip high = LoopMeasures.cycle(Walks.stepHigh(50), 0.7);
    BlendSpace three = BlendSpace.of(OnCpu.MATCHER, List.of(WALK, LIMP, high));
    LoopMeasures.of(three.blend(HALFWAY, 1, 1, 1)).assertSeamless(1e-6);
    ClipMatch marked =
        Twins.match(
            WALK, LIMP, ClipOptions.defaults().withAutoLandmarks(1), MatchOptions.defaults());
    LoopMeasures.of(marked.blend(HALFWAY)).assertSeamless(1e-6);
  }

  @Test
  void aBlendGoesBetweenTheCoursesOfOneSetAndElseAsADoes() {
    for (boolean foreign : new boolean[] {false, true}) {
      Clip aside = Twins.turned(LIMP, Rotation.about(1, Math.toRadians(10)));
      ClipMatch pair = Twins.match(WALK, foreign ? Rerigs.foreign(aside) : aside);
      double own = LoopMeasures.of(aside).course();
      assertThat(LoopMeasures.of(pair.blend(HALFWAY.withWeight(1))).course())
          .isCloseTo(own, within(0.01));
      LoopMeasures half = LoopMeasures.of(pair.blend(HALFWAY));
      half.assertSeamless(1e-6);
      assertThat(half.course()).isBetween(LoopMeasures.of(WALK).course() + 2, own - 2);
    }
    Clip back = Twins.turned(LIMP, Rotation.about(1, 3));
    assertThat(LoopMeasures.of(Twins.match(WALK, back).blend(HALFWAY)).course())
        .isCloseTo(LoopMeasures.of(WALK).course(), within(0.01));
  }

  @Test
  void aBlendOnTheSpotStaysThereAndOneOnASlopeClimbs() {
    ExportOptions inPlace = ExportOptions.defaults().withRoot(ExportOptions.Root.IN_PLACE);
    Clip treading = Twins.match(inPlace.apply(WALK), inPlace.apply(LIMP)).blend(HALFWAY);
    assertThat(LoopMeasures.of(treading).travel().length()).isLessThan(1e-6);
    Clip climbing = Twins.shifted(LIMP, f -> new Vec3(0, 30.0 * f / (LIMP.frames() - 1), 0));
    LoopMeasures half = LoopMeasures.of(Twins.match(WALK, climbing).blend(HALFWAY));
    half.assertSeamless(1e-6);
    assertThat(half.travel().y()).isCloseTo(15, within(1e-6));
  }

  @Test
  void aBlendWithATurningLoopTurnsByItsShare() {
    Clip turning = Rerigs.turning(LIMP, f -> Rotation.about(1, 1.0 * f / (LIMP.frames() - 1)));
    Clip blend = Twins.match(WALK, turning).blend(HALFWAY);
    Rotation turn = blend.rotation(blend.frames() - 1, 0).times(blend.rotation(0, 0).inverse());
    assertThat(turn.vector().minus(new Vec3(0, 0.5, 0)).length()).isLessThan(0.01);
    assertThat(Body.of(blend).isLoop()).isTrue();
  }

  @Test
  void aLoopThatAnExporterCutShortIsClosedAgain() {
    Clip fine = LoopMeasures.cycle(Walks.walk(120), 0.2);
    Clip cut =
        Twins.thinned(Twins.head(fine, fine.frames() - 1), 0, (fine.frames() - 2) % 4 == 0 ? 4 : 3);
    assertThat(LoopMeasures.of(cut).opening()).isGreaterThan(0.5);
    assertThat(LoopMeasures.of(Twins.match(cut, LIMP).blend(HALFWAY)).opening()).isLessThan(1e-6);
  }

  @Test
  void loopsOfDifferentTakesStartAtTheKneePass() {
    for (Clip take : List.of(Twins.WALK, Twins.LIMP, Walks.stepHigh(50))) {
      Clip loop = Loop.of(take, AT_THE_KNEE).clip();
      LoopMeasures.of(loop).assertSeamless(1e-6);
      assertThat(kneeLead(loop, 0)).isCloseTo(0, within(0.5));
      assertThat(kneeLead(loop, 2)).isGreaterThan(2);
      assertThat(Gait.of(Body.of(loop)).kneePasses()).first().matches(f -> f < 0.05);
    }
    assertThatThrownBy(() -> Loop.of(Twins.WALK, AT_THE_KNEE.withRange(35, 50)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("does not pass", "LoopOptions.withStart");
  }

  /** CMU's unit is 5.6444 cm. */
  @Slow
  @Test
  void aRealWalkAndRunStayLoops() {
    Clip walk = Loop.of(Twins.cmu("16_15"), LoopOptions.defaults().withRange(93, 233)).clip();
    Clip run = Loop.of(Twins.cmu("16_45"), LoopOptions.defaults().withRange(40, 122)).clip();
    ClipMatch pair = Twins.match(walk, run);
    List<Double> courses =
        Stream.of(walk, run).map(c -> LoopMeasures.of(c).course()).sorted().toList();
    for (double weight : new double[] {0.25, 0.5, 0.75}) {
      LoopMeasures blend = LoopMeasures.of(pair.blend(HALFWAY.withWeight(weight)));
      blend.assertSeamless(0.1 / 5.6444);
      assertThat(blend.course()).isBetween(courses.get(0), courses.get(1));
    }
    LoopMeasures.of(pair.aligned()).assertSeamless(0.1 / 5.6444);
    Clip game =
        Clips.read(
            Needs.data("data/gltf/AnimationLibrary_Godot_Standard.gltf"),
            ReadOptions.defaults().withAnimation("Walk_Loop"));
    LoopMeasures running = LoopMeasures.of(Twins.match(game, run).blend(HALFWAY.withWeight(1)));
    assertThat(running.opening()).as("metres").isLessThan(1e-4);
    assertThat(running.course()).isCloseTo(LoopMeasures.of(run).course(), within(0.05));
  }

  private static double kneeLead(Clip clip, int frame) {
    Pose pose = clip.pose(frame);
    Function<String, Vec3> apart =
        part ->
            pose.position(Twins.joint(clip, "Left" + part))
                .minus(pose.position(Twins.joint(clip, "Right" + part)));
    return apart.apply("Leg").dot(apart.apply("UpLeg").cross(RestPose.UP).direction());
  }
}
