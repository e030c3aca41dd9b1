package io.warpfront.motion.internal.retarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LengthUnitsTest {
  @ParameterizedTest
  @CsvSource({
    "85, 70, 1",
    "0.9, 85, 100",
    "85, 0.8, 0.01",
    "15, 85, 5.6444",
    "33, 85, 2.54",
    "33.3, 15, 0.45",
    "15, 34, 2.2222",
    "1.75, 85, 56.444",
    "1, 4, 4"
  })
  void tellsUnitsFromStature(double size, double targetSize, double factor) {
    assertThat(LengthUnits.factor(size, targetSize)).isCloseTo(factor, within(1e-3));
  }
}
