package io.warpfront.format.internal.c3d;

import static io.warpfront.recording.TrialTwins.assertSameValues;
import static io.warpfront.recording.TrialTwins.names;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.testing.Ezc3d;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class C3dTest extends FileTest {
  /** Two points in three frames from frame 11, laid out by hand. Point B is lost in the second. */
  private static byte[] byHand(int processor, boolean floats) {
    ByteBuffer file = ByteBuffer.allocate(5 * 512);
    file.order(processor == 86 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Consumer<Double> real =
        value -> {
          int bits = Float.floatToIntBits((float) (processor == 85 ? 4 * value : value));
          file.putInt(processor == 85 ? Integer.rotateLeft(bits, 16) : bits);
        };
    file.put((byte) 3).put((byte) 0x50);
    IntStream.of(2, 1, 11, 13, 0).forEach(word -> file.putShort((short) word));
    real.accept(floats ? -0.5 : 0.5);
    file.putShort((short) 5).putShort((short) 1);
    real.accept(50.0);
    file.position(300).putShort((short) 1).position(304);
    real.accept(0.23);
    file.position(396).put("RHS ".getBytes(UTF_8));
    file.position(2 * 512).put(new byte[] {1, 0x50, 1, (byte) processor});
    file.put(new byte[] {6, 1}).put("LABELS".getBytes(UTF_8)).putShort((short) 11);
    file.put(new byte[] {-1, 2, 2, 2, 'A', ' ', 'B', ' ', 0});
    file.put(new byte[] {-5, -1}).put("POINT".getBytes(UTF_8)).putShort((short) 0);
    file.position(4 * 512);
    for (int frame = 0; frame < 3; frame++) {
      for (double value : new double[] {frame, -2.5, 3, 0, 4, 5, 6, frame == 1 ? -1 : 2, 99}) {
        if (floats) {
          real.accept(value);
        } else {
          file.putShort((short) (2 * value));
        }
      }
    }
    return file.array();
  }

  @ParameterizedTest
  @CsvSource({"84, true", "84, false", "85, true", "85, false", "86, true", "86, false"})
  void everyProcessorAndNumberTypeGivesTheSameValues(int processor, boolean floats) {
    Recording read = Recordings.read(file("take.dat", byHand(processor, floats)), options);
    double gap = Double.NaN;
    assertSameValues(
        read,
        Recording.wrap(
            read.signals(),
            new double[] {0, -2.5, 3, 4, 5, 6, 1, -2.5, 3, gap, gap, gap, 2, -2.5, 3, 4, 5, 6}),
        0);
    assertThat(names(read)).containsExactly("A", "B");
    assertThat(read.rate()).hasValue(50);
    assertThat(read.events()).containsExactly(new Event("RHS", 1.5));
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 65535, limit of 3",
    "4, 65535, cut short",
    "8, 60000, claims 59990 frames",
    "8, 9, no frames",
    "16, 0, block 0",
    "16, 60000, cut short",
    "14, 0, POINT:SCALE",
    "22, 0, POINT:RATE",
    "1026, 1, processor type",
    "1038, 771, has type 3",
    "0, 0, does not start"
  })
  void anAbsurdFieldIsRefusedByName(int at, int word, String cause) {
    byte[] bytes = byHand(84, true);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putShort(at, (short) word);
    assertRefused(() -> Recordings.read(file("a.c3d", bytes)), "a.c3d: ", cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300, 514, 530, 800, 2048, 40_001})
  void aFileThatIsCutOffIsRefused(int length) throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("examples/trial1.c3d"));
    assertRefused(
        () -> Recordings.read(file("a.c3d", Arrays.copyOf(whole, length))),
        length == 1 ? "does not start" : "cut short");
  }

  private static Recording generated(int points, int frames, int events) {
    List<Signal> signals =
        IntStream.range(0, points)
            .mapToObj(
                p ->
                    p % 7 == 3
                        ? new Signal("Ann:P" + p, Signal.Kind.ANGLE, "deg", 3)
                        : Signal.marker("Ann:P" + p, "m"))
            .toList();
    double[] values = new double[3 * points * frames];
    Arrays.setAll(values, k -> k / 3 % 11 == 5 ? Double.NaN : 1 + k % 1000 / 8.0);
    List<Event> marked =
        IntStream.range(0, events)
            .mapToObj(
                k ->
                    new Event(
                        k % 2 == 0 ? "Left Foot Strike" : "Bell",
                        (frames - 1.5) * (k + 1) / events))
            .toList();
    return Recording.wrap(signals, values).withRate(200, 1.5).withEvents(marked);
  }

  @ParameterizedTest
  @CsvSource({"600, 10, 300", "2, 70000, 4", "1, 65535, 0"})
  void aWrittenFileComesBack(int points, int frames, int events) throws IOException {
    Recording written = generated(points, frames, events);
    Path file = folder.resolve("a.c3d");
    Recordings.write(written, file);
    Recording read = Recordings.read(file, options);
    assertSameValues(read, written, 0);
    assertThat(read.signals()).isEqualTo(written.signals());
    assertThat(read.events()).hasSize(events);
    for (int k = 0; k < events; k++) {
      assertThat(read.events().get(k).name()).isEqualTo(written.events().get(k).name());
      assertThat(read.events().get(k).frame())
          .isCloseTo(written.events().get(k).frame(), within(0.002));
    }
    assertThat(notes).isEmpty();
    byte[] whole = Files.readAllBytes(file);
    assertRefused(
        () -> Recordings.read(file("b.c3d", Arrays.copyOf(whole, whole.length - 1001))),
        "cut short");
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"300, 10", "2, 70000"})
  void ezc3dReadsOurValuesAndEvents(int points, int frames)
      throws IOException, InterruptedException {
    Recording written = generated(points, frames, 4);
    Path file = folder.resolve("a.c3d");
    Recordings.write(written, file);
    List<String> lines = Ezc3d.run("dump", file, folder.resolve("values"));
    DoubleBuffer theirs =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("values")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asDoubleBuffer();
    double[] read = new double[theirs.remaining()];
    theirs.get(read);
    assertSameValues(Recording.wrap(written.signals(), read), written, 0);
    assertThat(lines.subList(0, 2)).containsExactly("200.0 m", String.join(",", names(written)));
    for (int k = 0; k < 4; k++) {
      String[] event = lines.get(2 + k).split(",", -1);
      assertThat(event[0]).isEqualTo(k % 2 == 0 ? "Left Foot Strike" : "General Bell");
      assertThat(Double.parseDouble(event[1]))
          .isCloseTo(written.events().get(k).frame(), within(0.002));
    }
  }
}
