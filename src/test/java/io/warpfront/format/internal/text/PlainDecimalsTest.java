package io.warpfront.format.internal.text;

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
  void aNumberHalfwayBetweenTwoDoublesGoesToTheEvenOne() {
    for (long odd = (1L << 53) + 1; odd < (1L << 53) + 40; odd += 2) {
      for (String text : new String[] {"" + odd, odd + ".0", odd + ".01", odd / 2 + ".5"}) {
        assertThat(NumberScanner.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
      }
    }
  }
}
