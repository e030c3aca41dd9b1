package io.warpfront.library;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.bench.InsideAccuracy;
import io.warpfront.curve.InputException;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import io.warpfront.shape.Shapes;
import io.warpfront.testing.Needs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AverageTest {
  private static Clip cmu(String trial) {
    return Clips.read(Needs.data("data/cmu/" + trial + ".amc"));
  }

  @Test
  void retimedCopiesOfAGeneratedClipAverageToIt() {
    assertRecovered(Walks.stepLow(40));
  }

  @Test
  void retimedCopiesOfACaptureAverageToIt() {
    assertRecovered(cmu("16_21"));
  }

  private static void assertRecovered(Clip clip) {
    List<Clip> copies =
        Stream.of(-0.6, -0.3, 0.3, 0.6).map(strength -> retimed(clip, strength)).toList();

    Average average = mean(copies);

    assertThat(average.energies())
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
    double plain = degreesFromNearestPose(plainAverage(copies), clip);
    assertThat(plain).isGreaterThan(2);
    assertThat(degreesFromNearestPose(average.clip().orElseThrow(), clip)).isLessThan(plain / 5);
  }

  @Test
  void theMeanOfRealWalksWalks() {
    List<Clip> walks =
        Stream.of("16_15", "16_21", "16_47", "35_01", "02_01").map(AverageTest::cmu).toList();

    Average average = mean(walks);

    Clip mean = average.clip().orElseThrow();
    assertThat(average.energies()).hasSizeGreaterThan(2);
    assertThat(gait(mean).footSlide()).isLessThan(0.1);
    List<ToDoubleFunction<Clip>> measures =
        List.of(AverageTest::speed, AverageTest::strideFrames, AverageTest::kneeSwing);
    for (ToDoubleFunction<Clip> measure : measures) {
      DoubleSummaryStatistics range = walks.stream().mapToDouble(measure).summaryStatistics();
      assertThat(measure.applyAsDouble(mean)).isBetween(0.95 * range.getMin(), range.getMax());
    }
  }

  @Test
  void takesTheMostCommonRateAndLeavesOutWhatDoesNotFit() {
    List<Item> items =
        List.of(
            Item.of("odd rate", Walks.walk(20)),
            Items.segment("line", 1),
            Item.of("walk", Walks.walk(15)),
            Item.of("step", Walks.stepLow(15)));

    Average average = Library.of(items).mean(MATCHER);

    assertThat(average.clip().orElseThrow().rate()).isEqualTo(15);
    assertThat(average.matches().keySet()).containsExactly("odd rate", "walk", "step");
    assertThat(average.leftOut()).containsOnlyKeys("line");
    assertThat(average.execution()).isPresent();
  }

  @Test
  void refusesLandmarksAndClosedClips() {
    Library clips = Library.of(List.of(Item.of("walk", Walks.walk(15))));
    for (Library library :
        List.of(
            clips.withClipOptions(ClipOptions.defaults().withAutoLandmarks(1)),
            clips.withMatchOptions(DEFAULTS.withClosed(true)))) {
      assertThatThrownBy(() -> library.mean(MATCHER)).isInstanceOf(InputException.class);
    }
  }

  private static Average mean(List<Clip> clips) {
    return Library.of(
            IntStream.range(0, clips.size()).mapToObj(k -> Item.of("" + k, clips.get(k))).toList())
        .mean(MATCHER);
  }

  private static Clip retimed(Clip clip, double strength) {
    DoubleUnaryOperator timing = Shapes.retiming(strength, 2);
    return InsideAccuracy.retimed(
        clip, clip.frames(), t -> (clip.frames() - 1) * timing.applyAsDouble(t), 0);
  }

  private static Clip plainAverage(List<Clip> clips) {
    Clip first = clips.get(0);
    int columns = first.skeleton().columns();
    double[] values = new double[first.frames() * columns];
    Arrays.setAll(
        values,
        k ->
            clips.stream().mapToDouble(it -> it.value(k / columns, k % columns)).sum()
                / clips.size());
    return Clip.wrap(first.skeleton(), values, first.rate());
  }

  /** How far a clip's poses are from the nearest that the truth ever takes: RMS over joints. */
  private static double degreesFromNearestPose(Clip clip, Clip truth) {
    List<double[]> known =
        poses(InsideAccuracy.retimed(truth, 1200, t -> t * (truth.frames() - 1), 0));
    double miss =
        poses(clip).stream()
            .mapToDouble(
                pose ->
                    known.stream().mapToDouble(it -> Shapes.apart(pose, it)).min().orElseThrow())
            .average()
            .orElseThrow();
    return Math.toDegrees(miss) / Math.sqrt(truth.skeleton().size() - 1.0);
  }

  private static List<double[]> poses(Clip clip) {
    return IntStream.range(0, clip.frames())
        .mapToObj(
            frame ->
                IntStream.range(1, clip.skeleton().size())
                    .mapToObj(joint -> clip.rotation(frame, joint).vector())
                    .flatMapToDouble(
                        turn -> Arrays.stream(new double[] {turn.x(), turn.y(), turn.z()}))
                    .toArray())
        .toList();
  }

  private static Gait gait(Clip clip) {
    return Gait.of(Body.of(clip));
  }

  private static double speed(Clip clip) {
    return clip.offset(clip.frames() - 1, 0).minus(clip.offset(0, 0)).length() / clip.frames();
  }

  private static double strideFrames(Clip clip) {
    List<Double> passes = gait(clip).kneePasses();
    return passes.get(1) - passes.get(0);
  }

  private static double kneeSwing(Clip clip) {
    int knee = clip.skeleton().indexOf("ltibia").orElseThrow();
    DoubleSummaryStatistics angles =
        IntStream.range(0, clip.frames())
            .mapToDouble(frame -> clip.rotation(frame, knee).angle())
            .summaryStatistics();
    return angles.getMax() - angles.getMin();
  }
}
