package io.warpfront.format.internal.fbx;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** The fuzzer's way through FBX: a take, and the character alone. */
public final class FbxFuzzing {
  private static final Path NAME = Path.of("fuzzed.fbx");

  private FbxFuzzing() {}

  /** Any input must be read, or refused in one line that names the file. */
  public static void attempt(byte[] data) {
    try {
      FbxReader reader = new FbxReader(new FbxFile(NAME, data));
      reader.character(NoteSink.NONE);
      if (!reader.names().isEmpty()) {
        reader.read(0, OptionalDouble.empty(), NoteSink.NONE);
      }
    } catch (InputException e) {
      if (!e.getMessage().startsWith(NAME + ": ") || e.getMessage().lines().count() != 1) {
        throw new AssertionError("not one line that names the file", e);
      }
    }
  }
}
