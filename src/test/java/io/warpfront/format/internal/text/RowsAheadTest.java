package io.warpfront.format.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that fill the buffer more than once, so that other cores parse most of their rows. */
class RowsAheadTest extends FileTest {
  private static final int ROWS = 32_000;
  private static final int COLUMNS = 20;
  private static final int FAR = 29_001;
  private static final List<String> NUMBERS =
      IntStream.range(0, ROWS).mapToObj(RowsAheadTest::numbers).toList();

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n# a comment, 1, 2\n"})
  void everyRowIsReadOnceAndInOrder(String lineEnd) {
    assertHasAllValues(read(String.join(lineEnd, NUMBERS)));
  }

  @Test
  void linesInsideQuotesAreNoRows() {
    String quoted = "\"see\n" + NUMBERS.get(5) + ",\"\"x\"\"\nabove\"";

    Recording table = read(String.join("\n", lines(row -> row % 97 == 96 ? quoted : "walk")));

    assertHasAllValues(table);
    assertThat(table.carried().get(0).words(97 * 300 - 1))
        .startsWith("see\n")
        .endsWith("\"x\"\nabove");
  }

  @Test
  void aDamagedNumberIsRefusedWithItsLine() {
    List<String> lines = new ArrayList<>(NUMBERS);
    lines.set(FAR - 1, "1.5.2" + lines.get(FAR - 1).replaceFirst("[^,]*", ""));

    assertRefused(() -> read(String.join("\n", lines)), "line " + FAR + ": in column 1", "'1.5.2'");
  }

  @Test
  void anotherDecimalMarkIsRefusedWithItsLine() {
    List<String> lines = new ArrayList<>(NUMBERS);
    lines.replaceAll(line -> line.replace(',', '\t'));
    lines.set(FAR - 1, lines.get(FAR - 1).replace('.', ','));

    assertRefused(() -> read(String.join("\n", lines)), "line " + FAR + ":", "decimal mark");
  }

  private Recording read(String text) {
    return Recordings.read(file("long.csv", text), options);
  }

  private static void assertHasAllValues(Recording table) {
    double[] expected =
        IntStream.range(0, ROWS * COLUMNS).mapToDouble(RowsAheadTest::value).toArray();
    assertThat(table.toCurve().toArray()).isEqualTo(expected);
  }

  private static List<String> lines(IntFunction<String> remark) {
    List<String> lines = new ArrayList<>();
    lines.add(
        IntStream.range(0, COLUMNS).mapToObj(c -> "q" + c + ",").collect(Collectors.joining())
            + "remark");
    IntStream.range(0, ROWS).forEach(row -> lines.add(NUMBERS.get(row) + "," + remark.apply(row)));
    return lines;
  }

  private static String numbers(int row) {
    return IntStream.range(row * COLUMNS, (row + 1) * COLUMNS)
        .mapToObj(k -> Double.toString(value(k)))
        .collect(Collectors.joining(","));
  }

  private static double value(int cell) {
    return (cell * 7919L % 10_007 - 5003) / 8.0;
  }
}
