package io.warpfront.curve;

import static java.util.stream.Collectors.joining;

import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A message for the user, which keeps the settings that it names apart from its words. Its text
 * names each as a Java method. A program with other names for them, as the command line has flags,
 * can have the message {@link #spelled} with those. Immutable.
 */
public final class Note {
  /**
   * A setting that a message names.
   *
   * @param method such as {@code MatchOptions.withBand}
   * @param option the command line's name, without the dashes
   * @param calls the values of each call of the method that is advised; empty if it is only named
   */
  public record Mention(String method, String option, List<List<Object>> calls) {
    /** The method, or its calls to paste. */
    @Override
    public String toString() {
      return calls.stream()
          .map(values -> values.stream().map(Mention::literal).collect(joining(", ", "(", ")")))
          .collect(joining(method.substring(method.indexOf('.')), method, ""));
    }

    private static String literal(Object value) {
      return value instanceof String ? "\"" + value + "\"" : Wording.format("%s", value);
    }
  }

  /** Mentions, and the strings between them. */
  private final List<Object> parts = new ArrayList<>();

  private Note() {}

  /** Words, numbers, settings and other notes, one after the other. */
  public static Note of(Object... parts) {
    Note note = new Note();
    for (Object part : parts) {
      note.append(part);
    }
    return note;
  }

  /**
   * A pattern in which each {@code %s} stands for one such part, and {@code %%} for a percent sign.
   */
  public static Note format(String pattern, Object... parts) {
    Note note = new Note();
    String[] words = pattern.split("%s", -1);
    for (int k = 0; k < words.length; k++) {
      note.append(words[k].replace("%%", "%"));
      note.append(k + 1 < words.length ? parts[k] : "");
    }
    return note;
  }

  private void append(Object part) {
    if (part instanceof Note note) {
      note.parts.forEach(this::append);
    } else if (part instanceof Setting setting) {
      parts.add(setting.withEach(List.of()));
    } else if (part instanceof Mention) {
      parts.add(part);
    } else {
      boolean continues = !parts.isEmpty() && parts.get(parts.size() - 1) instanceof String;
      parts.add((continues ? parts.remove(parts.size() - 1) : "") + Wording.format("%s", part));
    }
  }

  /** This note without its first words, if it starts with them. */
  public Note without(String start) {
    Note rest = of(this);

    if (!rest.parts.isEmpty()
        && rest.parts.get(0) instanceof String words
        && words.startsWith(start)) {
      rest.parts.set(0, words.substring(start.length()));
    }
    return rest;
  }

  /** The settings that the message names, in its order. */
  public List<Mention> settings() {
    return parts.stream().filter(Mention.class::isInstance).map(Mention.class::cast).toList();
  }

  /** The message, with each setting in a spelling of your own. */
  public String spelled(Function<Mention, String> spelling) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(part instanceof Mention setting ? spelling.apply(setting) : part);
    }
    return text.toString();
  }

  /** The message, with each setting as its Java method. */
  @Override
  public String toString() {
    return spelled(Mention::toString);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Note note && toString().equals(note.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}
