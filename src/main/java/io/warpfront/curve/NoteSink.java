package io.warpfront.curve;

import java.util.Objects;
import java.util.function.Consumer;

/**
 * Hears notes as they arise. Wherever a {@code withNotes} method takes a consumer of messages, one
 * of these gets them with the settings that they name.
 */
@FunctionalInterface
public interface NoteSink extends Consumer<String> {
  /** Hears nothing. */
  NoteSink NONE = note -> {};

  /** The consumer itself if it is a sink, and else a sink that gives it each message. */
  static NoteSink of(Consumer<String> messages) {
    Objects.requireNonNull(messages);
    return messages instanceof NoteSink sink ? sink : note -> messages.accept(note.toString());
  }

  /** Hears a note. */
  void accept(Note note);

  /** Hears a message that names no setting. */
  @Override
  default void accept(String message) {
    accept(Note.of(message));
  }

  /** Hears each of a result's notes. */
  default void acceptAll(Notes notes) {
    notes.data().forEach(this::accept);
  }
}
