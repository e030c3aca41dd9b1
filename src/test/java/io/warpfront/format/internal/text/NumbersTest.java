package io.warpfront.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.internal.FrameRates;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private final Random random = new Random(1);

  @Test
  void everySpellingIsRoundedAsTheJdkRoundsIt() {
    for (int trial = 0; trial < 100_000; trial++) {
      String text =
          pick("", "-", "+")
              + digits(random.nextInt(12))
              + pick("", ".")
              + digits(1 + random.nextInt(random.nextBoolean() ? 9 : 24))
              + pick("", "", "e" + (random.nextInt(90) - 45), "E-0" + random.nextInt(400), "e+007");
      double expected = Double.parseDouble(text) + 0.0;
      double read = NumberScanner.parse(random.nextBoolean() ? text : text.replace('.', ','));
      if (Double.compare(read, expected) != 0) {
        throw new AssertionError(text + " was read as " + read + ", not " + expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "-.e5",
        "1e",
        "1e+",
        "1.2.3",
        "1,2.3",
        "--1",
        "0x10",
        "1f",
        "1:2",
        "1/2",
        "NaN",
        "Infinity",
        "1e101",
        "1e99999999999999999999",
        "1 2",
        "١٢"
      })
  void whatIsNoPlainNumberIsRejected(String text) {
    assertThat(NumberScanner.parse(text)).isNaN();
  }

  @Test
  void writtenNumbersReadBack() throws IOException {
    for (int trial = 0; trial < 2_000; trial++) {
      double wide = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
      double value = trial % 2 == 0 ? wide : random.nextInt(2_000_000) / 1e3 - 1000;
      assertThat(Double.parseDouble(written(out -> out.exact(value)))).isEqualTo(value);
      assertThat(Double.parseDouble(written(out -> out.rounded(value))))
          .isCloseTo(value, within(Math.max(1e-12, 1e-6 * Math.min(1, Math.abs(value)))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "120, 120",
    "-0.0, 0",
    "-1e-15, 0",
    "-0.05, -0.05",
    "9.9999999, 10",
    "0.00833333333, 0.008333333"
  })
  void roundedNumbersAreShort(double value, String text) throws IOException {
    assertThat(written(out -> out.rounded(value))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0.008333, 120", ".0083333, 120", "0.0083, 120", "0.0083333337679, 120", "0.041667, 24",
    "0.016666, 60", "0.0333, 30", "0.004167, 240", "0.008, 125", "0.033367, 29.97002997",
    "0.03, 33.33333333", "0.012301, 81.29420372", "4, 0.25"
  })
  void aRoundedFrameTimeGivesItsRate(double seconds, double rate) {
    assertThat(FrameRates.ofFrameTime(seconds)).isCloseTo(rate, within(1e-7));
  }

  private static String written(Consumer<TextWriter> body) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TextWriter.content(body).writeTo(bytes);
    return bytes.toString(UTF_8);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String digits(int count) {
    StringBuilder digits = new StringBuilder();
    random.ints(count, 0, 10).forEach(digits::append);
    return digits.toString();
  }
}
