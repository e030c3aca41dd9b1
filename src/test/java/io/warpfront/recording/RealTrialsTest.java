package io.warpfront.recording;

import static io.warpfront.recording.TrialTwins.disguised;
import static io.warpfront.recording.TrialTwins.knockedOut;
import static io.warpfront.recording.TrialTwins.names;
import static io.warpfront.recording.TrialTwins.strayOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laboratories' own files, against what other programs read in them. */
class RealTrialsTest {
  private static final Matcher MATCHER =
      Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU));

  private static List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(Needs.data(table)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }

  private static Recording gait(int trial) {
    return Recordings.read(Needs.data("data/c3d/gait-s4-0" + trial + ".c3d"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"data/c3d/", "data/opensim/"})
  void everyFileHoldsWhatOtherReadersFind(String folder) throws IOException {
    List<String[]> rows = rows(folder + "expected.tsv");
    assertThat(rows).hasSizeGreaterThan(7);
    for (String[] row : rows) {
      Recording read = Recordings.read(Needs.data(folder + row[0]));
      int missing =
          IntStream.range(0, read.signals().size())
              .map(s -> Gaps.missing(read, s, 0, read.frames() - 1))
              .sum();
      assertThat(List.of(read.signals().size(), read.frames(), missing, read.events().size()))
          .as(row[0])
          .isEqualTo(Stream.of(row[1], row[2], row[6], row[7]).map(Integer::valueOf).toList());
      assertThat(read.rate().orElse(0))
          .as(row[0])
          .isCloseTo(row[4].equals("uneven") ? 0 : Double.parseDouble(row[4]), within(1e-3));
      if (!row[3].isEmpty()) {
        assertThat(read.time(0).orElseThrow() * read.rate().orElseThrow() + 1)
            .as(row[0])
            .isCloseTo(Double.parseDouble(row[3]), within(1e-6));
      }
      int signal = names(read).indexOf(row[8]);
      assertThat(read.signals()).as(row[0]).anyMatch(s -> s.unit().equals(row[5]));
      for (int axis = 0; axis < read.signals().get(signal).width(); axis++) {
        double expected = Double.parseDouble(row[10 + axis]);
        assertThat(read.value(Integer.parseInt(row[9]), read.firstColumn(signal) + axis))
            .as(row[0])
            .isCloseTo(expected, within(1e-6 * Math.abs(expected)));
      }
    }
  }

  @Test
  void everyEventIsWhereEzc3dHasIt() throws IOException {
    Map<String, Iterator<Event>> events = new HashMap<>();
    for (String[] row : rows("data/c3d/events.tsv")) {
      Event event =
          events
              .computeIfAbsent(
                  row[0],
                  file -> Recordings.read(Needs.data("data/c3d/" + file)).events().iterator())
              .next();
      assertThat(event.name()).isEqualTo((row[2].replace("(header)", "") + " " + row[1]).strip());
      assertThat(event.frame()).as(row[0]).isCloseTo(Double.parseDouble(row[4]), within(0.006));
    }
    assertThat(events).hasSize(12);
  }

  @ParameterizedTest
  @CsvSource({
    "deeplabcut-mouse.csv, 430, 30, 0",
    "motive-1.23.csv, 499, 12, 120",
    "nexus-model-outputs.csv, 323, 78, 120",
    "nexus-trajectories.csv, 580, 129, 100",
    "qualisys-3d.tsv, 904, 42, 256"
  })
  void everyExportHasItsChannelsAndRate(String name, int frames, int channels, double rate) {
    Recording read = Recordings.read(Needs.data("data/exports/" + name));
    assertThat(read.frames()).isEqualTo(frames);
    assertThat(read.rate().orElse(0)).isEqualTo(rate);
    assertThat(SharedChannels.of(List.of(read), RecordingOptions.defaults()).channelNames())
        .hasSize(channels);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c3d", "opensim", "exports"})
  void everyFileMatchesItself(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Needs.data("data/" + folder))) {
      for (Path file : files.filter(Formats::isInput).toList()) {
        RecordingMatch pair =
            RecordingMatch.of(
                MATCHER,
                Recordings.read(file),
                Recordings.read(file),
                RecordingOptions.defaults(),
                MatchOptions.defaults().withRefine(false));
        assertThat(pair.match().distance()).as("%s", file).isZero();
        assertThat(pair.match().a().length()).as("%s", file).isPositive();
      }
    }
  }

  @Test
  void theLaboratorysEventsMeetUntold() {
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    for (int first = 3; first <= 7; first++) {
      for (int second = first + 1; second <= 7; second++) {
        RecordingMatch pair = RecordingMatch.of(MATCHER, gait(first), gait(second));
        for (int k = 0; k < Math.min(pair.a().events().size(), pair.b().events().size()); k++) {
          misses.accept(
              Math.abs(pair.eventsInB().get(k).frame() - pair.b().events().get(k).frame()));
        }
      }
    }
    assertThat(misses.getCount()).isEqualTo(76);
    assertThat(misses.getAverage()).isLessThan(1.3);
  }

  @Test
  void aRealTrialEqualsItselfInDisguiseAndWithGaps() {
    Recording trial = gait(3);
    assertThat(RecordingMatch.of(MATCHER, trial, disguised(trial, "Ann:")).match().distance())
        .isLessThan(1e-6);
    for (int seed = 0; seed < 3; seed++) {
      assertThat(strayOf(RecordingMatch.of(MATCHER, trial, knockedOut(trial, seed)).match().warp()))
          .isLessThan(1);
    }
  }
}
