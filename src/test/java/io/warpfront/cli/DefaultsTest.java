package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.format.Curves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What commands do with no option given, where something else would be wrong or lose data. */
class DefaultsTest {
  private static final String WALK = "examples/walk.bvh";
  private static final String LIMP = "examples/limp.bvh";

  @TempDir Path folder;

  private JsonNode blend(Object... words) {
    return Cli.run(
            Stream.concat(
                    Stream.of("blend", "--json", "-o", folder.resolve("b.csv")), Stream.of(words))
                .toArray())
        .json();
  }

  private Path table(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    return Files.writeString(
        folder.resolve(name),
        header + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n")) + "\n");
  }

  @Test
  void aBlendFreesTheEndsOnlyOfInputsThatDoNotStartAndStopTogether() {
    assertThat(blend(WALK, LIMP).get("warp"))
        .isEqualTo(blend(WALK, LIMP, "--ends", "free").get("warp"))
        .isNotEqualTo(blend(WALK, LIMP, "--ends", "pinned").get("warp"));
    assertThat(blend(WALK + "@57:189", LIMP + "@123:295").has("stretches")).isFalse();
    assertThat(blend("examples/trial1.c3d", "examples/trial2.c3d@60:180").has("stretches"))
        .isTrue();
    assertThat(blend("examples/wave3.csv", "examples/wave3.csv@0:50").has("stretches")).isFalse();
  }

  @Test
  void inputsThatShareNothingStayPinned() {
    assertThat(blend(WALK, LIMP, "--ends", "auto", "--skip-cost", "0.01").has("stretches"))
        .isFalse();
  }

  @Test
  void aClipThatIsTheWholeBlendStaysWhole() {
    assertThat(blend(WALK, LIMP, "--weight", "1").at("/blends/0/frames").asInt()).isEqualTo(411);
    assertThat(blend(WALK, LIMP, "--steps", "3").get("blends"))
        .extracting(one -> one.get("frames").asInt())
        .startsWith(327)
        .endsWith(411)
        .contains(blend(WALK, LIMP).at("/blends/0/frames").asInt());
  }

  @Test
  void aMeanOfClipsCoversWhatAllShare() {
    JsonNode mean = Cli.run("mean", WALK, LIMP, "-o", folder.resolve("mean.bvh"), "--json").json();
    assertThat(mean.at("/inputs/1/from").asInt())
        .as("the limp's wait is left out")
        .isGreaterThan(40);
    Cli.run("distances", WALK, LIMP, "--ends", "auto").refused("--ends auto");
  }

  @ParameterizedTest
  @CsvSource({"0,4000,false", "300,4000,true", "0,3700,true"})
  void longInputsAreJudgedByTheirEnds(int from, int to, boolean free) throws IOException {
    Path whole = table("whole.csv", "x,y\n", 4001, DefaultsTest::wandering);
    assertThat(
            blend(whole, whole + "@" + from + ":" + to, "--ends", "auto", "--no-refine")
                .has("stretches"))
        .isEqualTo(free);
  }

  private static String wandering(int row) {
    double t = row / 20.0;
    return Math.sin(t)
        + Math.sin(t * t / 300)
        + ","
        + (Math.cos(0.7 * t) + Math.sin(Math.sqrt(30 * t + 9)));
  }

  @ParameterizedTest
  @CsvSource({"150,259", "37,301", "700,1900"})
  void freeEndsFindAnExcerptToTheFrame(int from, int to) throws IOException {
    Path whole = table("whole.csv", "x,y\n", to + 140, DefaultsTest::wandering);
    Path part = table("part.csv", "x,y\n", to - from + 1, row -> wandering(from + row));
    for (boolean swapped : List.of(false, true)) {
      JsonNode match =
          Cli.run(
                  "match",
                  swapped ? part : whole,
                  swapped ? whole : part,
                  "--ends",
                  "free",
                  "--verify",
                  "--json")
              .json();
      JsonNode found = match.at("/stretches/0/" + (swapped ? "b" : "a"));
      assertThat(found.get(0).asInt()).isCloseTo(from, within(2));
      assertThat(found.get(1).asInt()).isCloseTo(to, within(2));
      assertThat(match.get("aboveOptimum").asDouble()).isLessThan(1e-6);
    }
  }

  @Test
  void anOutlineHasNoDirectionButALoopOfSignalsHas() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("examples/hand1.csv"));
    int last = rows.size() - 1;
    for (String header : List.of("x,y\n", "", "hip,knee\n")) {
      Path forth = table("forth.csv", header, last, row -> rows.get(row + 1));
      Path back = table("back.csv", header, last, row -> rows.get(last - row));
      for (JsonNode distance :
          List.of(
              Cli.run("match", forth, back, "--closed", "--json").json().get("distance"),
              Cli.run("distances", forth, back, "--closed", "--json")
                  .json()
                  .at("/distances/0/1"))) {
        assertThat(distance.asDouble() < 1e-6).as(header).isEqualTo(!header.startsWith("hip"));
      }
    }
  }

  @Test
  void aBrokenFileIsAnErrorOnlyIfItWasNamed() throws IOException {
    Path takes = Files.createDirectory(folder.resolve("takes"));
    Path cut =
        Files.write(
            takes.resolve("cut.bvh"), Arrays.copyOf(Files.readAllBytes(Path.of(LIMP)), 50_000));
    Cli.run("mean", WALK, LIMP, cut, "-o", folder.resolve("mean.bvh")).refused("cut.bvh, line");
    assertThat(Cli.run("distances", WALK, LIMP, takes, "--json").json().get("leftOut")).hasSize(1);
  }

  @Test
  void whatIsStillIsNearOnlyToWhatIsStill() throws IOException {
    table("still.csv", "x,y\n", 30, row -> "1,1");
    table("right.csv", "x,y\n", 30, row -> row * row + ",0");
    Path labels =
        Files.writeString(folder.resolve("labels.csv"), "still.csv,standing\nright.csv,moving\n");
    Path up = table("up.csv", "x,y\n", 30, row -> "0," + row * row);
    Path held = table("held.csv", "x,y\n", 20, row -> "5,2");
    assertThat(
            Cli.run("classify", "--labels", labels, up, held, "--json").json().get("predictions"))
        .extracting(one -> one.get("label").asText())
        .containsExactly("moving", "standing");
    assertThat(
            Cli.run(
                    "search",
                    up,
                    folder.resolve("still.csv"),
                    folder.resolve("right.csv"),
                    "--json")
                .json()
                .at("/hits/0/file")
                .asText())
        .endsWith("right.csv");
  }

  @Test
  void anEarlierRunsSurplusIsRefusedOrRemoved() {
    Object[] steps = {
      "blend",
      "examples/step-low.bvh@0:60",
      "examples/step-high.bvh@0:60",
      "-o",
      folder.resolve("s.amc"),
      "--steps"
    };
    Object[] cycles = {"cycles", "-o", folder, WALK, "--range"};
    for (List<Object> run :
        List.of(
            List.<Object>of(steps, 4, 2, "s-3.amc"),
            List.<Object>of(cycles, "0:326", "0:200", "walk-04.bvh"))) {
      Function<Object[], Cli> with =
          more ->
              Cli.run(Stream.concat(Stream.of((Object[]) run.get(0)), Stream.of(more)).toArray());
      with.apply(new Object[] {run.get(1)}).succeeded();
      with.apply(new Object[] {run.get(2)}).refused((String) run.get(3), "--force");
      assertThat(folder.resolve((String) run.get(3))).exists();
      with.apply(new Object[] {run.get(2), "--force"}).succeeded();
      assertThat(folder.resolve((String) run.get(3))).doesNotExist();
    }
    assertThat(folder.resolve("s-3.asf")).doesNotExist();
    assertThat(folder.resolve("s-1.asf")).exists();
  }

  @Test
  void aBlendKeepsTheCornersThatItWouldCutOff() throws IOException {
    Path plain = table("plain.csv", "x,y\n", 20, row -> row * row + "," + row % 2);
    Path jagged = table("jagged.csv", "x,y\n", 100, row -> row * row / 25.0 + "," + 9 * (row % 2));
    blend(plain, jagged, "--weight", "1");
    assertThat(Curves.read(folder.resolve("b.csv")).length())
        .isCloseTo(Curves.read(jagged).length(), within(1e-6));
  }

  @Test
  void lostRowsShiftNoCutAndMakeNoCycleOdd() throws IOException {
    IntFunction<String> row =
        k -> {
          double phase = 2 * Math.PI * k / 40;
          return k + "," + Math.sin(phase) + "," + (Math.cos(2 * phase) + Math.sin(3 * phase) / 2);
        };
    for (int lost : new int[] {70, 85, 100}) {
      Path table =
          table(
              "lost.csv", "frame,u,v\n", 240, k -> k >= lost && k < lost + 16 ? "" : row.apply(k));
      JsonNode cycles = Cli.run("cycles", table, "--json").json().get("cycles");
      assertThat(cycles).hasSizeGreaterThanOrEqualTo(5);
      for (JsonNode cycle : cycles) {
        assertThat(cycle.get("to").asDouble() - cycle.get("from").asDouble())
            .isCloseTo(40, within(0.1));
        assertThat(cycle.hasNonNull("odd")).isFalse();
      }
    }
  }

  @Test
  void aTrialWithoutARateHasCyclesInFrames() throws IOException {
    Path timed = folder.resolve("timed.csv");
    Cli.run("loop", "examples/trial1.c3d", "--repeat", 6, "-o", timed).succeeded();
    Path untimed =
        Files.writeString(
            folder.resolve("untimed.csv"), Files.readString(timed).replaceAll("(?m)^[^,\n]*,", ""));
    JsonNode expected = Cli.run("cycles", timed, "--json").json().get("cycles");
    JsonNode found = Cli.run("cycles", untimed, "--json").json().get("cycles");
    assertThat(found).hasSizeGreaterThanOrEqualTo(5);
    ToDoubleFunction<JsonNode> frames = it -> it.get("to").asDouble() - it.get("from").asDouble();
    assertThat(frames.applyAsDouble(found.get(1)))
        .isCloseTo(frames.applyAsDouble(expected.get(1)), within(0.1));
  }

  @Test
  void aTrialWithoutCyclesDoesNotKeepThoseOfAnEarlierRun() {
    Cli.run("cycles", WALK, "-o", folder).succeeded();
    Cli.run("cycles", WALK, "--range", "0:50", "-o", folder).refused("walk-01.bvh", "--force");
  }

  @Test
  void anEventIsTheSameInAnyCaseAndWithAnySpace() throws IOException {
    Path events =
        Files.writeString(
            folder.resolve("events.csv"),
            "Heel Strike,10\nHeel\u00A0Strike,75\nheel strike,140\nHeel Strike,205\n");
    assertThat(
            Cli.run("cycles", WALK, "--events", events, "--event", "Heel Strike", "--json")
                .json()
                .get("cycles"))
        .map(cycle -> cycle.get("from").asInt())
        .containsExactly(10, 75, 140);
  }
}
