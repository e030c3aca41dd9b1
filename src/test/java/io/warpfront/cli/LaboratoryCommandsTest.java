package io.warpfront.cli;

import static io.warpfront.recording.TrialTwins.at;
import static io.warpfront.recording.TrialTwins.hidden;
import static io.warpfront.recording.TrialTwins.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.examples.Trials;
import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Analog;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands keep of a laboratory's files. */
class LaboratoryCommandsTest extends FileTest {
  private static final Recording WALK = Trials.files().get("trial1.c3d");
  private static final Recording BACK = Trials.files().get("trial2.c3d");

  private Path written(String name, Recording recording) {
    Recordings.write(recording, folder.resolve(name));
    return folder.resolve(name);
  }

  /** Runs a command whose last argument is a C3D file, and reads that. */
  private Recording result(Object... arguments) {
    Path out = folder.resolve("out.c3d");
    Cli.run(Stream.concat(Stream.of(arguments), Stream.of(out)).toArray()).succeeded();
    return Recordings.read(out);
  }

  /** A channel of ten samples a frame, each of which is its own number. */
  private static Recording counting(Recording trial) {
    return trial.withAnalog(List.of(Analog.of("Count", "V", 10, 10 * trial.frames(), k -> k)));
  }

  @Test
  void analogChannelsAreListedAndCutWithTheFrames() throws IOException {
    Path file = written("a.c3d", counting(WALK));
    assertThat(Cli.run("info", file, "--json").json().get("analog"))
        .singleElement()
        .matches(it -> it.get("name").asText().equals("Count") && it.get("rate").asInt() == 1000);
    assertThat(Cli.run("info", file).out()).containsPattern("Count +V +1000");
    Analog part = result("convert", file + "@30:49").analog().get(0);
    assertThat(List.of(part.value(0), part.value(part.samples() - 1)))
        .containsExactly(300.0, 499.0);
    Cli.run("cycles", file, "--event", "LHS", "-o", folder.resolve("cycles")).succeeded();
    try (Stream<Path> cycles = Files.list(folder.resolve("cycles"))) {
      assertThat(cycles.filter(it -> it.toString().endsWith("c3d")).map(Recordings::read))
          .hasSize(2)
          .allSatisfy(
              cycle ->
                  assertThat(cycle.analog().get(0).value(7))
                      .isCloseTo(1000 * cycle.time(0.7).orElseThrow(), within(1e-6)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 50})
  void analogChannelsFollowTheWarpAtTheirOwnRate(int rateOfA) {
    Path a = written("a.c3d", WALK.withRate(rateOfA));
    Recording aligned = result("match", a, written("b.c3d", counting(BACK)), "--aligned");
    Analog count = aligned.analog().get(0);
    assertThat(count.perFrame() * rateOfA).isEqualTo(1000);
    for (int k = 0; k < BACK.events().size(); k++) {
      assertThat(count.at(aligned.events().get(k).frame()) / 10)
          .isCloseTo(BACK.events().get(k).frame(), within(0.2));
    }
  }

  @Test
  void carriedEventsOnlyFillWhatBLacks() {
    List<Event> own = new ArrayList<>();
    BACK.events().stream().limit(5).forEach(e -> own.add(new Event(e.name(), e.frame() + 3, "Bo")));
    own.add(new Event("Bell", 100, "Bo"));
    Path b = written("b.c3d", counting(BACK).withEvents(own));
    Recording labelled = result("match", written("a.c3d", WALK), b, "--carry-events");
    assertThat(labelled.events())
        .containsAll(Recordings.read(b).events())
        .hasSize(BACK.events().size() + 1)
        .allMatch(event -> event.subject().equals("Bo"));
    assertThat(labelled.events().get(10).frame())
        .isCloseTo(BACK.events().get(9).frame(), within(1.5));
    assertThat(labelled.analog().get(0).value(123)).isEqualTo(123);
  }

  /** Two recordings' signals side by side, in the first one's frames. */
  private static Recording beside(Recording one, Recording other, List<Signal> signals) {
    int width = one.columns() + other.columns();
    double[] values = new double[one.frames() * width];
    Arrays.setAll(
        values,
        k ->
            k % width < one.columns()
                ? one.value(k / width, k % width)
                : other.value(k / width, k % width - one.columns()));
    return Recording.wrap(signals, values).withRate(100);
  }

  @Test
  void eachSubjectIsCutAndMatchedAtItsOwnEvents() {
    List<Signal> signals =
        Stream.of("Ann:", "Bo:")
            .flatMap(who -> names(WALK).stream().map(name -> Signal.marker(who + name, "mm")))
            .toList();
    List<Event> events = new ArrayList<>();
    WALK.events().forEach(e -> events.add(new Event(e.name(), e.frame(), "Ann")));
    BACK.events().stream().limit(6).forEach(e -> events.add(new Event(e.name(), e.frame(), "Bo")));
    Path two = written("two.c3d", beside(WALK, BACK, signals).withEvents(events));
    assertThat(Cli.run("info", two).out()).contains("Bo: Left Foot Strike");
    JsonNode cycles =
        Cli.run("cycles", two, "--channels", "Ann:*", "--event", "LHS", "--json").json();
    assertThat(cycles.findValues("seconds"))
        .hasSize(2)
        .allSatisfy(it -> assertThat(it.asDouble()).isCloseTo(1.14, within(0.01)));
    JsonNode match =
        Cli.run("match", two, two, "--channels", "Bo:*", "--event-landmarks", "--json").json();
    assertThat(match.get("events")).hasSize(6);
    assertThat(match.get("landmarks")).hasSize(6);
  }

  @Test
  void aBlendTurnsGroundReactionsWithTheBodyAndLeavesJointLoadsAsTheyAre() {
    List<Signal> loads =
        List.of(
            new Signal("LGroundReactionForce", Signal.Kind.FORCE, "N", 3),
            new Signal("LKneeMoment", Signal.Kind.MOMENT, "Nmm", 3),
            new Signal("LKneePower", Signal.Kind.POWER, "W", 3));
    List<Signal> all = Stream.concat(WALK.signals().stream(), loads.stream()).toList();
    List<Path> files = new ArrayList<>();
    for (Recording trial : List.of(WALK, BACK)) {
      double[] row =
          trial.equals(WALK)
              ? new double[] {100, 0, 700, 10, 20, 30, 0, 0, 1}
              : new double[] {-200, 0, 900, 30, 40, 50, 0, 0, 3};
      double[] values = new double[9 * trial.frames()];
      Arrays.setAll(values, k -> row[k % 9]);
      files.add(written(files.size() + ".c3d", beside(trial, Recording.wrap(loads, values), all)));
    }
    Recording blend = result("blend", files.get(0), files.get(1), "-o");
    assertThat(at(blend, 120, "LGroundReactionForce").minus(new Vec3(150, 0, 800)).length())
        .isLessThan(5);
    assertThat(at(blend, 120, "LKneeMoment")).isEqualTo(new Vec3(20, 30, 40));
    assertThat(at(blend, 120, "LKneePower")).isEqualTo(new Vec3(0, 0, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 102})
  void aMarkerThatIsLostAtALoopsEndIsLostOnlyThere(int lost) {
    Recording whole =
        result("loop", written("a.c3d", WALK), "--range", "2:102", "--repeat", 3, "-o");
    Path file = written("a.c3d", hidden(WALK, "LASI", lost, lost));
    Recording loop = result("loop", file, "--range", "2:102", "--repeat", 3, "-o");
    assertThat(IntStream.range(0, loop.frames()).filter(frame -> !loop.isMeasured(frame, 0)))
        .contains(100, 200, 300)
        .isSubsetOf(0, 100, 200, 300);
    assertThat(at(loop, 199, 0).minus(at(whole, 199, 0)).length()).isLessThan(3);
  }
}
