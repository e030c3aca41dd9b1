package io.warpfront.format.internal.fbx;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.InputLimits;
import java.nio.file.Path;
import java.util.List;

/** One of the two forms in which a file holds its records. */
abstract class FbxSyntax {
  final Path path;
  final byte[] bytes;

  /** The numbers that arrays have been unpacked to. */
  long numbersDecoded;

  private int records;

  FbxSyntax(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /** The records at the top. */
  abstract List<FbxRecord> parse();

  /** An offset as a user can find it. */
  abstract String place(int offset);

  InputException error(int offset, String cause) {
    return FileErrors.broken(path, place(offset) + ": " + cause);
  }

  /** Counts a record against the limits. */
  void admit(int offset, int depth) {
    if (depth >= InputLimits.NESTING) {
      throw error(offset, InputLimits.exceeded("levels of nesting", InputLimits.NESTING));
    }
    if (++records > InputLimits.FBX_RECORDS) {
      throw error(offset, InputLimits.exceeded("records", InputLimits.FBX_RECORDS));
    }
  }
}
