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
import java.util.Set;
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

  /** Refuses the option if the command writes no numbered files. */
  public void require(boolean writes) {
    Arguments.refuse(
        force && !writes, "--force", "has no effect, since no numbered files are written");
  }

  /**
   * Finds the files that whoever reads the folder next would take for results of this run. Without
   * the option they are an error.
   *
   * @param files those to be written, which differ in the number before their extension
   */
  public void check(List<Path> files, Outputs outputs) {
    require(!files.isEmpty());
    if (files.isEmpty()) {
      return;
    }
    String[] around = String.valueOf(files.get(0).getFileName()).split("\\d+(?=\\.[^.]*$)", 2);
    check(
        Objects.requireNonNullElse(files.get(0).getParent(), Path.of("")),
        Pattern.compile(Pattern.quote(around[0]) + "\\d+" + Pattern.quote(around[1])),
        files,
        outputs);
  }

  /** The same for a folder in which every file whose name fits a pattern passes for a result. */
  public void check(Path folder, Pattern numbered, List<Path> files, Outputs outputs) {
    Set<Path> own = Set.copyOf(files);
    List<Path> surplus;
    try (Stream<Path> entries = Files.list(folder)) {
      surplus =
          entries
              .filter(entry -> numbered.matcher(String.valueOf(entry.getFileName())).matches())
              .filter(entry -> !own.contains(entry) && !outputs.isInput(entry))
              .sorted()
              .toList();
    } catch (IOException failure) {
      throw FileErrors.unwritable(folder, failure);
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
