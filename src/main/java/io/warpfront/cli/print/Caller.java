package io.warpfront.cli.print;

import io.warpfront.engine.EngineOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Who runs a command. A shell takes only text and files. A program may also keep its matcher
 * between commands, and ask later for what a command offered.
 */
public interface Caller {
  Caller SHELL = new Caller() {};

  /** A matcher for the command to use and close. */
  default Matcher matcher(EngineOptions options) {
    return Matcher.create(options);
  }

  /** Offers a part of the result that the JSON lacks. It is made only if it is asked for. */
  default void offer(String name, Supplier<?> value) {}

  /** Offers the result's page, and writes it now if a file was named. */
  default void page(@Nullable Path file, Consumer<Path> writer) {
    if (file != null) {
      writer.accept(file);
    }
  }

  /** Whether a shell could repeat the command, since all that it reads is in files. */
  default boolean gaveOnlyFiles() {
    return true;
  }

  /** The list of single values that the caller gave in place of a file, if it did. */
  default Optional<List<String>> listFor(Path file) {
    return Optional.empty();
  }
}
