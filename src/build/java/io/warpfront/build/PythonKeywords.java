package io.warpfront.build;

import static java.util.stream.Collectors.joining;

import io.warpfront.cli.bridge.Keyword;
import io.warpfront.cli.bridge.Spelling;
import io.warpfront.cli.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the types and the documentation of Python's keywords, from the commands' options. */
public final class PythonKeywords {
  private static final String OPENING =
      """
      \"""The keywords of each command. The build makes this file from the command's options.\"""

      from typing import Literal, TypedDict

      from ._types import Names, Numbers, PathLike, Rows
      """;

  private PythonKeywords() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    StringBuilder module = new StringBuilder(OPENING);
    for (CommandLine command : Commands.parserFor().getSubcommands().values()) {
      module.append(typedDict(command.getCommandSpec()));
    }
    Files.writeString(Path.of(args[0]), module);
  }

  private static String typedDict(CommandSpec command) {
    String name = Character.toUpperCase(command.name().charAt(0)) + command.name().substring(1);
    List<Keyword> keywords = Keyword.of(command);
    return "\n\nclass "
        + (name + "Keywords(TypedDict, total=False):\n    r\"\"\"Keywords:\n\n")
        + keywords.stream().map(it -> described(it, command)).collect(joining())
        + "    \"\"\"\n\n"
        + keywords.stream()
            .map(it -> "    " + it.name() + ": " + type(it) + " | None\n")
            .collect(joining());
  }

  private static String described(Keyword keyword, CommandSpec command) {
    String text = String.join(" ", keyword.option().description()).replace("%%", "%");
    return "    " + keyword.name() + "\n        " + Spelling.keywordsIn(text, command) + "\n";
  }

  private static String type(Keyword keyword) {
    boolean many = keyword.option().isMultiValue();
    return switch (keyword.kind()) {
      case SWITCH -> "bool";
      case WHOLE_NUMBER -> many ? "Numbers" : "int";
      case NUMBER -> many ? "Numbers" : "float";
      case CHOICE -> keyword.choices().stream().collect(joining("\", \"", "Literal[\"", "\"]"));
      case TEXT -> "Names";
      case RANGE -> "Numbers | str";
      case LANDMARK -> "Rows | str";
      case FILE -> "PathLike";
      case TABLE -> "Rows | PathLike";
    };
  }
}
