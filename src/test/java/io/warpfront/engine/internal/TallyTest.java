package io.warpfront.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Progress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void partsThatTakeTurnsRiseTogetherToExactlyOne() {
    List<Double> heard = new ArrayList<>();
    Tally tally = new Tally(heard::add, 10);
    List<Progress> parts = List.of(tally.part(3), tally.part(7));
    for (int step = 1; step <= 14; step++) {
      for (Progress part : parts) {
        part.advanced(step / 14.0);
      }
    }
    assertThat(heard).isSorted().hasSize(28).endsWith(1.0);
    assertThat(heard.get(13)).isEqualTo(0.5);
  }
}
