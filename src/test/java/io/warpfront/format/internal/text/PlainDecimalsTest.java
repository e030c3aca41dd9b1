package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainDecimalsTest {
  @Test
  void roundsAsJavaDoesAtEveryLengthOfDigits() {
    Random random = new Random(1);
    int decided = 0;
    for (int k = 0; k < 100_000; k++) {
      long digits = random.nextLong(1L << (k % 2 == 0 ? 59 : 1 + random.nextInt(62)));
      int decimals = random.nextInt(26);
      String text = BigDecimal.valueOf(k % 3 == 0 ? -digits : digits, decimals).toPlainString();
      assertThat(NumberScanner.parse(text)).as(text).isEqualTo(Double.parseDouble(text) + 0.0);
      decided += Double.isNaN(PlainDecimals.value(digits, decimals)) ? 0 : 1;
    }
    assertThat(decided).isGreaterThan(80_000);
  }

  @Test
  void aCellIsReadAsJavaReadsItOrNotAtAll() {
    Random random = new Random(2);
    for (int k = 0; k < 200_000; k++) {
      StringBuilder cell = new StringBuilder(random.nextBoolean() ? "-" : "");
      random.ints(1 + random.nextInt(9), 0, k % 3 == 0 ? 1 : 10).forEach(cell::append);
      cell.append('.').append("0".repeat(random.nextInt(8)));
      random.ints(1 + random.nextInt(20), 0, 10).forEach(cell::append);
      boolean damaged = k % 5 == 0;
      if (damaged) {
        cell.setCharAt(random.nextInt(cell.length()), "/:x\u00B2".charAt(random.nextInt(4)));
      }
      byte[] row = ("7".repeat(30) + cell + "77").getBytes(ISO_8859_1);
      NumberScanner scanner = new NumberScanner(row);
      double value = scanner.scanCell(30, row.length - 2);

      assertThat(!Double.isNaN(value) && scanner.stop() == row.length - 2).isEqualTo(!damaged);
      if (!damaged) {
        assertThat(value).as("%s", cell).isEqualTo(Double.parseDouble(cell.toString()) + 0.0);
      }
    }
  }

  @Test
  void aNumberHalfwayBetweenTwoDoublesGoesToTheEvenOne() {
    for (long odd = (1L << 53) + 1; odd < (1L << 53) + 40; odd += 2) {
      for (String text : new String[] {"" + odd, odd + ".0", odd + ".01", odd / 2 + ".5"}) {
        assertThat(NumberScanner.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
      }
    }
  }
}
