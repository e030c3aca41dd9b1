package io.warpfront.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files of formats that refer back and forth within themselves. */
public final class WholeFiles {
  private WholeFiles() {}

  /** A whole file, within the limit. */
  public static byte[] bytesOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= InputLimits.SCENE_BYTES) {
        byte[] bytes = in.readNBytes(InputLimits.SCENE_BYTES + 1);
        if (bytes.length <= InputLimits.SCENE_BYTES) {
          return bytes;
        }
      }
      throw FileErrors.broken(file, InputLimits.exceeded("bytes", InputLimits.SCENE_BYTES));
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }
}
