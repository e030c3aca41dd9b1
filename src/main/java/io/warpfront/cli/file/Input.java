package io.warpfront.cli.file;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.Clips;
import io.warpfront.format.Items;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.library.Item;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A file to be read, with what the options say about it. */
public record Input(
    InputName name,
    @Nullable Path skeleton,
    @Nullable Double fps,
    @Nullable String animation,
    @Nullable Path events) {

  /** The files that reading opens, for {@link Outputs} to guard. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(events == null ? List.of() : List.of(events));
    try {
      files.addAll(name.table().isPresent() ? List.of() : Clips.sources(name.file(), options()));
    } catch (InputException toldWhenRead) {
      files.add(name.file());
    }
    return files;
  }

  /** Whatever the file holds, under its name as it was spelled. */
  public Item read(NoteSink notes) {
    return read(name.spelled(), notes);
  }

  Item read(String called, NoteSink notes) {
    if (name.table().isEmpty() && Files.notExists(name.file())) {
      throw FileErrors.unreadable(name.file(), new NoSuchFileException(name.spelled()));
    }
    ReadOptions options = options().withNotes(notes);
    Item whole = inMemory(notes).orElseGet(() -> Items.read(name.file(), options));
    return finish(whole.withName(called), notes);
  }

  /** Every animation of the file, or else its one input. Those that are broken are handed over. */
  List<Item> readAll(NoteSink notes, BiConsumer<String, InputException> leftOut) {
    return inMemory(notes)
        .map(List::of)
        .orElseGet(() -> Items.readAll(name.file(), options().withNotes(notes), leftOut));
  }

  private Optional<Item> inMemory(NoteSink notes) {
    return name.table().map(table -> Item.of(table.name(), table.recording(rate(), notes)));
  }

  /** The frames a second that an option gives. */
  public OptionalDouble rate() {
    return fps == null ? OptionalDouble.empty() : OptionalDouble.of(fps);
  }

  /** Gives something that was read from this file the range and the events that were asked for. */
  public Item finish(Item whole, NoteSink notes) {
    Item item =
        name.range().map(frames -> whole.withRange(frames.from(), frames.to())).orElse(whole);
    return events == null
        ? item
        : item.withEvents(Tables.readEvents(events, options().withNotes(notes)));
  }

  /** Whether a rate was given that says how fast the frames play, and not how densely to sample. */
  public boolean setsSpeed() {
    return fps != null && Formats.scenes(name.file()).isEmpty();
  }

  /** The animation that the name or an option picks. */
  public Optional<String> chosenAnimation() {
    return name.animation().or(() -> Optional.ofNullable(animation));
  }

  public ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    options = skeleton == null ? options : options.withSkeleton(skeleton);
    options = chosenAnimation().map(options::withAnimation).orElse(options);
    return fps == null ? options : options.withRate(fps);
  }
}
