package io.warpfront.report.internal.page;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.List;

/** Words as text for this system's shell, in the commands that pages offer. */
public final class ShellWords {
  private ShellWords() {}

  public static String quoted(List<String> words) {
    boolean windows = File.separatorChar == '\\';
    return words.stream().map(word -> windows ? forCmd(word) : forSh(word)).collect(joining(" "));
  }

  /** The name of a file, such that it is not taken for an option. */
  public static String file(String name) {
    return name.startsWith("-") ? "./" + name : name;
  }

  private static String forSh(String word) {
    return word.matches("[\\w./:,+@-][\\w./:,+@=-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Windows has no double quote in a file's name, and takes two for one elsewhere. */
  private static String forCmd(String word) {
    return word.matches("[\\w./:+\\\\-]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
  }
}
