package io.warpfront.format.internal.text;

import io.warpfront.format.internal.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Counts a file's lines ahead of reading it. That is quicker than copying a long table's values
 * from growing blocks, and halves the memory.
 */
final class LineCount {
  private static final int CHUNK = 1 << 16;

  private LineCount() {}

  /** 0 for what cannot be read twice, such as a pipe, and for far more lines than are allowed. */
  static int of(Path file) {
    if (!Files.isRegularFile(file)) {
      return 0;
    }
    byte[] bytes = new byte[CHUNK];
    ByteLanes lanes = new ByteLanes(bytes);
    int lines = 0;
    boolean endsOpen = false;
    try (InputStream in = Files.newInputStream(file)) {
      for (int size = in.read(bytes); size > 0; size = in.read(bytes)) {
        int ends = lineEnds(lanes, size);
        lines += ends;
        endsOpen = bytes[size - 1] != '\n';
        if (lines > 2 * InputLimits.FRAMES || (ends == 0 && size == CHUNK)) {
          return 0; // Nor is it worth going on through what hardly looks like a table.
        }
      }
    } catch (IOException leftToTheReader) {
      return 0;
    }
    return endsOpen ? lines + 1 : lines;
  }

  private static int lineEnds(ByteLanes lanes, int size) {
    int ends = 0;
    for (int at = lanes.indexOf('\n', 0, size); at < size; at = lanes.indexOf('\n', at + 1, size)) {
      ends++;
    }
    return ends;
  }
}
