package io.warpfront.cli.file;

import io.warpfront.cli.print.Console;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.Item;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the few inputs of one match side by side. Notes and errors come in the inputs' order. */
public final class PairReader {
  /** From this size on, a file is long enough that its match will run on a device. */
  private static final long LONG_BYTES = 8 << 20;

  private PairReader() {}

  public static boolean areLong(List<Input> inputs) {
    return inputs.stream()
        .allMatch(input -> Input.onDisk(input.file()).toFile().length() > LONG_BYTES);
  }

  public static List<Item> read(List<Input> inputs, Console console) {
    List<NoteList> notes = inputs.stream().map(any -> new NoteList()).toList();
    try {
      return Workers.map(
          IntStream.range(0, inputs.size()).boxed().toList(),
          k -> inputs.get(k).read(inputs.get(k).file().toString(), notes.get(k)),
          Progress.NONE);
    } finally {
      notes.forEach(heard -> console.acceptAll(heard.all()));
    }
  }
}
