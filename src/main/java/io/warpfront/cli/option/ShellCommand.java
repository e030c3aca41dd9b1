package io.warpfront.cli.option;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command that is running, as shell text to run it again with other landmarks.
 *
 * @param always all but the landmarks and the options that need some
 * @param withLandmarks the options that are refused without landmarks
 */
record ShellCommand(String always, String withLandmarks) {
  /** The page supplies the landmarks, and they act only through the default scheme. */
  private static final Set<String> LEFT_OUT =
      Set.of("--landmark", "--landmarks", "--auto-landmarks", "--event-landmarks", "--scheme");

  private static final Set<String> NEED_LANDMARKS =
      Set.of("--lambda", "--symmetric", "--within", "--landmark-space");

  static ShellCommand of(ParseResult parsed) {
    List<String> always = new ArrayList<>(List.of(launcher(), parsed.commandSpec().name()));
    List<String> withLandmarks = new ArrayList<>();
    parsed.matchedPositionalsSet().stream()
        .flatMap(positional -> positional.originalStringValues().stream())
        .forEach(file -> always.add(file.startsWith("-") ? "./" + file : file));
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      if (!LEFT_OUT.contains(option.longestName())) {
        (NEED_LANDMARKS.contains(option.longestName()) ? withLandmarks : always)
            .addAll(wordsOf(option));
      }
    }
    return new ShellCommand(quoted(always), quoted(withLandmarks));
  }

  private static List<String> wordsOf(OptionSpec option) {
    String name = option.shortestName();
    List<String> words = new ArrayList<>();
    for (String value : option.originalStringValues()) {
      if (option.arity().max() == 0) {
        words.addAll(Boolean.TRUE.equals(option.getValue()) ? List.of(name) : List.of());
      } else {
        words.addAll(value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
      }
    }
    return words;
  }

  /** The launcher as it was called, without the folder if the shell finds it by itself. */
  private static String launcher() {
    Path launcher = Path.of(System.getProperty("warpfront.launcher", "warpfront"));
    String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
    boolean found =
        List.of(folders.split(File.pathSeparator)).contains(String.valueOf(launcher.getParent()));
    return String.valueOf(found ? launcher.getFileName() : launcher);
  }

  private static String quoted(List<String> words) {
    boolean windows = File.separatorChar == '\\';
    return words.stream().map(word -> windows ? forCmd(word) : forSh(word)).collect(joining(" "));
  }

  static String forSh(String word) {
    return word.matches("[\\w./:,+@-][\\w./:,+@=-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Windows has no double quote in a file's name, and takes two for one elsewhere. */
  static String forCmd(String word) {
    return word.matches("[\\w./:+\\\\-]+") ? word : '"' + word.replace("\"", "\"\"") + '"';
  }
}
