package io.warpfront.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The markup, styles and scripts that are packaged for the pages. */
public final class Resources {
  private static final String FOLDER = "/io/warpfront/report/";

  private Resources() {}

  /** A file's text, with the line ends that a browser hashes, however it was checked out. */
  public static String text(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(FOLDER + name)) {
      byte[] bytes = Objects.requireNonNull(in, name + " is not packaged").readAllBytes();
      return new String(bytes, UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
