package io.warpfront.cli.bridge;

import java.io.File;

/** Makes the caller's relative paths absolute, and gives them back as they were spelled. */
final class WorkingFolder {
  /** The dot sets these paths apart from those that the caller spelled out in full. */
  private final String prefix;

  WorkingFolder(String folder) {
    this.prefix = new File(folder, ".") + File.separator;
  }

  String resolve(String path) {
    return new File(path).isAbsolute() ? path : prefix + path;
  }

  String relativeIn(String text) {
    return text.replace(prefix, "");
  }
}
