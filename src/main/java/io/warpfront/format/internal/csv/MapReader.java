package io.warpfront.format.internal.csv;

import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads the columns {@code a,b}: names that pair although they are spelled differently. */
public final class MapReader extends ListReader {
  private final Map<String, String> partners = new LinkedHashMap<>();

  private MapReader(TextFile file) {
    super(file);
  }

  /** For each name of column b, its partner in column a, in the file's order. */
  public static Map<String, String> read(TextFile file) {
    return new MapReader(file).read();
  }

  private Map<String, String> read() {
    while (nextRow("pairs of names")) {
      if (takeHeader(Set.of("a"), Set.of("b"))) {
        partners.clear();
      } else if (!Separators.isHint(file) && !cells.isComment()) {
        add(cell(first), cell(second));
      }
    }
    if (partners.isEmpty()) {
      throw file.error(0, "found no pairs; each row needs a name in A and its partner in B");
    }
    return Collections.unmodifiableMap(partners);
  }

  private void add(String a, String b) {
    if (!pastHeadings && partners.isEmpty() && cells.count() == 1) {
      noteSkipped();
      return;
    }
    if (a.isEmpty() || b.isEmpty()) {
      throw file.error("this row needs two names: one in A, and its partner in B");
    }
    if (cells.count() > width) {
      throw file.error(
          Wording.format(
              "this row has %s cells, but %s are expected; quote a name that holds the separator,"
                  + " or add the header a,b",
              cells.count(), width));
    }
    String earlier = partners.putIfAbsent(b, a);
    if (earlier != null && !earlier.equals(a)) {
      throw file.error(
          Wording.format(
              "%s is paired with both %s and %s",
              TextFile.quoted(b), TextFile.quoted(earlier), TextFile.quoted(a)));
    }
  }
}
