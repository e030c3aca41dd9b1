package io.warpfront.format.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Needs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One recording, written as many instruments would write it, is the same motion in each. */
class LayoutsTest extends FileTest {
  private static final List<String> PARTS = List.of("nose", "paw", "tail");
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final int FRAMES = 40;
  private static final int RATE = 50;

  /** A column: its part and its last name, which a header joins or stacks, and its cells. */
  private record Cells(String part, String name, IntFunction<String> cell) {}

  private final Random random = new Random(21);
  private boolean timed;

  @Test
  void allLayoutsAreAtDistanceZeroAndHaveTheRate() {
    Recording clean = read(wide(motion(), ",", false, "."));
    try (Matcher matcher = Matcher.create()) {
      for (int trial = 0; trial < 150; trial++) {
        String text = layout();
        Recording other = read(text);
        assertThat(other.signals())
            .as(text)
            .map(it -> SignalNames.key(it.name()))
            .doesNotHaveDuplicates()
            .hasSize(9);
        RecordingMatch pair = RecordingMatch.of(matcher, clean, other);
        assertThat(pair.channels()).as(text).hasSize(9);
        assertThat(pair.match().distance()).as(text).isZero();
        assertThat(other.frames()).as(text).isEqualTo(FRAMES);
        assertThat(other.rate().orElse(0)).as(text).isCloseTo(timed ? RATE : 0, within(0.5));
      }
    }
  }

  private String layout() {
    String separator = pick(",", ";", "\t");
    timed = random.nextInt(4) > 0;
    boolean isLong = random.nextInt(3) == 0;
    List<Cells> clocks = new ArrayList<>(timed ? List.of(clock()) : List.of());
    if (!timed || random.nextBoolean()) {
      clocks.add(counter(!isLong));
    }
    String title = pick("", "Recorded by the logger\n", "// Firmware 2.1\n\n");
    if (isLong) {
      return title + narrow(clocks, separator);
    }
    List<List<Cells>> blocks = new ArrayList<>();
    String quality = pick("", "score", "visibility", "c", "likelihood");
    for (String part : PARTS) {
      List<Cells> own =
          new ArrayList<>(motion().stream().filter(it -> it.part().equals(part)).toList());
      if (!quality.isEmpty()) {
        own.add(new Cells(part, quality, frame -> number(0.7 + 0.3 * random.nextDouble())));
      }
      blocks.add(own);
    }
    Collections.shuffle(blocks, random);
    boolean stacked = random.nextBoolean();
    clocks.add(new Cells("", "note", frame -> frame < 9 ? "rest" : "go"));
    clocks.add(new Cells("", "Status", frame -> "0"));
    clocks.forEach(it -> blocks.add(random.nextInt(blocks.size() + 1), List.of(it)));
    return title
        + wide(
            blocks.stream().flatMap(List::stream).toList(),
            separator,
            stacked,
            pick(".", "_", " "));
  }

  private Cells clock() {
    if (random.nextInt(6) == 0) {
      return new Cells(
          "", "when", f -> String.format(Locale.ROOT, "2024-05-01T12:00:%06.3fZ", 7 + f / 50.0));
    }
    int unit = random.nextInt(4);
    long perSecond = (long) Math.pow(1000, unit);
    String name =
        pick(
            "timestamp",
            "SampleTimeFine",
            "uptime",
            "stempel",
            "t (" + List.of("s", "ms", "us", "ns").get(unit) + ")");
    long start = random.nextBoolean() ? 1_700_000_000L : 12;
    return new Cells(
        "",
        name,
        f ->
            unit == 0
                ? start + number(f / 50.0).substring(1)
                : "" + (start * perSecond + f * perSecond / RATE));
  }

  private Cells counter(boolean mayWrap) {
    int first = mayWrap ? 230 : 3;
    return new Cells(
        "", pick("frame", "PacketCounter", "seq", "Bild"), f -> "" + (first + f) % 256);
  }

  private static List<Cells> motion() {
    List<Cells> columns = new ArrayList<>();
    for (String part : PARTS) {
      for (String axis : AXES) {
        int k = columns.size();
        columns.add(
            new Cells(part, axis, f -> number(k == 0 ? 0.02 * f : k + Math.sin(0.3 * f + k * k))));
      }
    }
    return columns;
  }

  private static String wide(List<Cells> columns, String separator, boolean stacked, String joint) {
    List<Function<Cells, String>> rows = new ArrayList<>();
    if (stacked) {
      rows.addAll(List.of(Cells::part, Cells::name));
    } else {
      rows.add(it -> it.part().isEmpty() ? it.name() : it.part() + joint + it.name());
    }
    IntStream.range(0, FRAMES).forEach(frame -> rows.add(it -> it.cell().apply(frame)));
    return rows.stream()
        .map(row -> columns.stream().map(row).collect(Collectors.joining(separator, "", "\n")))
        .collect(Collectors.joining());
  }

  /** A row for each part and frame, sorted by either. */
  private String narrow(List<Cells> clocks, String separator) {
    boolean byPart = ClockNames.suggestsClock(clocks.get(0).name()) && random.nextBoolean();
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(clocks.stream().map(Cells::name).toList()));
    rows.get(0).addAll(List.of(pick("keypoint", "name"), "x", "y", "z", "score"));
    for (int k = 0; k < FRAMES * PARTS.size(); k++) {
      int frame = byPart ? k % FRAMES : k / PARTS.size();
      int part = byPart ? k / FRAMES : k % PARTS.size();
      List<String> row =
          new ArrayList<>(clocks.stream().map(it -> it.cell().apply(frame)).toList());
      row.add(PARTS.get(part));
      motion().subList(3 * part, 3 * part + 3).forEach(it -> row.add(it.cell().apply(frame)));
      row.add(number(0.5 + random.nextDouble() / 2));
      rows.add(row);
    }
    return rows.stream()
        .map(row -> String.join(separator, row) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aGeneratedWalkersWayIsNoClock() {
    assertWayIsMotion(Clips.read(Path.of("examples/walk.bvh")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"02_01", "07_05", "16_15", "16_45", "35_01"})
  void aRealWalkersWayIsNoClock(String take) {
    assertWayIsMotion(Clips.read(Needs.data("data/cmu/" + take + ".amc")));
  }

  /**
   * Forwards, at several rates and precisions, first in the table or not, and under any heading.
   */
  private void assertWayIsMotion(Clip clip) {
    Vec3 start = clip.pose(0).position(0);
    Vec3 way = clip.pose(clip.frames() - 1).position(0).minus(start);
    for (String heading : List.of("forward", "AP", "distance", "index", "Weg")) {
      for (int stride : new int[] {1, 2, 4}) {
        for (String format : List.of("%.6f", "%.2f")) {
          boolean first = random.nextBoolean();
          StringBuilder text =
              new StringBuilder(first ? heading + ",up\n" : "up," + heading + "\n");
          for (int frame = 0; frame < clip.frames(); frame += stride) {
            Vec3 place = clip.pose(frame).position(0);
            String ahead =
                String.format(Locale.ROOT, format, place.minus(start).dot(way) / way.length());
            text.append(first ? ahead + "," + place.y() : place.y() + "," + ahead).append('\n');
          }
          assertThat(read(text.toString()).columns())
              .as("%s %s %s", heading, stride, format)
              .isEqualTo(2);
        }
      }
    }
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Recording read(String text) {
    return Recordings.read(file("a.csv", text), options);
  }
}
