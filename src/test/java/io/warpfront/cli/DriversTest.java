package io.warpfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.engine.internal.Fork;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.format.Curves;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.OtherDriver;
import io.warpfront.testing.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command line on drivers that are missing, broken or wrong. */
@Slow
@EnabledOnOs(OS.LINUX)
class DriversTest {
  @TempDir Path folder;

  @Test
  void onRusticlANamedEngineIsRightOrFailsClearly() throws Exception {
    Problem pair = written(new KnownWarp(600, 56).problem(3));
    Cli run = match(OtherDriver.RUSTICL.environment(), "--engine", "opencl", "--max-slope", "3");
    if (run.status() == 0) {
      assertThat(run.json().get("device").asText()).startsWith("llvmpipe");
      assertIsOptimal(run, pair);
    } else {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).containsPattern("warpfront: llvmpipe.*wrong");
    }
  }

  @Test
  void onRusticlALongMatchStaysOnTheCpuWhichIsFaster() throws Exception {
    Problem pair = written(new KnownWarp(8200, 2).problem(7));
    Cli run = match(OtherDriver.RUSTICL.environment());
    assertThat(run.json().get("engine").asText()).isEqualTo("cpu");
    assertThat(run.err()).containsPattern("llvmpipe.*would be slower");
    assertIsOptimal(run, pair);
  }

  @Test
  void aDriverThatFailsToLoadIsNotCalledMissing() throws Exception {
    OpenCl.require();
    Path library = Files.writeString(folder.resolve("libcard.so"), "not a library");
    Files.writeString(folder.resolve("card.icd"), library + "\n");
    Cli run = inANewProcess(Map.of("OCL_ICD_VENDORS", folder.toString()), "devices");
    assertThat(run.succeeded().err())
        .contains("card.icd is installed, but failed to load", "libcard.so: ")
        .doesNotContain("no platform is installed");
  }

  @Test
  void theCheckPassesOnThisMachineInBothProfiles() {
    int index = OpenCl.require().index();
    JsonNode checks =
        Cli.run("devices", "--check", "--json").json().at("/devices/" + index + "/checks");
    assertThat(checks.findValuesAsText("passed")).containsExactly("true", "true");
    assertThat(checks.findValuesAsText("check")).contains("build", "whole grid", "batch");
  }

  private Problem written(Problem pair) {
    Curves.write(pair.a().curve(), folder.resolve("a.csv"));
    Curves.write(pair.b().curve(), folder.resolve("b.csv"));
    return pair;
  }

  private void assertIsOptimal(Cli run, Problem pair) {
    Cli onCpu =
        Cli.run(
            "match",
            folder.resolve("a.csv"),
            folder.resolve("b.csv"),
            "--no-refine",
            "--json",
            "--engine",
            "cpu",
            "--max-slope",
            pair.window());
    assertThat(run.json().get("gridEnergy").asDouble())
        .isCloseTo(onCpu.json().get("gridEnergy").asDouble(), within(pair.tolerance()));
  }

  private Cli match(Map<String, String> environment, String... options) throws Exception {
    String[] start = {"match", folder + "/a.csv", folder + "/b.csv", "--no-refine", "--json"};
    String[] all = Arrays.copyOf(start, start.length + options.length);
    System.arraycopy(options, 0, all, start.length, options.length);
    return inANewProcess(environment, all);
  }

  private Cli inANewProcess(Map<String, String> environment, String... args) throws Exception {
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(Fork.javaCommand(Main.class, args));
    builder.redirectError(err.toFile()).environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, Files.readString(err));
  }
}
