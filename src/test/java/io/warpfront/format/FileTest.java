package io.warpfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.curve.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** A folder for files, and a listener for the readers' notes. */
public abstract class FileTest {
  public final List<String> notes = new ArrayList<>();
  public final ReadOptions options = ReadOptions.defaults().withNotes(notes::add);

  @TempDir public Path folder;

  public Path file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public Path file(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Replaces a text that must be there, so that no variant is its clean twin by mistake. */
  public static String edit(String text, String old, String replacement) {
    assertThat(text).contains(old);
    return text.replace(old, replacement);
  }

  public static void assertRefused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(words);
  }
}
