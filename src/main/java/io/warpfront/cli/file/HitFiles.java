package io.warpfront.cli.file;

import io.warpfront.cli.print.Console;
import io.warpfront.format.internal.FileNames;
import io.warpfront.library.Hit;
import io.warpfront.library.Item;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The files in a folder that hold a search's hits, such as {@code hit-01-walk.bvh}. */
public final class HitFiles {
  private static final Pattern NAMES = Pattern.compile("(?s)hit-\\d+-.*\\.\\w+");

  /** Leaves room in a file's name for the rest. */
  private static final int LONGEST_STEM = 60;

  private final Path folder;

  public HitFiles(Path folder) {
    this.folder = folder;
  }

  /** Whether a file is one that a search writes here, and so no input of the next. */
  public boolean includes(Path file) {
    return NAMES.matcher(String.valueOf(file.getFileName())).matches()
        && Folders.identity(folder).equals(Folders.identity(file).getParent());
  }

  /** Writes each hit, once all the names are known to be free, and gives the files. */
  public List<Path> write(
      List<Hit> hits,
      UnaryOperator<Item> finish,
      InputSet inputs,
      Outputs outputs,
      Console console) {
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
    for (int k = 0; k < files.size(); k++) {
      Outputs.write(finish.apply(hits.get(k).item().cropped()), files.get(k), console);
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
