package io.warpfront.format.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowCollectorTest {
  private static final int ROWS = 20_000;
  private static final int WIDTH = 10;

  /** The line ends, N and R, make the count of lines foretell the rows rightly or wrongly. */
  @ParameterizedTest
  @CsvSource({"N, N, N", "RN, RN, ''", "N, N, NNN", "NN, N, N", "N, NN, N", "R, R, R"})
  void aLongFileGivesEveryRowOnce(String early, String late, String last, @TempDir Path folder)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < ROWS * WIDTH; k++) {
      String end = k == ROWS * WIDTH - 1 ? last : k < 0.9 * ROWS * WIDTH ? early : late;
      text.append(k).append((k + 1) % WIDTH == 0 ? end : " ");
    }
    Path path = folder.resolve("rows.txt");
    Files.writeString(path, text.toString().replace('N', '\n').replace('R', '\r'));

    assertThat(TextFile.read(path, note -> {}, RowCollectorTest::collect))
        .isEqualTo(IntStream.range(0, ROWS * WIDTH).asDoubleStream().toArray());
  }

  private static double[] collect(TextFile file) {
    RowCollector rows = new RowCollector(file, WIDTH);
    double[] row = new double[WIDTH];
    for (WordCursor words = new WordCursor(file); words.nextLine(); ) {
      words.numbers(row);
      rows.add(row);
    }
    return rows.take();
  }
}
