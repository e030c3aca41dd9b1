package io.warpfront.format.internal.c3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Analog;
import io.warpfront.recording.Event;
import io.warpfront.recording.Parameters;
import io.warpfront.recording.Recording;
import io.warpfront.testing.Ezc3d;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a C3D file holds beside its points. */
class AnalogTest extends FileTest {
  private static final int FRAMES = 60;
  private static final int PER_FRAME = 3;

  /** A file of integers at 50 frames a second from frame 21, whose data are 1, 2, 3 and on. */
  private Path laidOut(int points, int channels, Consumer<ParameterWriter> parameters) {
    ParameterWriter out = new ParameterWriter();
    parameters.accept(out);
    out.group("POINT").integers("USED", points).real("RATE", 50).text("X_SCREEN", "+X");
    out.texts("LABELS", List.of("LASI", "RASI")).texts("DESCRIPTIONS", List.of("left hip", ""));
    out.group("ANALOG").integers("USED", channels).real("RATE", 150).real("GEN_SCALE", 0.5);
    out.texts("LABELS", List.of("Fz", "Soleus")).texts("UNITS", List.of("N", "V"));
    out.realList("SCALE", List.of(-4f, 0.1f)).integerList("OFFSET", List.of(2048, 0));
    out.group("FORCE_PLATFORM").integers("USED", 1).realList("ORIGIN", List.of(1f, 2f, -40f));
    byte[] section = out.blocks();
    int words = FRAMES * (4 * points + channels * PER_FRAME);
    ByteBuffer file = ByteBuffer.allocate(512 + section.length + 2 * words);
    file.order(ByteOrder.LITTLE_ENDIAN).put((byte) 2).put((byte) 0x50);
    IntStream.of(points, channels * PER_FRAME, 21, 20 + FRAMES, 0)
        .forEach(word -> file.putShort((short) word));
    file.putFloat(1).putShort((short) (2 + section.length / 512)).putShort((short) PER_FRAME);
    file.putFloat(50).position(512).put(section);
    IntStream.rangeClosed(1, words).forEach(word -> file.putShort((short) word));
    return file("in.c3d", file.array());
  }

  private Recording again(Recording recording) {
    assertThat(Recordings.write(recording, folder.resolve("out.c3d"))).isEmpty();
    return Recordings.read(folder.resolve("out.c3d"), options);
  }

  private static double[] samples(Analog channel) {
    return IntStream.range(0, channel.samples()).mapToDouble(channel::value).toArray();
  }

  @Test
  void channelsAreScaledAndKeptWithTheParametersInAPartOfTheFile() {
    Recording read = Recordings.read(laidOut(2, 2, out -> {}), options);
    Analog force = read.analog().get(0);
    assertThat(read.analog()).extracting(Analog::name).containsExactly("Fz", "Soleus");
    assertThat(force.perFrame()).isEqualTo(PER_FRAME);
    // A frame has 14 words, of which the force takes the 9th, the 11th and the 13th.
    assertThat(force.value(4)).isEqualTo((14 + 11 - 2048) * -2.0);
    assertThat(force.at(1.5)).isEqualTo((14 + 12 - 2048) * -2.0);

    Recording part = again(read.crop(10, 19));
    for (int c = 0; c < 2; c++) {
      Analog whole = read.analog().get(c);
      assertThat(part.analog().get(c).unit()).isEqualTo(whole.unit());
      assertThat(samples(part.analog().get(c)))
          .containsExactly(IntStream.range(30, 60).mapToDouble(whole::value).toArray());
    }
    Parameters kept = part.parameters().orElseThrow();
    assertThat(kept.numbers("FORCE_PLATFORM:ORIGIN")).containsExactly(1, 2, -40);
    assertThat(kept.texts("POINT:X_SCREEN")).containsExactly("+X");
    assertThat(kept.texts("POINT:DESCRIPTIONS")).containsExactly("left hip", "");
    assertThat(notes).isEmpty();
  }

