package io.warpfront.curve;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * What a result assumed or left out: an immutable list of messages, each once. {@link #data} gives
 * them with the settings that they name.
 */
public final class Notes extends AbstractList<String> {
  /** No notes. */
  public static final Notes NONE = new Notes(List.of());

  private final List<Note> data;

  private Notes(List<Note> data) {
    this.data = data;
  }

  /** These notes, without repeats. */
  public static Notes of(Collection<Note> notes) {
    return new Notes(List.copyOf(new LinkedHashSet<>(notes)));
  }

  /** One note. */
  public static Notes of(Note note) {
    return new Notes(List.of(note));
  }

  /** Plain messages as notes. A list that already is one stays as it is. */
  public static Notes from(List<String> messages) {
    return messages instanceof Notes notes ? notes : of(messages.stream().map(Note::of).toList());
  }

  /** The notes, in the order of the messages. */
  public List<Note> data() {
    return data;
  }

  /** These notes, and then others. */
  public Notes and(Notes others) {
    List<Note> all = new ArrayList<>(data);
    all.addAll(others.data);
    return of(all);
  }

  @Override
  public String get(int index) {
    return data.get(index).toString();
  }

  @Override
  public int size() {
    return data.size();
  }
}
