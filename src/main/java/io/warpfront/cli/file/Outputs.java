package io.warpfront.cli.file;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.registry.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks a command's output paths before its long work starts: each has a known extension, can be
 * written, and is neither an input nor another output, under any name.
 */
public final class Outputs {
  private final List<Path> inputs;
  private final List<Path> claimed = new ArrayList<>();

  /** Guards every file that the command reads, skeletons and landmark lists included. */
  public Outputs(Collection<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /**
   * Checks one output, and any file that is written beside it, such as the ASF of an AMC.
   *
   * @param option what the user knows it by, such as {@code -o}
   * @param output null if the option was not given
   * @param content what will be written
   * @param pictures extensions allowed beside those of the formats for that content
   */
  public Outputs check(
      String option, @Nullable Path output, FileContent content, String... pictures)
      throws IOException {
    List<String> extensions = new ArrayList<>(Formats.outputExtensions(content));
    extensions.addAll(List.of(pictures));
    return check(option, output, extensions);
  }

  /** Checks one output whose name must have one of these extensions. */
  public Outputs check(String option, @Nullable Path output, List<String> extensions)
      throws IOException {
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

  public Outputs checkReport(@Nullable Path file) throws IOException {
    return check("--report", file, List.of("html", "htm"));
  }

  private void claim(String subject, Path output) throws IOException {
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
  private static boolean sameFile(Path one, Path other) throws IOException {
    if (Files.exists(one) && Files.exists(other)) {
      return Files.isSameFile(one, other);
    }
    return Objects.equals(one.getFileName(), other.getFileName())
        && Files.isDirectory(folderOf(one))
        && Files.isSameFile(folderOf(one), folderOf(other));
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of("."));
  }
}
