package io.warpfront.format.internal.csv;

import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.CellCursor;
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
public final class LabelReader {
  private static final Set<String> FILE_NAMES = Set.of("file", "filename", "path", "clip");
  private static final Set<String> LABEL_NAMES = Set.of("label", "class", "category");

  private final TextFile file;
  private final Path table;
  private final CellCursor cells;
  private final Map<Path, String> labels = new LinkedHashMap<>();
  private final Map<Path, Path> spellings = new HashMap<>();
  private int fileColumn = 0;
  private int labelColumn = 1;
  private int width = 2;
  private boolean pastHeadings;

  private LabelReader(TextFile file, Path table) {
    this.file = file;
    this.table = table;
    this.cells = new CellCursor(file, Separators.ofPairs(file));
  }

  public static Map<Path, String> read(TextFile file, Path table) {
    return new LabelReader(file, table).read();
  }

  private Map<Path, String> read() {
    for (int row = 0; cells.nextRow(); row++) {
      file.limit(row, InputLimits.LIST_ROWS, "labels");
      if (!pastHeadings && row > InputLimits.HEADING_LINES) {
        throw file.error(InputLimits.exceeded("lines above the labels", InputLimits.HEADING_LINES));
      }
      Optional<Path> found = find(cell(fileColumn));
      if (found.isPresent()) {
        add(found.get());
      } else if (!Separators.isHint(file) && !takeHeader() && !cells.isComment()) {
        skipTitle();
      }
    }
    if (labels.isEmpty()) {
      throw file.error(0, "found no labels; each row needs a file and its label");
    }
    return Collections.unmodifiableMap(labels);
  }

  private String cell(int column) {
    return CsvWriter.unguarded(NumberScanner.plain(cells.text(column)));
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

  private boolean takeHeader() {
    List<String> keys = new HeaderRow(cells).keys;
    int files =
        keys.stream().filter(FILE_NAMES::contains).findFirst().map(keys::indexOf).orElse(-1);
    int names =
        keys.stream().filter(LABEL_NAMES::contains).findFirst().map(keys::indexOf).orElse(-1);
    if (pastHeadings || files < 0 || names < 0) {
      return false;
    }
    fileColumn = files;
    labelColumn = names;
    width = keys.size();
    pastHeadings = true;
    return true;
  }

  private void skipTitle() {
    String name = cell(fileColumn);
    boolean namesFile = cells.count() > 1 && name.matches("(?s).*\\.\\p{Alpha}{3}");
    if (pastHeadings || namesFile) {
      throw file.error(
          name.isEmpty()
              ? "this row names no file"
              : "there is no file '"
                  + name.replaceAll("\\p{Cc}", " ")
                  + "'; paths start from the folder of this table");
    }
    file.note("skipped the text on line " + cells.line());
  }

  /** A label in one spelling, whichever way its spaces and accents were typed or pasted. */
  public static String plain(String label) {
    return Normalizer.normalize(NumberScanner.plain(label), Normalizer.Form.NFC);
  }

  private void add(Path path) {
    pastHeadings = true;
    String label = CsvWriter.unguarded(plain(cells.text(labelColumn)));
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
    Path first = spellings.computeIfAbsent(path.toAbsolutePath().normalize(), key -> path);
    String earlier = labels.putIfAbsent(first, label);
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
