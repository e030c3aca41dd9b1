package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.format.Curves;
import io.warpfront.shape.Shapes;
import io.warpfront.testing.Slow;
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
}
