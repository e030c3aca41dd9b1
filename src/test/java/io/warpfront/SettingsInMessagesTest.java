package io.warpfront;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.command.Commands;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Flags;
import io.warpfront.curve.internal.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A remedy must be one that its reader can use: a method in Java, a flag on the command line. */
class SettingsInMessagesTest {
  /** A flag, but not a decrement or a property in a style sheet. */
  private static final Pattern FLAG = Pattern.compile("[ \"'(]--[a-z][a-z-]++(?![:\\]])");

  @Test
  void noLibrarySourceNamesAFlag() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/warpfront"))) {
      List<Path> sources =
          files
              .filter(file -> file.toString().endsWith(".java"))
              .filter(file -> !file.startsWith("src/main/java/io/warpfront/cli"))
              .toList();
      assertThat(sources).hasSizeGreaterThan(100);
      for (Path source : sources) {
        assertThat(Files.readAllLines(source))
            .as("%s should name a Setting", source)
            .noneMatch(
                line -> line.contains("\"") && FLAG.matcher(line.replace("var(--", "")).find());
      }
    }
  }

  /** Joined into a string, a setting would reach the command line's user under its Java name. */
  @Test
  void noSettingIsJoinedIntoAString() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path source : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(source))
            .as("%s", source)
            .doesNotContainPattern("\\+\\s+Setting\\.|\\bSetting\\.[A-Z_]+\\s+\\+");
      }
    }
  }

  @Test
  void everySettingIsAPublicMethodAndAFlag() throws IOException {
    String api =
        Files.readString(Path.of("src/test/resources/public-api.txt")).replace(" static ", " ");
    List<String> flags =
        Commands.parserFor().getSubcommands().values().stream()
            .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
            .toList();
    for (Setting setting : Setting.values()) {
      assertThat(api.contains("." + setting.toString().replace(".", " ") + "("))
          .as("%s is public", setting)
          .isTrue();
      assertThat(flags).contains(Flags.spell(Note.of(setting)));
    }
  }
}
