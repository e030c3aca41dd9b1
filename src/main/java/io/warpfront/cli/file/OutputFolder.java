package io.warpfront.cli.file;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The folder that a command writes into. One that was made for it and stayed empty goes again. */
public final class OutputFolder implements AutoCloseable {
  private final Optional<Path> path;
  private final List<Path> made = new ArrayList<>();

  /** Makes the folder if it is missing; null stands for none. */
  public OutputFolder(@Nullable Path folder) {
    this.path = Optional.ofNullable(folder);
    if (folder == null) {
      return;
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("-o " + folder + ": that is a file; name a folder");
    }
    for (Path up = folder.toAbsolutePath();
        up != null && Files.notExists(up);
        up = up.getParent()) {
      made.add(up);
    }
    try {
      if (!made.isEmpty()) {
        Files.createDirectories(folder);
      }
    } catch (IOException failure) {
      throw FileErrors.unwritable(folder, failure);
    }
  }

  public Optional<Path> path() {
    return path;
  }

  @Override
  public void close() {
    try {
      for (Path folder : made) {
        Files.deleteIfExists(folder);
      }
    } catch (IOException holdsResults) {
      // Only an empty folder can be deleted.
    }
  }
}
