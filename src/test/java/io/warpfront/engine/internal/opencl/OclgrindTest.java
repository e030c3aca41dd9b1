package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.Main;
import io.warpfront.engine.internal.Fork;
import io.warpfront.testing.Needs;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the GPU profile to a GPU's rules: no races, no stray accesses, no unset values. */
@Slow
class OclgrindTest {
  private static final String DEVICE_LINE = "Oclgrind .*groupSize=256, localBytes=32768.*";

  private static final Map<String, String> CHECKS =
      Map.of(
          "OCLGRIND_CHECK_API", "1",
          "OCLGRIND_DATA_RACES", "1",
          "OCLGRIND_UNIFORM_WRITES", "1",
          "OCLGRIND_UNINITIALIZED", "1",
          "OCLGRIND_MAX_ERRORS", "5");

  /** A cell's instructions in the first release, whose work-items took one column each. */
  private static final double ONE_COLUMN_INSTRUCTIONS = 880;

  private static final String SMALL_TILES = "v1/gpu/1/Oclgrind\\ Simulator=1,24,48,16,2\n";

  @TempDir Path vendors;

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 16})
  void everyLandmarkFormRunsWithoutFindings(int window) throws Exception {
    assertThat(simulate(window, "landmarks"))
        .matches(
            DEVICE_LINE
                + "\nfits: true\n(right\n){3}Launch\\[profile=gpu, groupSize=24, tiles=([6-9]|\\d\\d)]\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 16})
  void theUsualTilesAndBacktrackingRunWithoutFindings(int window) throws Exception {
    assertThat(simulate(window, "usual"))
        .matches(
            DEVICE_LINE
                + "\nfits: true\nright\nLaunch\\[profile=gpu, groupSize=(128|64), tiles=[2-9]]\n");
  }

  @Test
  void freeEndsParabolasAndTheBentMetricRunWithoutFindings() throws Exception {
    assertThat(simulate(7, "free")).matches(DEVICE_LINE + "\nfits: true\nright\n");
  }

  @Test
  void aChainRunsWithoutFindings() throws Exception {
    assertThat(simulate(3, "chain")).matches(DEVICE_LINE + "\nfits: true\nright\n");
  }

  @Test
  void aCellCostsFewLocalWordsAndInstructions() throws Exception {
    String report = simulate(7, "counts", Map.of("OCLGRIND_INST_COUNTS", "1"));
    double cells = sum(report, "(\\d+) cells");
    double words = sum(report, "load local \\(([\\d,]+) bytes") / Float.BYTES / cells;
    double instructions = sum(report, "(?m)^ +([\\d,]+) - ") / cells;
    System.out.printf("a cell: %.1f local words, %.0f instructions%n", words, instructions);
    assertThat(report).contains("right\n");
    // No kernel can do with less than one product for each cell that a step crosses.
    assertThat(words).isBetween(30.0, 64.0);
    assertThat(instructions).isBetween(293.0, 0.75 * ONE_COLUMN_INSTRUCTIONS);
  }

  /** The whole command, with the device's check and many searches on one queue. */
  @Test
  void aPlainMatchEndsNormally() throws Exception {
    Files.writeString(vendors.resolve("tuning.properties"), SMALL_TILES);
    String a = Files.writeString(vendors.resolve("a.csv"), "x\n0\n1\n3\n2\n5\n").toString();
    String b = Files.writeString(vendors.resolve("b.csv"), "x\n0\n2\n3\n1\n5\n").toString();
    Map<String, String> environment = environment(Map.of("OCLGRIND_DATA_RACES", "1"));
    environment.put("WARPFRONT_CONFIG", vendors.toString());
    assertThat(
            Fork.java(
                Main.class, environment, "match", a, b, "--engine", "opencl", "--max-slope", "1"))
        .contains("opencl on Oclgrind")
        .doesNotContain("race");
  }

  private static double sum(String report, String number) {
    return Pattern.compile(number)
        .matcher(report)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1).replace(",", "")))
        .sum();
  }

  @ParameterizedTest
  @MethodSource("barriers")
  void aMissingBarrierIsAFinding(String barrier) throws Exception {
    assertThat(simulate(3, barrier)).containsAnyOf("data race", "Uninitialized", "uninitialized");
  }

  @Test
  void theSearchThatMissesABarrierIsCleanWithThemAll() throws Exception {
    assertThat(simulate(3, "no line of the kernel")).matches(DEVICE_LINE + "\nfits: true\n");
  }

  static List<String> barriers() {
    return KernelSource.file("wavefront.cl")
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("SYNCHRONISE();"))
        .toList();
  }

  private String simulate(int window, String what) throws Exception {
    return simulate(window, what, CHECKS);
  }

  private String simulate(int window, String what, Map<String, String> tools) throws Exception {
    return Fork.java(OclgrindRun.class, environment(tools), Integer.toString(window), what);
  }

  private Map<String, String> environment(Map<String, String> tools) throws Exception {
    OpenCl.require();
    Path prefix = Needs.program("oclgrind").toRealPath().getParent().getParent();
    Path library =
        Stream.of("lib/oclgrind", "lib", "lib64")
            .map(folder -> prefix.resolve(folder).resolve("liboclgrind-rt-icd.so"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    // Oclgrind's launcher crashes a JVM, so it is loaded as the only OpenCL driver.
    Files.writeString(vendors.resolve("oclgrind.icd"), library + "\n");
    Map<String, String> environment = new HashMap<>(tools);
    environment.put("OCL_ICD_VENDORS", vendors.toString());
    environment.put("OCLGRIND_LOCAL_MEM_SIZE", "32768");
    environment.put("OCLGRIND_MAX_WGSIZE", "256");
    return environment;
  }
}
