package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code FILE@FROM:TO}, events from a file, and notes in JSON, which hold for every command. */
class PartsAndEventsTest {
  private static final String WALK = "examples/walk.bvh";
  private static final String LIMP = "examples/limp.bvh";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "examples/walk.bvh,examples/limp.bvh",
    "examples/trial1.c3d,examples/trial2.c3d",
    "examples/wave3.csv,examples/wave2.csv",
    "examples/trial1.c3d,examples/mannequin.gltf#Walk"
  })
  void aRangeInTheNameIsTheRangeOption(String a, String b) {
    JsonNode named = Cli.run("match", a + "@9.6:90.4", b + "@5:50", "--json").json();
    JsonNode asked =
        Cli.run("match", a, b, "--range-a", "10:90", "--range-b", "5:50", "--json").json();
    assertThat(named.get("ranges")).hasToString("[[10,90],[5,50]]");
    assertThat(named.get("warp")).isEqualTo(asked.get("warp"));
    assertThat(
            Cli.run("distances", a + "@10:90", b + "@5:50", "--json")
                .json()
                .at("/distances/0/1")
                .asDouble())
        .isCloseTo(asked.get("distance").asDouble(), within(1e-6));
  }

  @Test
  void framesKeepTheirNumbers() {
    JsonNode info = Cli.run("info", WALK + "@100:200", "--json").json();
    assertThat(info.get("frames").asInt()).isEqualTo(101);
    assertThat(info.get("kneePasses"))
        .isNotEmpty()
        .allMatch(pass -> pass.asInt() >= 100 && pass.asInt() <= 200);
    for (String file : List.of(WALK, "examples/trial1.c3d")) {
      JsonNode loop =
          Cli.run("loop", file + "@100:260", "-o", folder.resolve("loop.csv"), "--json").json();
      assertThat(loop.get("from").asInt()).isGreaterThanOrEqualTo(100);
      assertThat(loop.get("to").asInt()).isLessThanOrEqualTo(260);
      JsonNode join =
          Cli.run("join", file, file, file + "@130:260", "-o", folder.resolve("join.csv"), "--json")
              .json();
      assertThat(join.at("/passages/1/b/0").asInt()).isGreaterThanOrEqualTo(130);
    }
    assertThat(
            Cli.run("cycles", WALK + "@100:326", "--json").json().at("/cycles/0/from").asDouble())
        .isGreaterThanOrEqualTo(100);
  }

  @Test
  void convertWritesOnlyThoseFrames() {
    Path part = folder.resolve("part.bvh");
    Cli.run("convert", WALK + "@100:109", part).succeeded();
    assertThat(Clips.read(part).frames()).isEqualTo(10);
    assertThat(Clips.read(part).value(3, 7))
        .isCloseTo(Clips.read(Path.of(WALK)).value(103, 7), within(1e-5));
    Cli.run("convert", WALK + "@100:9999", part).refused("100:9999", "last frame");
    Cli.run("convert", part + "@2:5", part).refused("would replace the input");
  }

  @Test
  void aFileThatReallyHasSuchANameWins() throws IOException {
    Path odd = Files.copy(Path.of("examples/wave2.csv"), folder.resolve("take@1:5"));
    assertThat(Cli.run("info", odd, "--json").json().get("frames").asInt()).isEqualTo(121);
    assertThat(Cli.run("info", odd + "@1:5", "--json").json().get("frames").asInt()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,frame\nstrike,124\nstrike,189.5\n",
        "Frame;Event\r\n124;strike\r\n189,5;strike\r\n",
        "My events\n\"strike\",124\n\nstrike,189.5"
      })
  void aClipTakesEventsFromAFile(String table) throws IOException {
    Path events = Files.writeString(folder.resolve("events.csv"), table);
    JsonNode cycle =
        Cli.run("cycles", WALK, "--events", events, "--event", "strike", "--json")
            .json()
            .at("/cycles/0");
    assertThat(List.of(cycle.get("from").asDouble(), cycle.get("to").asDouble()))
        .containsExactly(124.0, 189.5);
    Path other = Files.writeString(folder.resolve("other.csv"), "strike,130\nstrike,209\n");
    JsonNode match =
        Cli.run(
                "match",
                WALK,
                LIMP,
                "--events-a",
                events,
                "--events-b",
                other,
                "--event-landmarks",
                "--json")
            .json();
    assertThat(match.at("/landmarks/1/b").asDouble()).isEqualTo(209);
    assertThat(match.at("/events/1/b").asDouble())
        .isEqualTo(match.at("/landmarks/1/reached").asDouble());
  }

  @Test
  void eventsReplaceOnlyTheirNamesakes() throws IOException {
    Path events = Files.writeString(folder.resolve("events.csv"), "RHS,50\n");
    Path labelled = folder.resolve("labelled.c3d");
    Cli.run("convert", "examples/trial1.c3d", labelled, "--events", events).succeeded();
    assertThat(Recordings.read(labelled).events())
        .extracting(Event::name)
        .contains("RHS", "Left Foot Strike")
        .doesNotContain("Right Foot Strike");
  }

  @Test
  void badEventsAreRefusedWithTheirPlace() throws IOException {
    Path events = folder.resolve("events.csv");
    Cli.run(
            "info",
            WALK,
            "--events",
            Files.writeString(events, "name,frame\nstrike,12\nstrike,soon\n"))
        .refused("events.csv, line 3");
    Cli.run("info", WALK, "--events", Files.writeString(events, "name,time\nstrike,1.5\n"))
        .refused("name,frame");
    Cli.run("info", WALK, "--events", Files.writeString(events, "strike,9000\n"))
        .refused("9000", "outside");
  }

  @Test
  void jsonHoldsTheNotesAsTheyWereShown() {
    Cli run = Cli.run("match", WALK, LIMP, "--json");
    assertThat(run.json().get("notes"))
        .isNotEmpty()
        .extracting(note -> "note: " + note.asText())
        .containsExactlyElementsOf(run.err().lines().toList());
    assertThat(run.json().get("notes").toString()).contains("--ends free");
  }

  @Test
  void javaBlendsTablesAsTheCommandDoes() {
    Path written = folder.resolve("between.csv");
    Cli.run("blend", "examples/wave3.csv", "examples/wave2.csv", "-o", written).succeeded();
    try (Matcher matcher = Matcher.create()) {
      Recording blend =
          RecordingMatch.of(
                  matcher,
                  Recordings.read(Path.of("examples/wave3.csv")),
                  Recordings.read(Path.of("examples/wave2.csv")))
              .blend(0.5);
      assertThat(blend.toCurve().toArray())
          .containsExactly(Curves.read(written).toArray(), within(1e-9));
    }
  }
}
