package io.warpfront.cli.option;

import io.warpfront.cli.file.Outputs;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.registry.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/**
 * The option of a command that writes numbered files, of which an earlier run may have left more.
 */
public final class ForceFlag {
  @Option(
      names = "--force",
      description =
          "Remove the numbered files that an earlier run left and this one does not replace.")
  boolean force;

  private final List<Path> doomed = new ArrayList<>();

  /**
   * Finds the files that whoever reads the folder next would take for results of this run. Without
   * the option they are an error.
   *
   * @param files those to be written, which differ in the number before their extension
   */
  public void check(List<Path> files, Outputs outputs) {
    Arguments.refuse(
        force && files.isEmpty(), "--force", "has no effect, since no numbered files are written");
    if (files.isEmpty()) {
      return;
    }
    String[] around = String.valueOf(files.get(0).getFileName()).split("\\d+(?=\\.[^.]*$)", 2);
    Pattern numbered =
        Pattern.compile(Pattern.quote(around[0]) + "\\d+" + Pattern.quote(around[1]));
    List<Path> surplus;
    try (Stream<Path> entries =
        Files.list(Objects.requireNonNull(files.get(0).toAbsolutePath().getParent()))) {
      surplus =
          entries
              .filter(entry -> numbered.matcher(String.valueOf(entry.getFileName())).matches())
              .map(entry -> files.get(0).resolveSibling(entry.getFileName()))
              .filter(entry -> !files.contains(entry) && !outputs.isInput(entry))
              .sorted()
              .toList();
    } catch (IOException failure) {
      throw FileErrors.unwritable(files.get(0), failure);
    }
    if (!force && !surplus.isEmpty()) {
      throw new InputException(
          "an earlier run left files that would pass for results of this one: "
              + Wording.list(surplus.stream().map(Path::toString).toList())
              + "\nWrite elsewhere, or add --force to remove them.");
    }
    for (Path file : surplus) {
      doomed.add(file);
      Formats.forOutput(file)
          .ifPresent(
              format ->
                  format.alsoWrites(file).stream()
                      .filter(beside -> !outputs.isInput(beside))
                      .forEach(doomed::add));
    }
  }

  /** Removes them, and what was written beside them, once the new results are whole. */
  public void removeSurplus() throws IOException {
    for (Path file : doomed) {
      Files.deleteIfExists(file);
    }
  }
}
