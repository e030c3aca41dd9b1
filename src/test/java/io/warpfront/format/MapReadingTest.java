package io.warpfront.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.curve.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\nNeck,Hals\nleft knee,Knie L\n",
        "Neck,Hals\r\nleft knee,Knie L",
        "\uFEFFB;A;remark\nHals;Neck;checked\n\nKnie L;left knee;\n",
        "My rigs\n# by hand\na\tb\nNeck\tHals\n\"left knee\"\t\"Knie L\"\nNeck\tHals\n"
      })
  void readsThePairsHoweverTheyAreSaved(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(Map.entry("Hals", "Neck"), Map.entry("Knie L", "left knee"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b/Neck,Hals/Head|3|needs two names",
        "Neck,Hals/Head,Kopf,Haupt|2|3 cells",
        "a,b/Neck,Hals/Head,Hals|3|paired with both"
      })
  void namesTheLineAndTheCause(String rows, String line, String cause) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("map.csv", line + ":", cause);
  }

  private Map<String, String> read(String text) throws IOException {
    return Tables.readMap(
        Files.writeString(folder.resolve("map.csv"), text), ReadOptions.defaults());
  }
}
