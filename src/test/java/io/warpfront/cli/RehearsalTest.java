package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.print.Console;
import io.warpfront.testing.Slow;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher hides a failure, which would only make every later start slower. */
  @Test
  @Slow
  void everyCommandSucceeds(@TempDir Path results) {
    for (String command : Rehearsal.COMMANDS.lines().toList()) {
      StringWriter errors = new StringWriter();
      int status =
          Main.run(
              new Console(Writer.nullWriter(), errors, false),
              Rehearsal.arguments(command, "examples", results.toString()));
      assertThat(status).as("%s: %s", command, errors).isZero();
    }
  }
}
