package io.warpfront.cli.command;

import io.warpfront.cli.print.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints the script that lets bash and zsh complete commands and options.",
    footer = "  source <(warpfront completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public void run(Console console) {
    console.out().print(AutoComplete.bash("warpfront", Commands.parserOf(Commands.ALL)));
  }
}
