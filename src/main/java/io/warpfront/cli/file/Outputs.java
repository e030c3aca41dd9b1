package io.warpfront.cli.file;

import io.warpfront.curve.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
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
   * Checks one output, and with an AMC the ASF that is written beside it.
   *
   * @param option what the user knows it by, such as {@code -o}
   * @param output null if the option was not given
   * @param extensions those allowed, in lower case and without the dot
   */
  public Outputs check(String option, @Nullable Path output, String... extensions)
      throws IOException {
    if (output == null) {
      return this;
    }
    String subject = option + " " + output;
    if (!List.of(extensions).contains(extension(output))) {
      throw new InputException(subject + ": the name must end in " + alternatives(extensions));
    }
    claim(subject, output);
    if (extension(output).equals("amc")) {
      String name = String.valueOf(output.getFileName());
      Path skeleton = output.resolveSibling(name.substring(0, name.length() - 3) + "asf");
      claim(subject + " also writes " + skeleton, skeleton);
    }
    return this;
  }

  public Outputs checkReport(@Nullable Path file) throws IOException {
    return check("--report", file, "html", "htm");
  }

  /** What follows the last dot of a file's name, in lower case; empty if there is no dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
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

  private static String alternatives(String... extensions) {
    int last = extensions.length - 1;
    String others = String.join(", .", List.of(extensions).subList(0, last));
    return (last == 0 ? "" : "." + others + " or ") + "." + extensions[last];
  }
}
