package io.warpfront.cli.file;

import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Cores;
import io.warpfront.format.Items;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a command's output paths before its long work starts: each has a known extension, can be
 * written, and is neither an input nor another output, under any name.
 */
public final class Outputs {
  private final List<Path> inputs;
  private final List<Path> claimed = new ArrayList<>();

  /** Guards every file that the command reads, skeletons and landmark lists included. */
  public Outputs(List<Input> read, Collection<Path> others) {
    this.inputs =
        Stream.concat(others.stream(), Cores.map(read, Input::files).stream().flatMap(List::stream))
            .toList();
  }

  /** Writes a result, and shows its notes and those of the format. */
  public static void write(Item item, Path file, Console console) {
    console.acceptAll(item.notes());
    console.acceptAll(console.during(Phase.WRITE, () -> Items.write(item, file)));
  }

  /** The extensions for what is made from some items. Tables can also be drawn. */
  public static List<String> withPictures(List<Item> items) {
    return Stream.concat(
            Items.extensions(items).stream(),
            Stream.of("svg").filter(any -> items.stream().allMatch(Item::isTable)))
        .toList();
  }

  /**
   * The extension for a part of an input: its own, if that can be written. A part of an FBX take is
   * glTF, which keeps the bones' axes.
   */
  public static String extensionFor(Item item, Path source) {
    List<String> extensions = Items.extensions(List.of(item));
    return Stream.of(
            FileNames.extension(source), Formats.scenes(source).isPresent() ? "glb" : "bvh")
        .filter(extensions::contains)
        .findFirst()
        .orElse("csv");
  }

  /** Whether a file of this name keeps the events of what is written to it. */
  public static boolean keepsEvents(@Nullable Path file) {
    return file != null && FileNames.extension(file).equals("c3d");
  }

  /**
   * Checks one output, and any file that is written beside it, such as the ASF of an AMC.
   *
   * @param option what the user knows it by, such as {@code -o}
   * @param output null if the option was not given
   * @param extensions those that its name may have
   */
  public Outputs check(String option, @Nullable Path output, List<String> extensions) {
    if (output == null) {
      return this;
    }
    String subject = option + " " + output;
    if (!extensions.contains(FileNames.extension(output))) {
      throw new InputException(
          subject + ": the name must end in " + FileNames.alternatives(extensions));
    }
    claim(subject, output);
    for (Path other :
        Formats.forOutput(output).map(it -> it.alsoWrites(output)).orElse(List.of())) {
      claim(subject + " also writes " + other, other);
    }
    return this;
  }

  public Outputs checkReport(@Nullable Path file) {
    return check("--report", file, List.of("html", "htm"));
  }

  /** Checks the page that plays a result beside all its inputs, which takes a skeleton. */
  public Outputs checkPlayer(@Nullable Path file, List<Item> items) {
    if (file != null && !makeAClip(items)) {
      throw new InputException(
          "--report plays trials two at a time; match the result with an input to see it");
    }
    return checkReport(file);
  }

  public boolean isInput(Path file) {
    return inputs.stream().anyMatch(input -> sameFile(input, file));
  }

  private void claim(String subject, Path output) {
    Path folder = folderOf(output);
    if (!Files.isDirectory(folder)) {
      throw new InputException(subject + ": there is no folder " + folder + "; create it first");
    }
    if (Files.isDirectory(output)) {
      throw new InputException(subject + ": that is a folder; name a file");
    }
    for (Path input : inputs) {
      if (sameFile(input, output)) {
        throw new InputException(
            subject + ": that would replace the input " + input + "; choose another name");
      }
    }
    for (Path other : claimed) {
      if (sameFile(other, output)) {
        throw new InputException(subject + ": another output goes there; choose another name");
      }
    }
    if (!Files.isWritable(folder) || (Files.exists(output) && !Files.isWritable(output))) {
      throw new InputException(subject + ": no permission to write there; choose another place");
    }
    claimed.add(output);
  }

  /** Sees through symbolic and hard links, also for files that do not exist yet. */
  private static boolean sameFile(Path one, Path other) {
    try {
      if (Files.exists(one) && Files.exists(other)) {
        return Files.isSameFile(one, other);
      }
      return Objects.equals(one.getFileName(), other.getFileName())
          && Files.isDirectory(folderOf(one))
          && Files.isSameFile(folderOf(one), folderOf(other));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of("."));
  }

  /** Whether what is made of these inputs is a skeletal clip. */
  public static boolean makeAClip(List<Item> items) {
    return items.stream().anyMatch(item -> item.clip().isPresent());
  }

  /** The chosen frames of an input that has to be a clip, or else this complaint. */
  public static Clip clipOf(Item item, String complaint) {
    return item.cropped().clip().orElseThrow(() -> new InputException(complaint));
  }
}
