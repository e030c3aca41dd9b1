package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.command.Commands;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Crosses the kinds of input with the commands and their options, as {@link OptionTable} lists
 * them.
 */
class OptionsTest {
  /** Commands that read no input. */
  private static final Set<String> WITHOUT_INPUTS = Set.of("devices", "bench", "completion");

  private static final Map<String, CommandLine> PARSERS = Commands.parserFor().getSubcommands();
  private static final List<String> ODD_NUMBERS =
      List.of("0", "-1", "1e-300", "4e7", "2147483647", "1e300");

  static Map<String, OptionSpec> optionsOf(String command) {
    return PARSERS.get(command).getCommandSpec().options().stream()
        .collect(Collectors.toMap(OptionSpec::longestName, option -> option));
  }

  @Test
  void everyCommandAndEveryOptionIsPlaced() {
    Set<String> commands = new HashSet<>(PARSERS.keySet());
    commands.removeAll(WITHOUT_INPUTS);
    assertThat(OptionTrials.COMMANDS.keySet()).isEqualTo(commands);
    Set<String> placed = new HashSet<>(OptionTable.NOT_OF_RESULTS);
    OptionTable.SAMPLES.forEach(sample -> placed.add(sample.name()));
    assertThat(
            commands.stream().flatMap(command -> optionsOf(command).keySet().stream()).distinct())
        .containsExactlyInAnyOrderElementsOf(placed);
  }

  @Slow
  @ParameterizedTest
  @EnumSource
  void eachOptionChangesTheResultOrIsRefusedByName(OptionTrials.Kind kind, @TempDir Path folder)
      throws IOException {
    OptionTrials trials = new OptionTrials(kind, folder);
    List<String> faults = new ArrayList<>();
    for (String command : OptionTrials.COMMANDS.keySet()) {
      String place = command + " " + kind.name().toLowerCase(Locale.ROOT);
      if (trials.run(command, "").status() != 0) {
        assertThat(place)
            .as("refused whatever its options")
            .isIn("join table", "loop table", "retarget table", "retarget trial");
        continue;
      }
      for (OptionTable.Sample sample : samplesOf(command)) {
        OptionTrials.Outcome with = trials.run(command, sample.needs(kind) + " " + sample.words());
        OptionTrials.Outcome without = trials.run(command, sample.needs(kind));
        boolean refused =
            with.status() == 2
                && (names(with.err(), refusal(sample.name(), kind))
                    || (without.status() == 2 && names(without.err(), "--[a-z-]+")));
        boolean changed = with.status() == 0 && !with.made().equals(without.made());
        if (!refused && !changed && !(with.status() == 0 && place.matches(sample.idle()))) {
          faults.add(
              place
                  + " "
                  + sample.words()
                  + ": "
                  + (with.status() == 0 ? "no effect" : error(with.err())));
        }
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  /** A shared option is tried in the commands that do the most with it. */
  @Slow
  @ParameterizedTest
  @EnumSource
  void noNumberEndsInAnInternalError(OptionTrials.Kind kind, @TempDir Path folder)
      throws IOException {
    OptionTrials trials = new OptionTrials(kind, folder);
    List<String> faults = new ArrayList<>();
    for (String command : OptionTrials.COMMANDS.keySet()) {
      for (OptionTable.Sample sample : samplesOf(command)) {
        boolean everywhere = sample.name().equals("--fps");
        if (!sample.words().matches("\\S+ [\\d.:,]+")
            || (!everywhere
                && !command.equals("blend")
                && optionsOf("blend").containsKey(sample.name()))) {
          continue;
        }
        for (String number : ODD_NUMBERS) {
          String words = sample.words().replaceFirst("[\\d.]+$", number);
          OptionTrials.Outcome outcome = trials.run(command, sample.needs(kind) + " " + words);
          if (outcome.status() == 1 || outcome.err().contains("out of memory")) {
            faults.add(command + " " + words + ": " + error(outcome.err()));
          }
        }
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  private static List<OptionTable.Sample> samplesOf(String command) {
    return OptionTable.SAMPLES.stream()
        .filter(sample -> optionsOf(command).containsKey(sample.name()))
        .toList();
  }

  /**
   * A file of landmarks is refused as they are. A skeleton makes a table a clip's channels, which
   * these are not.
   */
  private static String refusal(String option, OptionTrials.Kind kind) {
    return kind == OptionTrials.Kind.TABLE && option.startsWith("--skeleton")
        ? "walk.bvh|skeleton"
        : option.replace("--landmarks", "--landmarks?");
  }

  private static boolean names(String err, String option) {
    return Pattern.compile("(?:" + option + ")(?![a-z-])").matcher(error(err)).find();
  }

  private static String error(String err) {
    return err.substring(Math.max(0, err.indexOf("warpfront: "))).strip();
  }
}
