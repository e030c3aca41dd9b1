package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.command.Commands;
import io.warpfront.cli.command.Subcommand;
import io.warpfront.cli.print.Console;
import io.warpfront.curve.InputException;
import io.warpfront.engine.DeviceException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class MainTest {
  @Command(name = "probe")
  static final class Probe implements Subcommand {
    @Option(names = "--weight")
    double weight;

    private final Subcommand body;

    Probe(Subcommand body) {
      this.body = body;
    }

    @Override
    public void run(Console console) throws IOException {
      body.run(console);
    }
  }

  private static Cli throwing(RuntimeException error, String... options) {
    String[] args = Stream.concat(Stream.of("probe"), Stream.of(options)).toArray(String[]::new);
    return Cli.runWith(
        new Probe(
            console -> {
              throw error;
            }),
        args);
  }

  static Stream<String> commands() {
    return Commands.ALL.stream().map(Commands::nameOf);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandIsListedAndItsHelpHasAnExample(String name) {
    assertThat(Cli.run("--help").succeeded().out()).contains("\n  " + name + " ");
    String help = Cli.run(name, "--help").succeeded().out();
    assertThat(help).containsSubsequence("Examples:", "warpfront " + name);
  }

  @Test
  void noCommandShowsTheHelpAsAnError() {
    Cli run = Cli.run();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Commands:");
  }

  @Test
  void aUsageErrorIsShortAndSuggestsTheNearestWord() {
    Cli.run("completoin").refused("unknown command 'completoin'", "Did you mean completion?");
    Cli.runWith(new Probe(console -> {}), "probe", "--wieght", "1")
        .refused("unknown option '--wieght'", "warpfront probe --help");
    Cli.run("completion", "extra").refused("too many", "'extra'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "0,5", "1f", ""})
  void aNumberMustBeFiniteAndDecimal(String text) {
    Cli.runWith(new Probe(console -> {}), "probe", "--weight", text).refused("--weight", text);
  }

  @Test
  void eachKindOfFailureHasItsStatus() {
    throwing(new InputException("a.csv line 3: bad")).refused("a.csv line 3: bad");
    throwing(new DeviceException("no device")).failed(1, "no device");
    throwing(new IllegalStateException("bug")).failed(1, "internal error", "bug", "--debug");
    throwing(new CancellationException()).failed(130, "interrupted");
  }

  @Test
  void runningOutOfHeapOrDiskGivesAdvice() {
    throwing(new CompletionException(new OutOfMemoryError())).refused("out of memory", "-Xmx");
    throwing(new UncheckedIOException(new IOException("No space left on device")))
        .refused("Free some space");
  }

  @Test
  void debugAddsTheStackTrace() {
    Cli run = throwing(new InputException("bad"), "--debug");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("warpfront: bad").contains("\tat io.warpfront.cli.MainTest");
  }

  @Test
  void notesGoToStandardErrorOnceEvenWhenQuiet() {
    Subcommand body =
        console -> {
          console.accept("frame 0 is a \u001b[2JT-pose");
          console.accept("frame 0 is a \u001b[2JT-pose");
          console.line("%.1f", 0.5);
        };
    Cli run = Cli.runWith(new Probe(body), "probe", "--quiet").succeeded();
    assertThat(run.out().lines()).containsExactly("0.5");
    assertThat(run.err().lines()).containsExactly("note: frame 0 is a ?[2JT-pose");
  }
}
