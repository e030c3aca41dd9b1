package io.warpfront.cli.option;

import io.warpfront.cli.file.Folders;
import io.warpfront.cli.file.InputName;
import io.warpfront.curve.internal.ShortNames;
import io.warpfront.report.internal.page.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command that is running, as shell text for a page to offer. Its files have their {@link
 * ShortNames}, so it is to be run in the folder that holds the inputs.
 */
final class ShellCommand {
  /** The page supplies the landmarks, and they act only through the default scheme. */
  private static final Set<String> LEFT_OUT =
      Set.of("--landmark", "--landmarks", "--auto-landmarks", "--event-landmarks", "--scheme");

  private static final Set<String> NEED_LANDMARKS =
      Set.of("--lambda", "--symmetric", "--within", "--landmark-space");

  /** The options of a command over many inputs that do not carry over to the match of two. */
  private static final Set<String> OF_THE_WHOLE =
      Set.of("--output", "--report", "--recursive", "--json", "--device");

  private final ParseResult parsed;
  private final List<String> inputs;
  private final ShortNames otherFiles;

  /** The folder from which the first input has its short name. */
  private final Path folder;

  ShellCommand(ParseResult parsed) {
    List<String> given = valuesOf(List.copyOf(parsed.matchedPositionalsSet()));
    this.parsed = parsed;
    this.inputs = given.stream().map(ShortNames.among(given)::of).toList();
    this.otherFiles =
        ShortNames.among(
            valuesOf(parsed.matchedOptionsSet().stream().filter(ShellCommand::isFile).toList()));
    String first = given.get(0);
    Path file = InputName.parse(first).file();
    this.folder =
        Files.isDirectory(file)
            ? file
            : Path.of(first.substring(0, first.length() - inputs.get(0).length()));
  }

  /** All but the landmarks and the options that need some. */
  String always() {
    List<String> words = new ArrayList<>(List.of("warpfront", parsed.commandSpec().name()));
    inputs.forEach(input -> words.add(ShellWords.file(input)));
    words.addAll(options(name -> !LEFT_OUT.contains(name) && !NEED_LANDMARKS.contains(name)));
    return ShellWords.quoted(words);
  }

  /** The options that are refused without landmarks. */
  String withLandmarks() {
    return ShellWords.quoted(options(NEED_LANDMARKS::contains));
  }

  /** The options with which {@code match} compares two of the inputs as this command does. */
  String optionsOfPair() {
    return ShellWords.quoted(options(name -> !OF_THE_WHOLE.contains(name)));
  }

  private List<String> options(Predicate<String> isWanted) {
    return parsed.matchedOptionsSet().stream()
        .filter(option -> isWanted.test(option.longestName()))
        .flatMap(option -> wordsOf(option).stream())
        .toList();
  }

  private List<String> wordsOf(OptionSpec option) {
    String name = option.shortestName();
    List<String> words = new ArrayList<>();
    for (String typed : option.originalStringValues()) {
      String value = isFile(option) ? besideInputs(typed) : typed;
      if (option.arity().max() == 0) {
        words.addAll(Boolean.TRUE.equals(option.getValue()) ? List.of(name) : List.of());
      } else {
        words.addAll(value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
      }
    }
    return words;
  }

  /** Cutting a name must not make it that of another file, which the command could replace. */
  private String besideInputs(String typed) {
    Path name = Path.of(otherFiles.of(typed));
    Path meant = Folders.identity(Path.of(typed));
    while (Files.exists(folder.resolve(name))
        && !Folders.identity(folder.resolve(name)).equals(meant)) {
      name = name.resolveSibling("new-" + name.getFileName());
    }
    return name.toString();
  }

  private static boolean isFile(OptionSpec option) {
    return List.of(option.auxiliaryTypes()).contains(Path.class);
  }

  private static List<String> valuesOf(List<? extends ArgSpec> arguments) {
    return arguments.stream().flatMap(given -> given.originalStringValues().stream()).toList();
  }
}
