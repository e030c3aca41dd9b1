package io.warpfront.cli.option;

import io.warpfront.cli.file.Numbers;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
public final class Arguments {
  private Arguments() {}

  /** {@code A:B[:WEIGHT]}. */
  public static Landmark landmark(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length < 2 || parts.length > 3) {
      throw new TypeConversionException("'" + text + "' is not A:B or A:B:WEIGHT, such as 120:95");
    }
    Landmark landmark = Landmark.of(Numbers.number(parts[0]), Numbers.number(parts[1]));
    return parts.length == 2 ? landmark : landmark.withWeight(Numbers.number(parts[2]));
  }

  /** The two names of {@code LEFT,RIGHT}. */
  static List<String> pair(String option, String text) {
    List<String> names = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    refuse(names.size() != 2 || names.contains(""), option, "takes two names, as in LEFT,RIGHT");
    return names;
  }

  /** A constant, spelled in any case as {@link Text#name} spells it. */
  public static <E> E constant(Class<E> type, String text) {
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      names.add(Text.name((Enum<?>) constant));
      if (names.get(names.size() - 1).equalsIgnoreCase(text)) {
        return constant;
      }
    }
    throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", names));
  }

  /** Fails for an option that cannot apply, which must never be ignored in silence. */
  public static void refuse(boolean misplaced, String option, String reason) {
    if (misplaced) {
      throw new InputException(option + " " + reason);
    }
  }

  /** A pattern and its weight, from {@code GLOB} or {@code GLOB=WEIGHT}. */
  static Map.Entry<String, Double> weighted(String option, String entry) {
    int equals = entry.lastIndexOf('=');
    try {
      return equals < 0
          ? Map.entry(entry.strip(), 1.0)
          : Map.entry(
              entry.substring(0, equals).strip(), Numbers.number(entry.substring(equals + 1)));
    } catch (InputException e) {
      throw new InputException(option + " " + entry + ": " + e.getMessage(), e);
    }
  }
}
