package io.warpfront.cli.bridge;

import io.warpfront.format.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Temporary CSV files for the rows that a caller gives where an option names a small table. */
final class RowFiles implements AutoCloseable {
  private final Map<Path, String> keywords = new ConcurrentHashMap<>();
  private final Map<Path, List<String>> lists = new ConcurrentHashMap<>();

  /** A value that is no list is a row of one cell. */
  Path write(String keyword, List<?> rows) throws IOException {
    Path file = Files.createTempFile("warpfront-", ".csv");
    keywords.put(file, keyword);
    if (rows.stream().noneMatch(List.class::isInstance)) {
      lists.put(file, rows.stream().map(String::valueOf).toList());
    }
    Tables.write(
        List.of(),
        rows.stream().map(row -> row instanceof List<?> cells ? cells : List.of(row)).toList(),
        file);
    return file;
  }

  Optional<List<String>> listFor(Path file) {
    return Optional.ofNullable(lists.get(file));
  }

  boolean isEmpty() {
    return keywords.isEmpty();
  }

  /** A message with the keywords in place of these files. */
  String namedIn(String message) {
    String named = message;
    for (Map.Entry<Path, String> entry : keywords.entrySet()) {
      named =
          named
              .replace(entry.getKey() + ", line ", "`" + entry.getValue() + "`, row ")
              .replace(entry.getKey().toString(), "`" + entry.getValue() + "`");
    }
    return named;
  }

  @Override
  public void close() throws IOException {
    for (Path file : keywords.keySet()) {
      Files.deleteIfExists(file);
    }
  }
}
