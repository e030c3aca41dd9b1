package io.warpfront.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written gets passed on, so it must not tell where its inputs lay. */
class PathsInResultsTest {
  private static final String PRIVATE = "Secret Patron";

  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void writeInputs() throws IOException {
    for (String day : List.of("monday", "friday")) {
      Path takes = Files.createDirectories(home.resolve(PRIVATE).resolve(day));
      Clips.write(day.equals("monday") ? Walks.walk(12) : Walks.limp(12), takes.resolve("a.bvh"));
      Files.writeString(takes.resolve("empty.bvh"), "");
      Files.copy(Path.of("examples/trial1.c3d"), takes.resolveSibling(day + ".c3d"));
    }
    Files.writeString(home.resolve(PRIVATE).resolve("events.csv"), "name,frame\nstep,20\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "match <monday/a.bvh <friday/a.bvh --events <events.csv --event-landmarks -o >w.csv",
        "blend <monday.c3d@0:60 <friday.c3d@0:60 -o >b.trc",
        "blend <monday/a.bvh <friday/a.bvh <monday/a.bvh@0:40 -o >b.gltf",
        "join <monday/a.bvh <friday/a.bvh -o >j.bvh",
        "search <monday/a.bvh <friday <monday",
        "distances <monday <friday -o >d.csv"
      })
  void noFileHoldsAFolderThatTellsNothingApart(String typed) throws IOException {
    Path results = Files.createDirectory(folder.resolve(PRIVATE));
    Stream<Object> words =
        Stream.of((typed + " --report >page.html --engine cpu").split(" ", -1))
            .map(
                word ->
                    switch (word.charAt(0)) {
                      case '<' -> home.resolve(PRIVATE) + "/" + word.substring(1);
                      case '>' -> results.resolve(word.substring(1));
                      default -> word;
                    });

    Cli.run(words.toArray()).succeeded();

    assertThat(results.resolve("page.html")).content().contains("monday", "friday");
    try (Stream<Path> written = Files.list(results)) {
      for (Path file : written.toList()) {
        assertThat(Files.readAllLines(file, ISO_8859_1))
            .filteredOn(line -> Stream.of("Secret", "Patron", "junit").anyMatch(line::contains))
            .as("lines of %s", file.getFileName())
            .isEmpty();
      }
    }
  }
}
