package io.warpfront.cli.bridge;

import io.warpfront.cli.bridge.Keyword.Kind;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Puts the command line's messages in Python's terms: keywords for flags, and the caller's paths.
 */
public final class Spelling {
  /** A flag, perhaps in quotes, and the next word, which may be its value. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<![^\\s(])(?<quote>'?)(--[a-z]+(?:-[a-z]+)*+|-o)\\k<quote>(?![\\w/]|\\.\\w)"
              + "( (?:'[^']*'|-?\\d(?:[\\d.:,]*\\d)?|-?[a-z]+(?:-[a-z]+)*)(?![\\w/]|\\.\\w))?");

  private static final Pattern SEE_HELP = Pattern.compile("\\s*See 'warpfront \\w+ --help'\\.");

  private final CommandSpec command;
  private final WorkingFolder folder;
  private final RowFiles rowFiles;

  Spelling(CommandSpec command, WorkingFolder folder, RowFiles rowFiles) {
    this.command = command;
    this.folder = folder;
    this.rowFiles = rowFiles;
  }

  /** A text about a command, with {@code --ends free} as {@code `ends='free'`}. */
  public static String keywordsIn(String text, CommandSpec command) {
    return FLAG.matcher(text).replaceAll(flag -> Matcher.quoteReplacement(keyword(flag, command)));
  }

  String message(String text) {
    return keywordsIn(rowFiles.namedIn(name(SEE_HELP.matcher(text).replaceAll(""))), command);
  }

  /** A name, whose own words stay as they are. */
  String name(String text) {
    return folder.relativeIn(text);
  }

  private static String keyword(MatchResult found, CommandSpec command) {
    OptionSpec option = command.findOption(found.group(2));
    String name = Keyword.nameOf(option == null ? found.group(2) : option.longestName());
    String next = found.group(3) == null ? "" : found.group(3);
    String value = option == null ? "" : literal(new Keyword(option), next.strip());
    return value.isEmpty() ? "`" + name + "`" + next : "`" + name + "=" + value + "`";
  }

  /** A word as a value to paste; empty if it is none of this keyword's. */
  private static String literal(Keyword keyword, String word) {
    if (keyword.kind() == Kind.SWITCH) {
      return "";
    }
    if (word.matches("'.*'|-?[\\d.]+")) {
      return word;
    }
    if (word.matches("[-\\d.]+:[\\d.]+")) {
      return "(" + word.replace(":", ", ") + ")";
    }
    boolean isValue = keyword.choices().contains(word) || word.matches("-?[xyz]|-?\\d.*");
    return isValue ? "'" + word + "'" : "";
  }
}
