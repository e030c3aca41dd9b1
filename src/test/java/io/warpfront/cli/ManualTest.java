package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Holds the reference of options to the parser, and the manual's links to its headings. {@link
 * ManualIT} runs the examples.
 *
 * <p>In the reference, each command has a heading of its name. Its options stand in the first
 * column of a table: under that heading, under one that its paragraph "Shared options:" links to,
 * or under "General options".
 */
class ManualTest {
  private static final Path REFERENCE = Path.of("docs/cli.md");

  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)]+)\\)");
  private static final Pattern SHARED = Pattern.compile("(?ms)^Shared options:(.*?)(?:\n\n|\\z)");
  private static final Pattern FIRST_CELL = Pattern.compile("(?m)^\\| (.*?) \\|");
  private static final Pattern OPTION = Pattern.compile("`(--?[A-Za-z][\\w-]*)");

  private final CommandLine parser = Commands.parserFor();

  @Test
  void theReferenceListsEveryOptionOfEveryCommand() throws IOException {
    Map<String, String> sections = sections(REFERENCE);
    assertThat(sections.keySet()).containsAll(parser.getSubcommands().keySet());
    parser
        .getSubcommands()
        .forEach(
            (name, command) ->
                assertThat(listedFor(name, sections))
                    .as("the options of %s in %s", name, REFERENCE)
                    .containsAll(optionsOf(command)));
  }

  @Test
  void theReferenceListsNoOptionThatACommandLacks() throws IOException {
    Map<String, String> sections = sections(REFERENCE);
    parser
        .getSubcommands()
        .forEach(
            (name, command) -> {
              Set<String> unknown = listedFor(name, sections);
              unknown.removeAll(optionsOf(command));
              unknown.removeAll(optionsOf(parser));
              assertThat(unknown).as("listed for %s in %s", name, REFERENCE).isEmpty();
            });
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : found(LINK, prose(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target)
            || (parts.length > 1 && !sections(target).containsKey(parts[1]))) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  /** The README, and then the pages under docs. */
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(Path.of("README.md")), pages).toList();
    }
  }

  private static Set<String> optionsOf(CommandLine command) {
    return command.getCommandSpec().optionsMap().keySet();
  }

  private static Set<String> listedFor(String command, Map<String, String> sections) {
    List<String> anchors = new ArrayList<>(List.of(command, "general-options"));
    for (String paragraph : found(SHARED, sections.getOrDefault(command, ""))) {
      found(LINK, paragraph).forEach(link -> anchors.add(link.substring(1)));
    }
    Set<String> options = new TreeSet<>();
    for (String anchor : anchors) {
      for (String cell : found(FIRST_CELL, sections.getOrDefault(anchor, ""))) {
        options.addAll(found(OPTION, cell));
      }
    }
    return options;
  }

  /** The text under each heading, by the anchor that GitHub gives that heading. */
  private static Map<String, String> sections(Path page) throws IOException {
    Map<String, String> sections = new HashMap<>();
    for (String section : prose(page).split("(?m)^#+ ", -1)) {
      String heading = section.lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
      sections.putIfAbsent(heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'), section);
    }
    return sections;
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page).replace("\r\n", "\n")).replaceAll("");
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
