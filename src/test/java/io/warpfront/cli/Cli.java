package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.cli.command.Commands;
import io.warpfront.cli.command.Subcommand;
import io.warpfront.cli.print.Console;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** A finished run of the command line in this process, with what it printed. */
public record Cli(int status, String out, String err) {
  /** Runs a command. Arguments may be paths and numbers as well as text. */
  public static Cli run(Object... arguments) {
    String[] args = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    return capture(console -> Main.run(console, args));
  }

  /** Runs a command that need not be listed in {@link Commands}. */
  static Cli runWith(Subcommand command, String... args) {
    return capture(console -> Main.run(Commands.parserOf(List.of(command)), console, args));
  }

  private static Cli capture(ToIntFunction<Console> main) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = main.applyAsInt(new Console(out, err, false));
    assertThat(out + "\n" + err)
        .as("settings are spelled as flags")
        .doesNotContainPattern("(Options|Study)\\.with[A-Z]");
    return new Cli(status, out.toString(), err.toString());
  }

  public Cli succeeded() {
    assertThat(status).as("the exit status, after: %s", err).isZero();
    return this;
  }

  /** Checks for the status, and for an error of at most two lines that holds all the words. */
  Cli failed(int expectedStatus, String... words) {
    assertThat(status).as("the exit status, after: %s", err).isEqualTo(expectedStatus);
    List<String> error = err.lines().filter(line -> !line.startsWith("note: ")).toList();
    assertThat(error).hasSizeBetween(1, 2);
    assertThat(String.join("\n", error)).startsWith("warpfront: ").contains(words);
    return this;
  }

  /** Checks for the error of bad usage or input. */
  public Cli refused(String... words) {
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception");
    return failed(2, words);
  }

  /** The output of a successful run, which must be one JSON value. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(succeeded().out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + out, e);
    }
  }
}
