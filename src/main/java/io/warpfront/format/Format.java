package io.warpfront.format;

import io.warpfront.curve.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file, and how to tell them apart. */
enum Format {
  BVH,
  AMC,
  ASF,
  CSV;

  private static final int SNIFFED_LINES = 200;

  /** By the extension; under any other name, such as {@code walk.txt}, by the first lines. */
  static Format of(Path file) {
    return named(file)
        .orElseGet(
            () -> Files.isRegularFile(file) ? TextFile.read(file, note -> {}, Format::sniff) : CSV);
  }

  /** By the extension alone. */
  static Optional<Format> named(Path file) {
    for (Format format : values()) {
      if (extension(file).equalsIgnoreCase(format.name())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** The format in which to write, which the extension must name. */
  static Format forOutput(Path file, String content, Format... allowed) {
    StringBuilder choices = new StringBuilder();
    for (int k = 0; k < allowed.length; k++) {
      if (named(file).equals(Optional.of(allowed[k]))) {
        return allowed[k];
      }
      choices.append(k == 0 ? "." : k == allowed.length - 1 ? " or ." : ", .");
      choices.append(allowed[k].name().toLowerCase(Locale.ROOT));
    }
    throw new InputException(
        "cannot write " + content + " to " + file + "; end the name in " + choices);
  }

  private static Format sniff(TextFile file) {
    Words words = new Words(file);
    for (int line = 0; line < SNIFFED_LINES && words.nextLine(); line++) {
      switch (words.next().toUpperCase(Locale.ROOT)) {
        case "HIERARCHY" -> {
          return BVH;
        }
        case ":FULLY-SPECIFIED", ":DEGREES", ":RADIANS" -> {
          return AMC;
        }
        case ":VERSION", ":UNITS", ":ROOT", ":BONEDATA" -> {
          return ASF;
        }
        default -> {}
      }
    }
    return CSV;
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(Math.min(name.length(), stem(file).length() + 1));
  }

  /** The file's name without its extension. */
  static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
