package io.warpfront.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.EngineKind;
import io.warpfront.format.internal.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class PrintingTest {
  @Test
  void aSilentPhaseIsShownOnATerminalAndErasedBeforeTheResult() {
    StringWriter terminal = new StringWriter();
    Console console = new Console(terminal, terminal, true);
    console.run(
        Phase.WRITE,
        () -> {
          await(terminal, "Writing... ");
          console.line("done");
        });
    assertThat(terminal.toString()).contains("Writing... ", StatusLine.ERASE + "done");
    assertThat(console.seconds()).containsOnlyKeys(Phase.WRITE);
  }

  @Test
  void jsonKeepsOrderEscapesTextAndHasNoNaN() throws IOException {
    StringWriter text = new StringWriter();
    new Json()
        .put("z", new double[][] {{0.5, Double.NaN}, {Double.POSITIVE_INFINITY}})
        .put("file", Path.of("a\"b.bvh"))
        .put("hits", List.of(new Json().put("engine", EngineKind.CPU).put("tiles", 3)))
        .writeTo(text);
    assertThat(text.toString().replace('"', '\''))
        .isEqualTo(
            "{'z':[[0.5,null],[null]],'file':'a\\'b.bvh','hits':[{'engine':'cpu','tiles':3}]}");
  }

  @Test
  void aTableSetsNumbersRightAndTextLeft() {
    Table table = new Table("file", "distance").row("walk.bvh", 1.0 / 3).row("a", 12.0);
    assertThat(table.lines())
        .containsExactly("file      distance", "walk.bvh  0.333333", "a               12");
  }

  @Test
  void durationsTakeTheUnitThatSuits() {
    assertThat(List.of(0.254, 42.0, 59.7, 185.0, 7800.0).stream().map(Text::duration))
        .containsExactly("0.25 s", "42 s", "1 min 00 s", "3 min 05 s", "2 h 10 min");
  }

  @Test
  void theBarShowsTheInnermostPhaseAndErasesItself() {
    StringWriter terminal = new StringWriter();
    Console console = new Console(terminal, terminal, true);
    ProgressBar outer = console.progress("Working");
    try (outer;
        ProgressBar bar = console.progress("Matching")) {
      bar.advanced(0.25);
      await(terminal, "Matching  25% [===");
      bar.begin("Refining");
      await(terminal, "Refining... ");
    }
    assertThat(terminal.toString()).doesNotContain("Working").endsWith(StatusLine.ERASE);
  }

  @Test
  void quickWorkDrawsNoBar() {
    StringWriter terminal = new StringWriter();
    try (ProgressBar bar = new Console(terminal, terminal, true).progress("Matching")) {
      bar.advanced(1);
    }
    assertThat(terminal.toString()).isEmpty();
  }

  private static void await(StringWriter terminal, String text) {
    for (int wait = 0; wait < 3000 && !terminal.toString().contains(text); wait++) {
      LockSupport.parkNanos(10_000_000);
    }
    assertThat(terminal.toString()).contains(text);
  }
}
