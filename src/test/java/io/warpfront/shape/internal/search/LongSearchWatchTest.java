package io.warpfront.shape.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongSearchWatchTest {
  /** The device takes 5 s to start, and an earlier run may have done a part of the work. */
  @ParameterizedTest
  @CsvSource({
    "600, 0, true, 10 minutes",
    "90, 0.5, true, 89 seconds",
    "50, 0, true,",
    "600, 0, false,"
  })
  void saysOnceAndEarlyThatASearchWillBeLong(
      int seconds, double done, boolean helps, String duration) {
    AtomicLong clock = new AtomicLong();
    List<String> notes = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    Progress watch =
        new LongSearchWatch(
            shares::add,
            () -> helps,
            note -> notes.add(clock + " s: " + note),
            () -> clock.get() * 1_000_000_000L);

    watch.advanced(0);
    for (int second = 1; second <= seconds; second++) {
      clock.set(5 + second);
      watch.advanced(done + (1 - done) * second / seconds);
    }

    assertThat(shares).hasSize(seconds + 1).endsWith(1.0);
    if (duration == null) {
      assertThat(notes).isEmpty();
    } else {
      assertThat(notes)
          .singleElement()
          .asString()
          .startsWith("8 s: ")
          .contains(duration, "withSearch(FAST)");
    }
  }
}
