package io.warpfront.study;

import static io.warpfront.study.SyncWindows.synchronise;
import static io.warpfront.study.SyncWindows.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.examples.Shank;
import io.warpfront.examples.Walks;
import io.warpfront.format.Recordings;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Analog;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyncTest {
  private static final Shank WALK = new Shank(2, 1000);
  private static final double OFFSET = 7.123;

  private static double[] ofA(double seconds) {
    return WALK.record(0, seconds, 200, 8);
  }

  private static double[] ofB(double seconds) {
    return WALK.record(OFFSET, seconds, 100, 8);
  }

  private static double[] without(double[] values, int from, int count) {
    return DoubleStream.concat(
            Arrays.stream(values, 0, from), Arrays.stream(values, from + count, values.length))
        .toArray();
  }

  private static Recording sampled(int frames, double rate, IntToDoubleFunction values) {
    return table(rate, IntStream.range(0, frames).mapToDouble(values).toArray());
  }

  @Test
  @Slow
  void realWindowsAreFoundAndWrongOnesAreNotCertain() {
    List<SyncWindows> walk =
        List.of(
            new SyncWindows(
                Recordings.read(Needs.data("data/sync/gaitmap-imu.csv")),
                Recordings.read(Needs.data("data/sync/gaitmap-markers.csv"))));

    SyncWindows.Shares enough = SyncWindows.tryOn(walk, 200, 9, 9);
    assertThat(enough.right()).isEqualTo(1);
    assertThat(enough.certain()).isGreaterThanOrEqualTo(0.8);
    assertThat(SyncWindows.tryOn(walk, 300, 0, 9).misled()).isLessThanOrEqualTo(0.01);
    assertThat(SyncWindows.tryOn(walk, 300, -5, 0).misled()).isLessThanOrEqualTo(0.01);
  }

  @ParameterizedTest
  @CsvSource({"300, 8", "-300, 60", "1000, 8"})
  void driftOverFiveMinutesIsFound(double ppm, double noise) {
    double[] b = WALK.record(OFFSET, 300, 100 / (1 + ppm / 1e6), noise);
    Sync sync = synchronise(table(200, ofA(300)), table(100, b));

    assertThat(1e6 * sync.drift()).isCloseTo(ppm, within(20.0));
    assertThat(sync.offset()).isCloseTo(OFFSET, within(0.003));
    assertThat(sync.certain()).isTrue();
    assertThat(sync.losses()).isEmpty();
  }

  @Test
  void theCorrelationIsPearsonsOverTheOverlapWithoutTheGaps() {
    Random random = new Random(1);
    IntToDoubleFunction own = k -> Math.sin(k / 7.3);
    Recording a = sampled(3000, 100, k -> WALK.at(k / 100.0));
    Recording b =
        sampled(
            2500,
            100,
            k ->
                (k > 300 && k < 900) || random.nextInt(20) == 0
                    ? Double.NaN
                    : 5 + WALK.at(10 + k / 100.0) / 50 + own.applyAsDouble(k));
    double[] sums = new double[6];
    for (int k = 0; k < 2000; k++) {
      double x = a.value(1000 + k, 0);
      double y = b.value(k, 0);
      double[] terms = {1, x, y, x * x, y * y, x * y};
      Arrays.setAll(sums, j -> sums[j] + (Double.isNaN(y) ? 0 : terms[j]));
    }
    double pearson =
        (sums[0] * sums[5] - sums[1] * sums[2])
            / Math.sqrt(
                (sums[0] * sums[3] - sums[1] * sums[1]) * (sums[0] * sums[4] - sums[2] * sums[2]));

    Sync sync = synchronise(a, b);
    assertThat(sync.offset()).isCloseTo(10, within(0.002));
    assertThat(sync.overlap()).isCloseTo(20, within(0.02));
    assertThat(sync.correlation()).isCloseTo(pearson, within(0.002)).isLessThan(0.985);
  }

  @ParameterizedTest
  @CsvSource({
    "false, 60, 0.01",
    "false, 60, 1.1",
    "false, 50, 20",
    "false, 6, 0.4",
    "false, 105, 0.4",
    "true, 60, 0.3",
    "true, 50, 20"
  })
  void lostFramesAreFoundAndFollowed(boolean inA, double at, double seconds) {
    int frames = (int) Math.round(100 * seconds);
    double[] a = inA ? without(ofA(120), (int) (200 * at), 2 * frames) : ofA(120);
    double[] b = inA ? ofB(120) : without(ofB(120), (int) (100 * at), frames);
    Sync sync = synchronise(table(200, a), table(100, b));

    assertThat(sync.certain()).isTrue();
    assertThat(sync.offset()).isCloseTo(OFFSET, within(0.002));
    assertThat(sync.losses()).hasSize(1);
    assertThat(sync.losses().get(0).inA()).isEqualTo(inA);
    assertThat(sync.losses().get(0).at()).isCloseTo(at, within(0.3));
    assertThat(sync.losses().get(0).seconds()).isCloseTo(seconds, within(0.002));
    assertThat(sync.notes()).singleElement().asString().startsWith((inA ? "a" : "b") + " lost");

    Recording aligned = sync.aligned().recording().orElseThrow();
    int first = (int) sync.warp().a(0);
    double[] misses =
        IntStream.range(0, aligned.frames())
            .mapToDouble(k -> Math.abs(aligned.value(k, 0) - a[first + k]))
            .filter(Double::isFinite)
            .toArray();
    assertThat(Arrays.stream(misses).average().orElseThrow()).as("noise alone").isLessThan(9);
    assertThat((aligned.frames() - misses.length) / 200.0)
        .as("the gap")
        .isCloseTo(inA ? 0 : seconds, within(0.011));
  }

  @Test
  void whatCannotBeToldIsNotCertain() {
    Random random = new Random(1);
    List<Sync> doubtful =
        List.of(
            synchronise(
                sampled(3000, 100, k -> Math.sin(k * 0.07)),
                sampled(900, 50, k -> Math.sin(k * 0.14))),
            synchronise(
                sampled(3000, 100, k -> k + random.nextGaussian()),
                sampled(900, 50, k -> k + random.nextGaussian())),
            synchronise(
                table(100, random.doubles(5000).toArray()),
                table(100, random.doubles(5000).toArray())),
            synchronise(table(200, ofA(130)), table(100, WALK.record(400, 130, 100, 8))));

    for (Sync sync : doubtful) {
      assertThat(sync.certain()).isFalse();
      assertThat(sync.notes()).anyMatch(note -> note.startsWith("the offset is not certain: "));
    }
  }

  @Test
  void aSensorTheOtherWayUpAndAChannelOfNoiseDoNotMislead() {
    Random random = new Random(1);
    List<Signal> two = List.of(Signal.column("pitch"), Signal.column("heat"));
    double[] a =
        DoubleStream.of(ofA(30)).flatMap(v -> DoubleStream.of(v, random.nextDouble())).toArray();
    double[] b =
        DoubleStream.of(ofB(30))
            .flatMap(v -> DoubleStream.of(-v / 57, random.nextDouble()))
            .toArray();
    Sync sync =
        synchronise(Recording.wrap(two, a).withRate(200), Recording.wrap(two, b).withRate(100));

    assertThat(sync.offset()).isCloseTo(OFFSET, within(0.002));
    assertThat(sync.certain()).isTrue();
    assertThat(sync.notes()).singleElement().asString().contains("opposite", "pitch");
  }

  @Test
  void unevenTimesAndRangesKeepTheClocksOfTheirFiles() {
    Random random = new Random(1);
    double[] times =
        IntStream.range(0, 3000)
            .mapToDouble(k -> (k + (k > 1500 ? 80 : 0) + 0.8 * random.nextDouble()) / 100)
            .toArray();
    double[] values = Arrays.stream(times).map(t -> WALK.at(OFFSET + t - times[0])).toArray();
    Recording b =
        Recording.wrap(List.of(Signal.column("turn")), values)
            .withTimes(Arrays.stream(times).map(t -> t + 5000).toArray());
    Sync sync =
        Sync.of(
            Item.of("a", table(200, ofA(40))).withRange(2000, 7000),
            Item.of("b", b).withRange(700, 2900));

    assertThat(sync.offset()).isCloseTo(OFFSET, within(0.002));
    assertThat(sync.losses()).isEmpty();
    assertThat(sync.warp().b(0)).isBetween(700.0, 701.0);
    assertThat(sync.warp().a(sync.warp().size() - 1)).isEqualTo(7000);
  }

  @Test
  void anAnalogChannelMeetsAColumnOfAnotherName() {
    double[] force = WALK.record(0, 19.999, 1000, 8);
    Recording trial =
        Recording.wrap(List.of(Signal.marker("LHEE", "mm")), new double[3 * 2000])
            .withRate(100)
            .withAnalog(List.of(Analog.of("Fz1", "N", 10, force.length, k -> force[k])));
    Library pair =
        Library.of(List.of(Item.of("trial", trial), Item.of("sensor", table(100, ofB(20)))))
            .withRecordingOptions(
                RecordingOptions.defaults().withChannels("fz*", 1).withChannels("turn", 1));

    assertThat(Sync.of(pair).warp().at(1000)).isCloseTo(1000 - 100 * OFFSET, within(0.2));
  }

  @Test
  void anAngleThatWrapsRoundGetsNoValuesInBetween() {
    double[] turn = ofB(20);
    double[] values = new double[2 * turn.length];
    Arrays.setAll(values, k -> k % 2 == 0 ? turn[k / 2] : Math.IEEEremainder(0.5 * k, 360));
    Recording b =
        Recording.wrap(List.of(Signal.column("turn"), Signal.column("yaw")), values).withRate(100);
    Library pair =
        Library.of(List.of(Item.of("a", table(200, ofA(30))), Item.of("b", b)))
            .withRecordingOptions(RecordingOptions.defaults().withChannels("turn", 1));
    Recording aligned = Sync.of(pair).aligned().recording().orElseThrow();

    for (int frame = 0; frame < aligned.frames(); frame++) {
      double yaw = 0.5 + 100 * (aligned.time(frame).orElseThrow() - OFFSET);
      assertThat(Math.IEEEremainder(aligned.value(frame, 1) - yaw, 360)).isCloseTo(0, within(0.6));
    }
  }

  @Test
  void clipsAtTwoRatesAreBroughtToOneClock() {
    Clip a = Walks.limp(60);
    Item b = Item.of("b", Walks.limp(100)).withRange(123, 600).cropped();
    Sync sync = Sync.of(Item.of("a", a), b);

    assertThat(sync.offset()).isCloseTo(1.23, within(0.002));
    Clip aligned = sync.aligned().clip().orElseThrow();
    assertThat(aligned.rate()).isEqualTo(60);
    assertThat(aligned.pose(100).position(3).minus(a.pose(174).position(3)).length())
        .isLessThan(0.3);
  }

  @Test
  void whatCannotBeSynchronisedIsRefusedByName() {
    Recording walk = table(200, ofA(5));
    assertThatThrownBy(() -> synchronise(walk, Recording.wrap(walk.signals(), ofB(5))))
        .hasMessageContainingAll("b has no rate", "withRate");
    assertThatThrownBy(() -> synchronise(walk, table(100, new double[500])))
        .hasMessageContaining("no channel changes");
    assertThatThrownBy(() -> synchronise(walk, table(100, ofB(0.05))))
        .hasMessageContaining("b lasts 0.05 s");
    assertThatThrownBy(() -> synchronise(walk, table(1e300, ofB(5))))
        .hasMessageContaining("too short");
  }
}
