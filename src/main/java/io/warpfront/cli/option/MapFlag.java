package io.warpfront.cli.option;

import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that pairs names by hand. */
@HelpTopic("Clips")
public final class MapFlag {
  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A CSV file with the columns a,b: names that pair although they differ.")
  @Nullable Path file;

  private @Nullable Map<String, String> partners;

  /** The file that is read, if any. */
  public List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  /** For each name of column b, its partner in column a. Empty without the option. */
  public Map<String, String> read() {
    if (partners == null) {
      partners = file == null ? Map.of() : Tables.readMap(file, ReadOptions.defaults());
    }
    return partners;
  }
}
