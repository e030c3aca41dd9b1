package io.warpfront.cli.file;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Flags;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.library.Result;
import io.warpfront.shape.Execution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the many inputs of a command, and keeps the account of those that it could not. */
public final class InputSet {
  private final Console console;
  private final Map<String, Note> unread = new LinkedHashMap<>();

  private final Map<String, InputName> sources = new HashMap<>();

  private record Attempt(InputName name, Optional<Item> item, Note fault) {
    static Attempt failed(InputName name, InputException fault) {
      return new Attempt(name, Optional.empty(), fault.note());
    }
  }

  public InputSet(Console console) {
    this.console = console;
  }

  public static Item named(String name, List<Item> items) {
    return items.stream().filter(item -> item.name().equals(name)).findFirst().orElseThrow();
  }

  /** Reads a few inputs side by side, of which none may be broken. Notes come in their order. */
  public static List<Item> readAll(List<Input> inputs, Console console) {
    List<NoteList> notes = inputs.stream().map(any -> new NoteList()).toList();
    try {
      return Workers.map(
          IntStream.range(0, inputs.size()).boxed().toList(),
          k -> inputs.get(k).read(notes.get(k)),
          Progress.NONE);
    } finally {
      notes.forEach(heard -> console.acceptAll(heard.all()));
    }
  }

  /**
   * Reads on all cores. A broken file is an error if it was named. One that was found is left out,
   * unless all are. A file with several animations, of which none is picked, stands for all of
   * them.
   */
  public List<Item> read(List<Input> inputs, Function<InputName, String> naming) {
    List<Attempt> attempts;
    try (ProgressBar bar = console.progress("Reading")) {
      attempts =
          Workers.map(inputs, input -> attempts(input, naming), bar).stream()
              .flatMap(List::stream)
              .toList();
    }
    Map<String, Item> items = new LinkedHashMap<>();
    for (Attempt attempt : attempts) {
      String name = naming.apply(attempt.name());
      sources.put(name, attempt.name());
      if (attempt.item().isEmpty()) {
        if (!attempt.name().wasFound()) {
          throw new InputException(attempt.fault());
        }
        leaveOut(name, attempt.fault());
      } else if (items.putIfAbsent(name, attempt.item().get()) != null) {
        console.accept(Folders.repeated(attempt.name()));
      }
    }
    if (items.isEmpty()) {
      throw new InputException(Note.of("no input could be read.\n", attempts.get(0).fault()));
    }
    return List.copyOf(items.values());
  }

  /** The file, and the animation in it, that the item of this name was read from. */
  public InputName source(String item) {
    return Objects.requireNonNull(sources.get(item));
  }

  public void leaveOut(String name, Note reason) {
    unread.put(name, reason);
    console.accept(
        Note.of("left out " + (reason.toString().startsWith(name) ? "" : name + ": "), reason));
  }

  /** Adds the fields that every command over many inputs has. */
  public Json finish(Json json, Result result) {
    return finish(json.put("exact", result.exact()), result.reasons(), result.execution());
  }

  /** The same, from what a job left out and what it ran on. */
  public Json finish(Json json, Map<String, Note> unused, Optional<Execution> execution) {
    List<Json> leftOut = new ArrayList<>();
    for (Map<String, Note> reasons : List.of(unread, unused)) {
      reasons.forEach(
          (name, why) -> leftOut.add(new Json().put("file", name).put("reason", Flags.spell(why))));
    }
    execution.ifPresent(ran -> json.put("engine", ran.engine()).put("device", ran.device()));
    return json.put("leftOut", leftOut);
  }

  /** A count of inputs, with that of those left out. */
  public String count(int used, Result result) {
    return count(used, result.reasons());
  }

  /** The same, from what a job left out. */
  public String count(int used, Map<String, Note> unused) {
    int leftOut = unread.size() + unused.size();
    return used + (leftOut == 0 ? "" : ", and " + leftOut + " left out");
  }

  private List<Attempt> attempts(Input input, Function<InputName, String> naming) {
    List<Attempt> attempts = new ArrayList<>();
    BiConsumer<String, InputException> failed =
        (read, fault) -> attempts.add(Attempt.failed(input.name().narrowedTo(read), fault));
    try {
      for (Item whole : input.readAll(console, failed)) {
        InputName name = input.name().narrowedTo(whole.name());
        try {
          Item item = input.finish(whole.withName(naming.apply(name)), console);
          attempts.add(new Attempt(name, Optional.of(item), Note.of()));
        } catch (InputException fault) {
          attempts.add(Attempt.failed(name, fault));
        }
      }
    } catch (InputException fault) {
      attempts.add(Attempt.failed(input.name(), fault));
    }
    return attempts;
  }
}
