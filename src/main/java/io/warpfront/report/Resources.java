package io.warpfront.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The markup, styles and scripts that are packaged beside these classes. */
final class Resources {
  private Resources() {}

  /** A file's text, with the line ends that a browser hashes, however it was checked out. */
  static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      byte[] bytes = Objects.requireNonNull(in, name + " is not packaged").readAllBytes();
      return new String(bytes, UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
