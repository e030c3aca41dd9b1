package io.warpfront.format.internal;

import io.warpfront.curve.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The parts of a file's name. */
public final class FileNames {
  /** A file that can hold several animations, and after a hash the name of one. */
  public static final Pattern WITH_ANIMATION =
      Pattern.compile("(?is)(.*?\\.(?:glb|gltf|vrma?|fbx))#(.+)");

  private FileNames() {}

  /** What follows the last dot, in lower case; empty if there is no dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(Math.min(name.length(), stem(file).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** The name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** An animation's name may hold anything, but a file's may not. */
  public static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}_.-]+", "_");
  }

  /** Extensions as a message offers them: ".bvh, .amc or .csv". */
  public static String alternatives(List<String> extensions) {
    int last = extensions.size() - 1;
    String others = String.join(", .", extensions.subList(0, last));
    return (last == 0 ? "" : "." + others + " or ") + "." + extensions.get(last);
  }

  /** The error for an output whose extension is none of those that can hold the content. */
  public static InputException wrongExtension(
      Path file, FileContent content, List<String> allowed) {
    return new InputException(
        "cannot write "
            + content.phrase()
            + " to "
            + file
            + "; end the name in "
            + alternatives(allowed));
  }
}
