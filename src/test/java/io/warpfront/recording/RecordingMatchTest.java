package io.warpfront.recording;

import static io.warpfront.recording.TrialTwins.assertSameValues;
import static io.warpfront.recording.TrialTwins.at;
import static io.warpfront.recording.TrialTwins.disguised;
import static io.warpfront.recording.TrialTwins.hidden;
import static io.warpfront.recording.TrialTwins.knockedOut;
import static io.warpfront.recording.TrialTwins.moved;
import static io.warpfront.recording.TrialTwins.names;
import static io.warpfront.recording.TrialTwins.renamed;
import static io.warpfront.recording.TrialTwins.strayOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.examples.Trials;
import io.warpfront.examples.Walker;
import io.warpfront.format.Recordings;
import io.warpfront.library.Item;
import io.warpfront.library.ItemLoop;
import io.warpfront.library.Library;
import io.warpfront.motion.Clip;
import io.warpfront.motion.JoinOptions;
import io.warpfront.motion.LoopOptions;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingMatchTest {
  private static final Map<String, Recording> EXAMPLES = Trials.files();
  private static final Recording WALK = EXAMPLES.get("trial1.c3d").withName("walk");
  private static final Recording BACK = EXAMPLES.get("trial2.c3d").withName("back");
  private static final RecordingOptions USUAL = RecordingOptions.defaults();
  private static final Matcher MATCHER =
      Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU));
  private static final RecordingMatch PAIR = RecordingMatch.of(MATCHER, WALK, BACK);

  private static RecordingMatch match(Recording a, Recording b, RecordingOptions options) {
    return RecordingMatch.of(MATCHER, a, b, options, MatchOptions.defaults());
  }

  @Test
  void theExampleFilesAreWhatTheGeneratorMakes() {
    EXAMPLES.forEach(
        (name, trial) -> assertSameValues(Recordings.read(Path.of("examples", name)), trial, 1e-3));
  }

  @Test
  void eventsAreCarriedToWhereTheOtherTrialHasThem() {
    assertThat(PAIR.eventsInB()).hasSameSizeAs(BACK.events());
    double stretch = (BACK.frames() - 1.0) / (WALK.frames() - 1);
    double uniform = 0;
    for (int k = 0; k < BACK.events().size(); k++) {
      assertThat(PAIR.eventsInB().get(k).frame())
          .isCloseTo(BACK.events().get(k).frame(), within(1.5));
      uniform =
          Math.max(
              uniform,
              Math.abs(stretch * WALK.events().get(k).frame() - BACK.events().get(k).frame()));
    }
    assertThat(uniform).isGreaterThan(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ann:", "Ann_"})
  void placeDirectionUnitOrderAndPrefixDoNotCount(String prefix) {
    assertThat(match(BACK, disguised(BACK, prefix), USUAL).match().distance()).isLessThan(1e-6);
  }

  @Test
  void norDoTheyForMarkersOfUnknownNamesOrAnotherUpAxis() {
    Recording nameless = renamed(WALK, name -> "M" + names(WALK).indexOf(name));
    Recording upright =
        moved(disguised(nameless, ""), Rotation.about(0, -Math.PI / 2)::apply, "m", "");
    RecordingMatch pair = match(nameless, upright, USUAL);
    assertThat(pair.match().distance()).isLessThan(1e-6);
    assertThat(pair.notes()).anyMatch(note -> note.contains("twin: up is taken to be +Y"));
    Vec3 z = new Vec3(0, 0, 1);
    assertThat(match(nameless, upright, USUAL.withUp(z, z)).match().distance()).isGreaterThan(0.5);
  }

  @Test
  void gapsAreBridgedInOneNoteAndHardlyMoveTheWarp() {
    RecordingMatch pair = match(WALK, knockedOut(WALK, 1), USUAL);
    assertThat(strayOf(pair.match().warp())).isLessThan(1);
    assertThat(pair.notes())
        .singleElement()
        .asString()
        .contains("twin: bridged gaps", "22 channels");
  }

  @Test
  void emptyEndsAreTrimmedAndFramesKeepTheirNumbers() {
    Recording late = hidden(hidden(WALK, ".*", 0, 29), "LELB", 0, 200);
    RecordingMatch pair = match(WALK.crop(30, WALK.frames() - 1), late, USUAL);
    assertThat(pair.match().warp().at(100)).isCloseTo(130, within(0.01));
    assertThat(pair.channels()).hasSize(63).doesNotContain("LELB.x");
    assertThat(pair.notes())
        .singleElement()
        .asString()
        .contains("frames 30:", "mostly missing: LELB");
  }

  @Test
  void theAlignedTrialKeepsItsGapsAndHasItsEventsRetimed() {
    Recording aligned = PAIR.aligned();
    assertThat(aligned.frames()).isEqualTo(WALK.frames());
    assertThat(aligned.signals()).isEqualTo(BACK.signals());
    int heel = names(BACK).indexOf("LHEE");
    for (int frame = 0; frame < aligned.frames(); frame++) {
      double source = PAIR.match().warp().at(frame);
      assertThat(aligned.isMeasured(frame, heel)).isEqualTo(source < 95.01 || source > 104.99);
    }
    for (int k = 0; k < WALK.events().size(); k++) {
      assertThat(aligned.events().get(k).frame())
          .isCloseTo(WALK.events().get(k).frame(), within(1.5));
    }
    assertThat(at(aligned, aligned.frames() - 1, "LASI"))
        .isEqualTo(at(BACK, BACK.frames() - 1, "LASI"));
  }

  @Test
  void aBlendOfOppositeWalksGoesTheWayOfTheFirstInTheirMeanTime() {
    assertSameValues(PAIR.blend(0), WALK, 1e-6);
    Recording half = PAIR.blend(0.5);
    assertThat(half.frames()).isEqualTo((WALK.frames() + BACK.frames()) / 2);
    assertThat(travel(half).x()).isCloseTo((travel(WALK).x() - travel(BACK).x()) / 2, within(30.0));
    assertThat(at(half, 100, "LKNE").minus(at(half, 100, "LANK")).length())
        .isCloseTo(420, within(5.0));
    assertThat(half.events()).hasSameSizeAs(WALK.events());
    assertThat(half.events().get(4).frame())
        .isCloseTo((WALK.events().get(4).frame() + BACK.events().get(4).frame()) / 2, within(0.5));
    assertThat(half.hasGaps()).isTrue();
  }

  private static Vec3 travel(Recording trial) {
    return at(trial, trial.frames() - 1, "LASI").minus(at(trial, 0, "LASI"));
  }

  @Test
  void theMeanOfDisguisedCopiesIsTheTrial() {
    List<Item> items = List.of(Item.of("a", WALK), Item.of("b", disguised(WALK, "Bo:")));
    Recording mean = Library.of(items).mean(MATCHER).recording().orElseThrow();
    assertSameValues(mean, WALK, 0.5);
    assertThat(mean.events()).hasSameSizeAs(WALK.events());
  }

  @Test
  void markersAreBlendedEvenIfOnlyAnglesAreMatched() {
    List<Signal> signals = new ArrayList<>(WALK.signals());
    signals.set(
        names(WALK).indexOf("LWRA"), new Signal("LKneeAngles", Signal.Kind.ANGLE, "deg", 3));
    Recording trial = WALK.withSignals(signals);
    RecordingMatch pair = match(trial, disguised(trial, ""), USUAL.withChannels("*Angles", 1));
    assertThat(pair.channels()).hasSize(3);
    assertSameValues(pair.blend(0.5), trial, 1e-3);
  }

  @Test
  void channelsPickAndWeigh() {
    RecordingMatch heels =
        match(WALK, BACK, USUAL.withChannels("?hee", 1).withChannels("LTOE.z", 1));
    assertThat(heels.channels())
        .containsExactly("LHEE.x", "LHEE.y", "LHEE.z", "LTOE.z", "RHEE.x", "RHEE.y", "RHEE.z");
    assertThat(match(WALK, BACK, USUAL.withChannels("*", 4)).match().distance())
        .isCloseTo(2 * PAIR.match().distance(), within(1e-6));
    assertThatThrownBy(() -> match(WALK, BACK, USUAL.withChannels("nose", 1)))
        .hasMessageContainingAll("nothing to match", "LASI");
  }

  @Test
  void twoSubjectsNeedAChoice() {
    Recording two =
        renamed(WALK, name -> (name.startsWith("L") ? "Ann:" : "Bo:") + name.substring(1));
    assertThatThrownBy(() -> match(two, two, USUAL))
        .hasMessageContainingAll("Ann, Bo", Setting.CHANNELS.toString());
    assertThat(match(two, two, USUAL.withChannels("Bo:*", 1)).channels())
        .hasSize(33)
        .allMatch(name -> name.startsWith("Bo:"));
  }

  @Test
  void aMapPairsWhatNamesDoNot() {
    Recording other = renamed(WALK, name -> "M" + names(WALK).indexOf(name));
    assertThatThrownBy(() -> match(WALK, other, USUAL))
        .hasMessageContainingAll("LASI", "M0", Setting.RECORDING_MAP.toString());
    Map<String, String> map = new HashMap<>();
    names(WALK).forEach(name -> map.put("M" + names(WALK).indexOf(name), name));
    assertThat(match(WALK, other, USUAL.withMap(map)).match().distance()).isLessThan(1e-6);
  }

  @Test
  void eventsPairByMeaningAndWithoutCrossing() {
    List<Event> a =
        List.of(
            new Event("Left Foot Strike", 10),
            new Event("Right Foot Strike", 60),
            new Event("Left Foot Strike", 110),
            new Event("Right Foot Strike", 160));
    List<Event> b =
        List.of(
            new Event("RHS", 5),
            new Event("LHS", 50),
            new Event("RHS", 100),
            new Event("LHS", 150));
    assertThat(EventPairs.landmarks(a, b))
        .containsExactly(Landmark.of(60, 5), Landmark.of(110, 50), Landmark.of(160, 100));
    assertThat(match(WALK, BACK, USUAL.withEventLandmarks(true)).match().landmarks())
        .hasSize(10)
        .contains(Landmark.of(WALK.events().get(3).frame(), BACK.events().get(3).frame()));
  }

  @Test
  void aRigidObjectIsMatchedByItsTravel() {
    IntFunction<Recording> box =
        power -> {
          double[] values = new double[101 * 9];
          for (int k = 0; k < values.length; k++) {
            int frame = k / 9;
            double t = Math.pow(frame / 100.0, 1 + power / 2.0);
            values[k] =
                new double[] {Math.cos(4 * t), Math.sin(4 * t), 1}[k % 3]
                    + (k % 9 % 4 == 0 ? 0.1 : 0);
          }
          return Recording.wrap(
                  Stream.of("a", "b", "c").map(name -> Signal.marker(name, "m")).toList(), values)
              .withRate(100);
        };
    Vec3 z = new Vec3(0, 0, 1);
    assertThat(match(box.apply(1), box.apply(0), USUAL.withUp(z, z)).match().warp().at(49))
        .isCloseTo(34.3, within(0.5));
  }

  @Test
  void theLimbsOfTheMarkersAreThoseOfTheBodyThatWoreThem() {
    Clip worn = Walker.walk(Trials.plan(0.45, 0.45, 62), 100, 0);
    Clip fitted = WALK.limbs();
    int skipped =
        IntStream.range(0, worn.frames() - WALK.frames())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    f -> Math.abs(worn.pose(f).position(0).z() - fitted.pose(0).position(0).x())))
            .orElseThrow();
    for (int frame = 0; frame < WALK.frames(); frame += 7) {
      for (String side : List.of("Left", "Right")) {
        assertThat(kneeDegrees(fitted, frame, side))
            .isCloseTo(kneeDegrees(worn, frame + skipped, side), within(4.0));
      }
    }
  }

  private static double kneeDegrees(Clip clip, int frame, String side) {
    Function<String, Vec3> joint =
        name -> clip.pose(frame).position(clip.skeleton().indexOf(side + name).orElseThrow());
    Vec3 thigh = joint.apply("Leg").minus(joint.apply("UpLeg")).direction();
    return Math.toDegrees(
        Math.acos(thigh.dot(joint.apply("Foot").minus(joint.apply("Leg")).direction())));
  }

  @Test
  void aJoinOfOppositeWalksGoesOnWithoutAJolt() {
    Recording back = disguised(WALK, "Bo:");
    Recording join =
        library(WALK, back, WALK)
            .join(MATCHER, JoinOptions.defaults())
            .item()
            .recording()
            .orElseThrow();
    assertThat(at(join, 0, "LHEE").minus(at(WALK, 0, "LHEE")).length()).isLessThan(1e-6);
    assertThat(join.frames()).isGreaterThan(WALK.frames() + 200);
    assertThat(travel(join).x() / join.frames())
        .isCloseTo(travel(WALK).x() / WALK.frames(), within(0.3));
    assertThat(jolt(join)).isLessThan(1.2 * jolt(WALK));
    List<Event> strikes =
        join.events().stream().filter(event -> event.name().equals("Left Foot Strike")).toList();
    IntStream.range(1, strikes.size())
        .forEach(
            k ->
                assertThat(strikes.get(k).frame() - strikes.get(k - 1).frame())
                    .isCloseTo(114, within(1.5)));
  }

  private static double jolt(Recording trial) {
    return IntStream.range(2, trial.frames())
        .mapToDouble(
            f ->
                at(trial, f, "LHEE")
                    .plus(at(trial, f - 2, "LHEE"))
                    .minus(at(trial, f - 1, "LHEE").times(2))
                    .length())
        .max()
        .orElseThrow();
  }

  @Test
  void aLoopFindsTheStrideAndWalksOn() {
    ItemLoop loop = library(WALK).loop(LoopOptions.defaults().withRepeats(3));
    int length = loop.range().to() - loop.range().from();
    assertThat(length).isEqualTo(114);
    assertThat(travel(loop.item().recording().orElseThrow()).x()).isCloseTo(3 * 1240, within(30.0));
    assertThat(loop.item().recording().orElseThrow().events()).hasSize(12);
    Recording forced =
        library(WALK)
            .loop(LoopOptions.defaults().withRange(20, 120))
            .item()
            .recording()
            .orElseThrow();
    ToDoubleFunction<Integer> stance =
        f -> at(forced, f, "LHEE").minus(at(forced, f, "RHEE")).length();
    assertThat(stance.applyAsDouble(100)).isCloseTo(stance.applyAsDouble(0), within(1e-6));
  }

  private static Library library(Recording... trials) {
    return Library.of(Stream.of(trials).map(trial -> Item.of(trial.name(), trial)).toList());
  }
}
