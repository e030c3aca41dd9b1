package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.format.Curves;
import io.warpfront.shape.Shapes;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast search from the command line, on curves that are long enough for it to skip cells. */
@Slow
class FastSearchCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--ends=pinned", "--ends=free", "--gaps"})
  void saysThatItIsNotProvenAndHowFarItIsFromTheOptimum(String ends) {
    DoubleFunction<double[]> motion = Shapes.wander(1, 6);
    Path a = folder.resolve("a.csv");
    Path b = folder.resolve("b.csv");
    Curves.write(Shapes.take(3000, 120, motion), a);
    Curves.write(
        Shapes.take(3000, 120, t -> motion.apply(t + 60 * Math.sin(Math.PI * t / 500))), b);

    JsonNode json =
        Cli.run(
                "match",
                a,
                b,
                ends,
                "--search=fast",
                "--verify",
                "--max-slope=3",
                "--engine=cpu",
                "--json")
            .succeeded()
            .json();

    assertThat(json.get("exact")).hasToString("false");
    assertThat(json.get("aboveOptimum").asDouble()).isLessThan(1e-4);
    assertThat(json.get("gridEnergy").asDouble())
        .isCloseTo(json.get("verifiedEnergy").asDouble(), within(0.01));
  }

  @Test
  void onlyAnExactResultGoesWithoutAWarning() {
    String a = "examples/wave3.csv";
    String b = "examples/wave2.csv";

    assertThat(Cli.run("match", a, b, "--json").succeeded().json().get("exact"))
        .hasToString("true");
    assertThat(Cli.run("match", a, b).succeeded().out()).doesNotContain("not proven");
    assertThat(Cli.run("match", a, b, "--search", "fast").succeeded().out()).contains("not proven");
    assertThat(Cli.run("match", a, b, "--search", "fast", "--verify").succeeded().out())
        .contains("which is the optimum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"distances", "search", "classify"})
  void aLibrarysResultSaysWhetherItIsProven(String command) throws IOException {
    Path a = Files.copy(Path.of("examples/wave3.csv"), folder.resolve("a.csv"));
    Path b = Files.copy(Path.of("examples/wave2.csv"), folder.resolve("b.csv"));
    Path labels = Files.writeString(folder.resolve("labels.csv"), "file,label\na.csv,x\nb.csv,x\n");
    Object[] inputs =
        command.equals("classify") ? new Object[] {"--labels", labels} : new Path[] {a, b};

    JsonNode exact = Cli.run(command, inputs[0], inputs[1], "--json").json();
    JsonNode fast = Cli.run(command, inputs[0], inputs[1], "--json", "--search=fast").json();

    assertThat(exact.get("exact")).hasToString("true");
    assertThat(exact.get("notes").toString()).doesNotContain("not proven");
    assertThat(fast.get("exact")).hasToString("false");
    assertThat(fast.get("notes").toString()).contains("not proven", "--search exact");
  }

  @Test
  void aSearchInsideIsAlwaysExact() {
    Cli.run("search", "examples/wave3.csv", "examples/wave2.csv", "--inside", "--search=fast")
        .refused("drop --search");
  }
}
