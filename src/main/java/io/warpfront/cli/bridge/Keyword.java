package io.warpfront.cli.bridge;

import io.warpfront.cli.print.Text;
import io.warpfront.curve.Landmark;
import io.warpfront.shape.FrameRange;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An option of the command line, as Python takes it. */
public record Keyword(OptionSpec option) {
  private static final Set<String> ONLY_FOR_SHELLS = Set.of("--json", "--help");

  /** What a value is. */
  public enum Kind {
    SWITCH("True or False"),
    WHOLE_NUMBER("a whole number"),
    NUMBER("a number"),
    CHOICE("a string"),
    TEXT("a string"),
    RANGE("a pair of frames"),
    LANDMARK("a list of pairs of frames"),
    FILE("a path"),
    TABLE("a list of rows, or the path of a CSV file");

    final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  /** Those of a command. */
  public static List<Keyword> of(CommandSpec command) {
    return command.options().stream()
        .filter(option -> !ONLY_FOR_SHELLS.contains(option.longestName()))
        .map(Keyword::new)
        .toList();
  }

  /** The name for a flag such as {@code --max-slope}. Python keeps {@code lambda} for itself. */
  static String nameOf(String flag) {
    return flag.equals("--lambda") ? "lambda_" : flag.replaceFirst("^-+", "").replace('-', '_');
  }

  public String name() {
    return nameOf(option.longestName());
  }

  public Kind kind() {
    Class<?> type = option.auxiliaryTypes()[0];
    if (option.arity().max() == 0) {
      return Kind.SWITCH;
    } else if (type == int.class || type == Integer.class) {
      return Kind.WHOLE_NUMBER;
    } else if (type == double.class || type == Double.class) {
      return Kind.NUMBER;
    } else if (type == FrameRange.class) {
      return Kind.RANGE;
    } else if (type == Landmark.class) {
      return Kind.LANDMARK;
    } else if (type == Path.class) {
      return name().matches("landmarks|labels|map|events(_[ab])?") ? Kind.TABLE : Kind.FILE;
    }
    return type.isEnum() ? Kind.CHOICE : Kind.TEXT;
  }

  /** The strings that a choice allows; none for any other kind. */
  public List<String> choices() {
    return kind() != Kind.CHOICE
        ? List.of()
        : Arrays.stream(option.auxiliaryTypes()[0].getEnumConstants())
            .map(constant -> Text.name((Enum<?>) constant))
            .toList();
  }
}
