package io.warpfront.format;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.csv.RecordingTable;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.format.internal.scene.AnimationChoice;
import io.warpfront.format.internal.scene.AnimationFile;
import io.warpfront.format.internal.scene.SceneFormat;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads and writes files of any kind: clips, marker trials and tables. */
public final class Items {
  private Items() {}

  /** Reads a file with the default options. */
  public static Item read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads whatever a file holds, under the file's name. A CSV file is a table, unless the options
   * name a skeleton.
   */
  public static Item read(Path file, ReadOptions options) {
    if (options.skeleton.isPresent() || Clips.isClip(file)) {
      Clip clip = Clips.read(file, options);
      return Item.of(clip.name(), clip);
    }
    return Item.of(file.toString(), Recordings.read(file, options));
  }

  /**
   * Reads every animation of a glTF or FBX file, each under a name such as {@code hero.glb#Walk}. A
   * file that holds one input, or whose animation the options pick, gives that one.
   */
  public static List<Item> readAll(Path file, ReadOptions options) {
    return readAll(
        file,
        options,
        (name, fault) -> {
          throw fault;
        });
  }

  /** The same, but one of several animations that cannot be read is left out, and handed over. */
  public static List<Item> readAll(
      Path file, ReadOptions options, BiConsumer<String, InputException> leftOut) {
    Optional<SceneFormat> format = Formats.scenes(file);
    if (format.isEmpty() || options.request(file).animation().isPresent()) {
      return List.of(read(file, options));
    }
    AnimationFile scene = format.get().open(file);
    List<AnimationChoice> choices = AnimationChoice.all(file, scene.names());
    List<Item> items = new ArrayList<>();
    for (AnimationChoice choice : choices) {
      try {
        Clip clip =
            Clips.read(
                file, options, asked -> scene.read(choice.index(), asked.rate(), asked.notes()));
        items.add(Item.of(choice.clipName(), clip));
      } catch (InputException fault) {
        if (choices.size() == 1) {
          throw fault;
        }
        leftOut.accept(choice.clipName(), fault);
      }
    }
    return items;
  }

  /**
   * Writes the frames of an item's range, in the format of the file's extension.
   *
   * @return notes on what the format made necessary, or has no place for
   */
  public static Notes write(Item item, Path file) {
    Item part = item.cropped();
    return part.clip()
        .map(clip -> Clips.write(clip, file))
        .orElseGet(() -> Recordings.write(part.recording().orElseThrow(), file));
  }

  /**
   * Writes tables with the same columns, such as the steps of a blend, below each other in one CSV
   * file.
   */
  public static void writeSteps(List<Item> tables, Path file) {
    RecordingTable.writeSteps(
        tables.stream()
            .map(
                table ->
                    table.recording().orElseThrow(() -> new InputException(table + " is no table")))
            .toList(),
        file);
  }

  /**
   * The extensions under which something made from these items can be written. With a clip among
   * them, it is a clip.
   */
  public static List<String> extensions(List<Item> items) {
    boolean clips = items.stream().anyMatch(item -> item.clip().isPresent());
    return Formats.outputExtensions(clips ? FileContent.CLIP : FileContent.RECORDING);
  }
}
