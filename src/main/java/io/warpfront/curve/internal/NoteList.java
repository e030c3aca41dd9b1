package io.warpfront.curve.internal;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import java.util.ArrayList;
import java.util.List;

/** Gathers notes for a result, from any thread. */
public final class NoteList implements NoteSink {
  private final List<Note> notes = new ArrayList<>();

  public NoteList() {}

  /** Starts with the notes of an earlier step. */
  public NoteList(Notes first) {
    notes.addAll(first.data());
  }

  @Override
  public synchronized void accept(Note note) {
    notes.add(note);
  }

  /** What has been heard so far, each once. */
  public synchronized Notes all() {
    return Notes.of(notes);
  }
}
