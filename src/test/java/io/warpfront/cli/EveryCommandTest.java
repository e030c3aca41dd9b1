package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.bench.EveryCommand;
import io.warpfront.cli.command.Commands;
import org.junit.jupiter.api.Test;

class EveryCommandTest {
  @Test
  void theBenchmarkHasARowForEveryCommand() {
    assertThat(EveryCommand.rows())
        .extracting(row -> row.words().get(0))
        .containsAll(Commands.ALL.stream().map(Commands::nameOf).toList());
  }
}
