package io.warpfront.motion;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.bench.FootSlide;
import io.warpfront.motion.internal.body.RestPose;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.testing.Needs;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealBlendTest {
  private static final BlendOptions HALFWAY = BlendOptions.defaults();

  @Test
  void walksBlendWithoutSlidePopOrSinking() {
    List<List<Clip>> trials = FootSlide.realPairs(Needs.data("data/cmu"));
    double captured = 0;
    double blended = 0;
    for (List<Clip> two : trials) {
      ClipMatch pair = Twins.match(two.get(0), two.get(1));
      Measures a = Measures.of(pair.a().clip());
      Measures b = Measures.of(pair.b().clip());
      Measures blend = Measures.of(pair.blend(HALFWAY));
      String name = two.get(0).name() + " with " + two.get(1).name();

      captured += (a.footSlide() + b.footSlide()) / 2;
      blended += blend.footSlide();
      assertThat(blend.kneeJolt()).as(name).isLessThan(Math.max(a.kneeJolt(), b.kneeJolt()));
      assertThat(blend.lowest()).as(name).isGreaterThan(Math.min(a.lowest(), b.lowest()) - 0.01);
      assertBetween(name, Measures::seconds, 0, a, blend, b);
      assertBetween(name, Measures::travel, 0.5, a, blend, b);
      for (String joint : List.of("lowerback", "lhumerus", "rradius", "ltibia")) {
        int index = Twins.joint(blend.clip(), joint);
        assertBetween(name + joint, clip -> clip.meanAngle(index), Math.toRadians(2), a, blend, b);
      }
    }
    assertThat(blended).isLessThan(captured).isLessThan(0.09 * trials.size());
  }

  @Test
  void theEndsAreTheCapturesOfDifferentPeople() {
    Clip a = Twins.cmu("16_17");
    Clip b = Twins.cmu("02_01");
    ClipMatch pair = Twins.match(a, b);

    Clip end = pair.blend(HALFWAY.withWeight(1));

    assertThat(Twins.worstMiss(pair.blend(HALFWAY.withWeight(0)), a)).isLessThan(1e-6);
    Rotation turn = end.rotation(0, 0).times(b.rotation(0, 0).inverse());
    assertThat(turn.apply(RestPose.UP).y()).isGreaterThan(1 - 1e-12);
    Vec3 start = Vec3Math.with(a.offset(0, 0), 1, b.offset(0, 0).y());
    Clip moved =
        Twins.build(
            b.skeleton().joints(),
            b.frames(),
            b.rate(),
            (to, f, j) -> {
              to.setRotation(f, j, j == 0 ? turn.times(b.rotation(f, 0)) : b.rotation(f, j));
              to.setOffset(f, 0, start.plus(turn.apply(b.offset(f, 0).minus(b.offset(0, 0)))));
            });
    assertThat(Twins.worstMiss(end, moved)).isLessThan(1e-6);
    assertThat(end.skeleton().columns()).isEqualTo(a.skeleton().columns());
  }

  @ParameterizedTest
  @ValueSource(strings = {"05_20", "05_01"})
  void dancesThatCrossGimbalLockDoNotFlip(String other) {
    ClipMatch pair = Twins.match(Twins.cmu("05_06"), Twins.cmu(other));
    Measures a = Measures.of(pair.a().clip());
    Measures b = Measures.of(pair.b().clip());

    for (double weight : new double[] {0.25, 0.5, 0.75}) {
      Measures blend = Measures.of(pair.blend(HALFWAY.withWeight(weight)));
      for (int joint = 0; joint < a.clip().skeleton().size(); joint++) {
        double own = Math.max(a.widestStep(joint), b.widestStep(joint));
        assertThat(blend.widestStep(joint))
            .as("%s at weight %s", a.clip().skeleton().joint(joint), weight)
            .isLessThan(own + Math.toRadians(5));
      }
    }
  }

  @Test
  void aDropoutDoesNotWreckARun() {
    Measures blend =
        Measures.of(Twins.match(Twins.cmu("09_10"), Twins.cmu("09_01")).blend(HALFWAY));

    for (int frame = 1; frame < blend.clip().frames(); frame++) {
      assertThat(blend.root(frame).minus(blend.root(frame - 1)).length()).isBetween(0.2, 1.0);
    }
    assertThat(blend.widestStep()).isLessThan(Math.toRadians(25));
  }

  private static void assertBetween(
      String name, ToDoubleFunction<Measures> measure, double slack, Measures... clips) {
    double a = measure.applyAsDouble(clips[0]);
    double b = measure.applyAsDouble(clips[2]);
    assertThat(measure.applyAsDouble(clips[1]))
        .as(name)
        .isBetween(Math.min(a, b) - slack, Math.max(a, b) + slack);
  }
}
