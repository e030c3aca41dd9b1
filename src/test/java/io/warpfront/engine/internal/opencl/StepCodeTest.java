package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StepCodeTest {
  private static final Pattern TERM =
      Pattern.compile("(?:(-?\\d+)\\.0f \\* )?(\\w+\\([\\d, ]+\\))");

  /** Runs the lines on whole numbers, and compares each step with a walk through all its ticks. */
  @Test
  void everyStepOfEveryWindowSumsTheCellsThatItCrosses() {
    Random random = new Random(1);
    long[][] products = new long[Problem.MAX_WINDOW][];
    for (int row = 0; row < products.length; row++) {
      products[row] = random.longs(products.length, 0, 1 << 30).toArray();
    }
    for (int window = 1; window <= Problem.MAX_WINDOW; window++) {
      Map<String, Long> values = new HashMap<>();
      int steps = 0;
      for (String line : new StepCode(Step.within(window), 4, 2).lines()) {
        String[] parts = line.substring(line.indexOf('(') + 1, line.length() - 1).split(", ", 4);
        if (line.startsWith("FETCH")) {
          values.put(
              line.replace("FETCH", "PRODUCT"),
              products[Integer.parseInt(parts[0])][Integer.parseInt(parts[1])]);
        } else if (line.startsWith("ADD")) {
          values.put("SUM(" + parts[0] + ")", sum(line.substring(line.indexOf(' ')), values));
        } else if (line.startsWith("DO")) {
          int u = Integer.parseInt(parts[1]);
          int v = Integer.parseInt(parts[2]);
          long expected = 0;
          for (int tick = 0; tick < u * v; tick++) {
            expected += products[tick / v][tick / u];
          }
          assertThat(sum(parts[3], values)).as(line).isEqualTo(expected);
          steps++;
        }
      }
      assertThat(steps).isEqualTo(Step.within(window).size());
    }
  }

  @Test
  void theUsualWindowTakesFewAdditions() {
    List<String> lines = new StepCode(Step.within(7), 0, 2).lines();
    assertThat(String.join("", lines).chars().filter(letter -> letter == '+').count())
        .isLessThanOrEqualTo(93);
  }

  private static long sum(String terms, Map<String, Long> values) {
    long sum = 0;
    for (Matcher term = TERM.matcher(terms); term.find(); ) {
      sum +=
          (term.group(1) == null ? 1 : Long.parseLong(term.group(1))) * values.get(term.group(2));
    }
    return sum;
  }
}
