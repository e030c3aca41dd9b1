package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.NumberScanner;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the columns {@code file,label}. A row is data if its file exists. */
public final class LabelReader extends ListReader {
  private static final Set<String> FILE_NAMES = Set.of("file", "filename", "path", "clip");
  private static final Set<String> LABEL_NAMES = Set.of("label", "class", "category");

  private final Path table;
  private final Map<Path, String> labels = new LinkedHashMap<>();
  private final Map<Path, Path> spellings = new HashMap<>();

  private LabelReader(TextFile file, Path table) {
    super(file);
    this.table = table;
  }

  public static Map<Path, String> read(TextFile file, Path table) {
    return new LabelReader(file, table).read();
  }

  private Map<Path, String> read() {
    while (nextRow("labels")) {
      file.limit(pastHeadings ? 0 : rows - 1, InputLimits.HEADING_LINES, "lines above the labels");
      Optional<Path> found = find(cell(first));
      if (found.isPresent()) {
        add(found.get());
      } else if (!Separators.isHint(file)
          && !takeHeader(FILE_NAMES, LABEL_NAMES)
          && !cells.isComment()) {
        skipTitle();
      }
    }
    if (labels.isEmpty()) {
      throw file.error(0, "found no labels; each row needs a file and its label");
    }
    return Collections.unmodifiableMap(labels);
  }

  /** Also finds a path written on Windows, or with its accents composed another way. */
  private Optional<Path> find(String name) {
    String slashed = name.replace('\\', '/');
    for (String spelling :
        List.of(
            name,
            slashed,
            Normalizer.normalize(slashed, Normalizer.Form.NFC),
            Normalizer.normalize(slashed, Normalizer.Form.NFD))) {
      try {
        Path path = table.resolveSibling(spelling);
        if (Files.isRegularFile(path) || isAnimation(path)) {
          return Optional.of(path);
        }
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static boolean isAnimation(Path path) {
    var parts = FileNames.WITH_ANIMATION.matcher(path.toString());
    return parts.matches() && Files.isRegularFile(Path.of(parts.group(1)));
  }

  private void skipTitle() {
    String name = cell(first);
    boolean namesFile = cells.count() > 1 && name.matches("(?s).*\\.\\p{Alpha}{3}");
    if (pastHeadings || namesFile) {
      throw file.error(
          name.isEmpty()
              ? "this row names no file"
              : "there is no file '"
                  + name.replaceAll("\\p{Cc}", " ")
                  + "'; paths start from the folder of this table");
    }
    noteSkipped();
  }

  /** A label in one spelling, whichever way its spaces and accents were typed or pasted. */
  public static String plain(String label) {
    return Normalizer.normalize(NumberScanner.plain(label), Normalizer.Form.NFC);
  }

  private void add(Path path) {
    pastHeadings = true;
    String label = CsvWriter.unguarded(plain(cells.text(second)));
    if (label.isEmpty()) {
      throw file.error(path + " has no label");
    }
    if (cells.count() > width) {
      throw file.error(
          "this row has "
              + cells.count()
              + " cells, but "
              + width
              + " are expected; quote a label that holds the separator, or add the header"
              + " file,label");
    }
    Path known = spellings.computeIfAbsent(path.toAbsolutePath().normalize(), key -> path);
    String earlier = labels.putIfAbsent(known, label);
    if (earlier == null) {
      return;
    }
    if (!earlier.equals(label)) {
      throw file.error(
          path
              + " is labelled both "
              + TextFile.quoted(earlier)
              + " and "
              + TextFile.quoted(label));
    }
    file.note("line " + cells.line() + " repeats " + path + ", which counts once");
  }
}