  @Test
  void aPartKeepsItsResidualsAndCameras() throws IOException {
    again(Recordings.read(laidOut(2, 2, out -> {})).crop(5, 30).crop(5, 9));
    ByteBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.c3d")))
            .order(ByteOrder.LITTLE_ENDIAN);
    int data = 512 * (file.getShort(16) - 1);
    assertThat(file.getFloat(data + Float.BYTES * (14 + 7))).isEqualTo(11 * 14 + 8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNSIGNED", ""})
  void anOffsetPastTheSignedRangeHasNoSign(String format) {
    Path file =
        laidOut(
            2,
            2,
            out ->
                out.group("ANALOG")
                    .text("FORMAT", format)
                    .integerList("OFFSET", List.of(32768, 0)));
    assertThat(again(Recordings.read(file)).analog().get(0).value(0)).isEqualTo((9 - 32768) * -2.0);
  }

  @Test
  void otherChannelsTakeTheForcePlatesWithThem() {
    Analog slow = Analog.of("Belt", "m/s", 1, FRAMES, k -> k);
    Analog fast = Analog.of("Switch", "", 4, 4 * FRAMES, k -> k % 2);
    Recording read =
        again(Recordings.read(laidOut(2, 2, out -> {})).withAnalog(List.of(slow, fast)));
    assertThat(read.analog().get(0).value(10)).isEqualTo(2.5);
    assertThat(samples(read.analog().get(1))).containsExactly(samples(fast));
    assertThat(read.parameters().orElseThrow().numbers("FORCE_PLATFORM:USED")).containsExactly(0);
    assertThat(Recordings.write(read, folder.resolve("a.trc")))
        .singleElement()
        .asString()
        .contains("no place for analog channels");
  }

  @Test
  void withoutPointsTheChannelsAreATableAtTheirOwnRate() {
    Recording read = Recordings.read(laidOut(0, 2, out -> putEvents(out, List.of(0.5))));
    for (Recording table : List.of(read, again(read))) {
      assertThat(table.rate()).hasValue(150);
      assertThat(table.frames()).isEqualTo(FRAMES * PER_FRAME);
      assertThat(table.value(5, 0)).isEqualTo((11 - 2048) * -2.0);
      assertThat(table.events()).containsExactly(new Event("Bell", 15, "Ann"));
    }
  }

  private static void putEvents(ParameterWriter out, List<Double> seconds) {
    out.group("EVENT")
        .texts("LABELS", Collections.nCopies(seconds.size(), "Bell"))
        .texts("SUBJECTS", List.of("Ann", "Bo"))
        .times("TIMES", seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 1.0, false, 5, 30",
    "0.1, 1.0, false, 5, 50",
    "0.1, 1.5, false, -15, 55",
    "0.1, 1.0, true, -15, 30"
  })
  void eventsOfACroppedFileAreOnTheClockThatFits(
      double first, double second, boolean trialGroup, double one, double other) {
    Path file =
        laidOut(
            2,
            2,
            out -> {
              putEvents(out, List.of(first, second));
              if (trialGroup) {
                out.group("TRIAL").integers("ACTUAL_START_FIELD", 21, 0);
              }
            });
    assertThat(again(Recordings.read(file)).events())
        .containsExactly(new Event("Bell", one, "Ann"), new Event("Bell", other, "Bo"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aWrongCountOfPointsGivesWayToTheOneThatFillsTheFile(int stated) {
    Path file =
        laidOut(
            2, 2, out -> out.group("POINT").integers("USED", stated).integers("FRAMES", FRAMES));
    assertThat(Recordings.read(file, options).value(1, 3)).isEqualTo(19);
    assertThat(notes).singleElement().asString().contains("using the 2 that fit");
  }

  @Test
  void segmentsAreReadAsOrientations() throws IOException {
    Path empty =
        laidOut(0, 0, out -> out.group("ROTATION").integers("USED", 1).text("LABELS", "thigh"));
    ByteBuffer file = ByteBuffer.allocate((int) Files.size(empty) + FRAMES * 17 * Float.BYTES);
    file.order(ByteOrder.LITTLE_ENDIAN).put(Files.readAllBytes(empty));
    for (int frame = 0; frame < FRAMES; frame++) {
      double c = Math.cos(frame / 50.0);
      double s = Math.sin(frame / 50.0);
      double reliability = frame == 7 ? -1 : 0;
      for (double value :
          new double[] {1, 0, 0, 0, 0, c, s, 0, 0, -s, c, 0, 7, 8, 9, 1, reliability}) {
        file.putFloat((float) value);
      }
    }
    Recording read = Recordings.read(file("poses.c3d", file.array()));
    assertThat(read.signals().get(1).name()).isEqualTo("thigh.x");
    assertThat(IntStream.range(0, 4).mapToDouble(c -> read.value(50, c)).toArray())
        .containsExactly(new double[] {Math.cos(0.5), Math.sin(0.5), 0, 0}, within(1e-6));
    assertThat(read.value(7, 0)).isNaN();
    assertThat(read.carried().get(2).number(0)).isEqualTo(9);
  }

  @Slow
  @Test
  void ezc3dFindsOurChannelsAtARateThatNoFloatHolds() throws IOException, InterruptedException {
    Recording trial = Recordings.read(Path.of("examples/trial1.c3d")).withRate(59.94);
    int samples = 17 * trial.frames();
    again(trial.withAnalog(List.of(Analog.of("Ramp", "V", 17, samples, k -> k))));
    assertThat(Ezc3d.run("analog", folder.resolve("out.c3d")))
        .singleElement()
        .asString()
        .startsWith(samples + " " + samples * (samples - 1L) / 2 + ".0 ");
  }

  @Slow
  @Test
  void ezc3dFindsTheSameSamplesAndParametersInEveryRealFileThatWasWrittenAgain()
      throws IOException, InterruptedException {
    List<Object> arguments = new ArrayList<>(List.of("analog"));
    List<Recording> trials = new ArrayList<>();
    try (Stream<Path> files = Files.list(Needs.data("data/c3d"))) {
      // ezc3d refuses the files in the numbers of MIPS; the same trial is there in those of Intel.
      for (Path file : files.filter(it -> it.toString().matches("(?!.*-mips-).*c3d")).toList()) {
        trials.add(Recordings.read(file));
        Recordings.write(trials.get(trials.size() - 1), folder.resolve(file.getFileName()));
        arguments.addAll(List.of(file.toAbsolutePath(), folder.resolve(file.getFileName())));
      }
    }
    List<String> lines = Ezc3d.run(arguments.toArray());
    assertThat(trials).hasSizeGreaterThan(10);
    for (int k = 0; k < trials.size(); k++) {
      assertThat(lines.get(2 * k + 1)).as(trials.get(k).name()).isEqualTo(lines.get(2 * k));
      double sum =
          trials.get(k).analog().stream().flatMapToDouble(it -> Arrays.stream(samples(it))).sum();
      assertThat(Double.parseDouble(lines.get(2 * k).split(" ", -1)[1]))
          .as(trials.get(k).name())
          .isCloseTo(sum, within(1e-6 * Math.abs(sum)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mips-float", "mips-int", "dec-float"})
  void everyProcessorGivesTheSameChannelsAndPlates(String kind) {
    Recording intel = Recordings.read(Needs.data("data/c3d/eb015-intel-int-moved-blocks.c3d"));
    Recording other = again(Recordings.read(Needs.data("data/c3d/eb015-" + kind + ".c3d")));
    assertThat(other.analog().stream().map(AnalogTest::samples).toArray())
        .hasSize(16)
        .containsExactly(intel.analog().stream().map(AnalogTest::samples).toArray());
    assertThat(other.parameters().orElseThrow().numbers("FORCE_PLATFORM:CORNERS"))
        .hasSize(24)
        .containsExactly(intel.parameters().orElseThrow().numbers("FORCE_PLATFORM:CORNERS"));
  }
}
