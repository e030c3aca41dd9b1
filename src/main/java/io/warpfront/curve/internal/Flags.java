package io.warpfront.curve.internal;

import static java.util.stream.Collectors.joining;

import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import java.util.List;
import java.util.Locale;

/** Spells the settings that a note names as the command line takes them. */
public final class Flags {
  private Flags() {}

  public static String spell(Note note) {
    return note.spelled(Flags::flag);
  }

  public static List<String> spell(Notes notes) {
    return notes.data().stream().map(Flags::spell).toList();
  }

  /** The option with its values, ready for a shell. Repeated calls are joined by commas. */
  public static String flag(Note.Mention setting) {
    List<Object> all = setting.calls().stream().flatMap(List::stream).toList();
    if (all.stream().allMatch(Boolean.class::isInstance)) {
      return "--" + setting.option();
    }
    String values = setting.calls().stream().map(Flags::values).collect(joining(","));
    boolean quoted = all.stream().anyMatch(String.class::isInstance);
    return "--" + setting.option() + " " + (quoted ? "'" + values + "'" : values);
  }

  /** As in {@code 5:9}, {@code LEFT,RIGHT} and {@code NAME=0}. */
  private static String values(List<Object> call) {
    String between =
        !(call.get(0) instanceof String)
            ? ":"
            : call.get(call.size() - 1) instanceof String ? "," : "=";
    return call.stream().map(Flags::value).collect(joining(between));
  }

  private static String value(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : Wording.format("%s", value);
  }
}
