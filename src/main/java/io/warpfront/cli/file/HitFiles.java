package io.warpfront.cli.file;

import io.warpfront.format.internal.FileNames;
import io.warpfront.library.Hit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The files in a folder that hold a search's hits, such as {@code hit-01-walk.bvh}. */
public record HitFiles(Path folder) {
  /** A skeleton is no hit, but goes with the motion of its name. */
  public static final Pattern NAMES = Pattern.compile("(?s)hit-\\d+-.*\\.(?!asf$)\\w+");

  /** Leaves room in a file's name for the rest. */
  private static final int LONGEST_STEM = 60;

  /** Whether a file is one that a search writes here, and so no input of the next. */
  public boolean includes(Path file) {
    return NAMES.matcher(String.valueOf(file.getFileName())).matches()
        && Folders.identity(folder).equals(Folders.identity(file).getParent());
  }

  /** A file for each hit, checked to be free for it. */
  public List<Path> claim(List<Hit> hits, InputSet inputs, Outputs outputs) {
    int digits = Math.max(2, String.valueOf(hits.size()).length());
    List<Path> files = new ArrayList<>();
    for (Hit hit : hits) {
      InputName source = inputs.source(hit.name());
      String extension = Outputs.extensionFor(hit.item(), source.file());
      String rank = String.format(Locale.ROOT, "%0" + digits + "d", files.size() + 1);
      Path file = folder.resolve("hit-" + rank + "-" + stem(source) + "." + extension);
      outputs.check("-o", file, List.of(extension));
      files.add(file);
    }
    return files;
  }

  private static String stem(InputName source) {
    String take = source.animation().map(name -> "-" + FileNames.plain(name)).orElse("");
    int[] letters =
        (FileNames.stem(source.file()) + take).codePoints().limit(LONGEST_STEM).toArray();
    return new String(letters, 0, letters.length);
  }
}
