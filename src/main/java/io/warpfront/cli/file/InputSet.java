package io.warpfront.cli.file;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.internal.Workers;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.library.Result;
import io.warpfront.shape.Execution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the many inputs of a command, and keeps the account of those that it could not. */
public final class InputSet {
  private final Console console;
  private final Map<String, String> unread = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private record Attempt(String name, Optional<Item> item, String fault) {}

  public InputSet(Console console) {
    this.console = console;
  }

  /** The guard of all that reading opens. */
  public static Outputs outputs(List<Input> inputs, List<Path> otherFiles) {
    List<Path> files = new ArrayList<>(otherFiles);
    for (Input input : inputs) {
      try {
        files.addAll(input.files());
      } catch (InputException toldWhenRead) {
        files.add(input.file());
      }
    }
    return new Outputs(files);
  }

  public static Item named(String name, List<Item> items) {
    return items.stream().filter(item -> item.name().equals(name)).findFirst().orElseThrow();
  }

  /** Reads one input, whose fault is an error. */
  public Item read(Input input, String name) {
    return input.read(name, console);
  }

  /** Reads on all cores, and leaves out what is broken, unless all is. */
  public List<Item> read(List<Input> inputs, Function<Path, String> naming) {
    List<Attempt> attempts;
    try (ProgressBar bar = console.progress("Reading")) {
      attempts = Workers.map(inputs, input -> attempt(input, naming.apply(input.file())), bar);
    }
    for (Attempt attempt : attempts) {
      if (attempt.item().isEmpty()) {
        leaveOut(attempt.name(), attempt.fault());
      }
    }
    List<Item> items = attempts.stream().flatMap(attempt -> attempt.item().stream()).toList();
    if (items.isEmpty()) {
      throw new InputException("no input could be read.\n" + attempts.get(0).fault());
    }
    return items;
  }

  public void leaveOut(String name, String reason) {
    unread.put(name, reason);
    note("left out " + (reason.startsWith(name) ? "" : name + ": ") + reason);
  }

  /** Prints a note, and keeps it for a report. */
  public void note(String note) {
    notes.add(Setting.asFlags(note));
    console.note(note);
  }

  public List<String> notes() {
    return notes;
  }

  /** Adds the fields that every command over many inputs has. */
  public Json finish(Json json, Result result) {
    return finish(json, result.leftOut(), result.execution());
  }

  /** The same, from what a job left out and what it ran on. */
  public Json finish(Json json, Map<String, String> unused, Optional<Execution> execution) {
    List<Json> leftOut = new ArrayList<>();
    for (Map<String, String> reasons : List.of(unread, unused)) {
      reasons.forEach(
          (name, why) ->
              leftOut.add(new Json().put("file", name).put("reason", Setting.asFlags(why))));
    }
    execution.ifPresent(ran -> json.put("engine", ran.engine()).put("device", ran.device()));
    return json.put("leftOut", leftOut);
  }

  /** A count of inputs, with that of those left out. */
  public String count(int used, Result result) {
    return count(used, result.leftOut());
  }

  /** The same, from what a job left out. */
  public String count(int used, Map<String, String> unused) {
    int leftOut = unread.size() + unused.size();
    return used + (leftOut == 0 ? "" : ", and " + leftOut + " left out");
  }

  private Attempt attempt(Input input, String name) {
    try {
      return new Attempt(name, Optional.of(read(input, name)), "");
    } catch (InputException fault) {
      String message = String.valueOf(fault.getMessage()).replace('\n', ' ');
      return new Attempt(name, Optional.empty(), message);
    }
  }
}
