package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.internal.Fork;
import io.warpfront.testing.Needs;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

  @TempDir Path vendors;

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 16})
  void everyLandmarkFormRunsWithoutFindings(int window) throws Exception {
    assertThat(simulate(window, "landmarks"))
        .matches(
            DEVICE_LINE
                + "\nfits: true\n(right\n){3}Launch\\[profile=gpu, groupSize=48, tiles=([6-9]|\\d\\d)]\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 16})
  void theUsualTilesAndBacktrackingRunWithoutFindings(int window) throws Exception {
    assertThat(simulate(window, "usual"))
        .matches(
            DEVICE_LINE
                + "\nfits: true\nright\nLaunch\\[profile=gpu, groupSize=128, tiles=[2-4]]\n");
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
    Map<String, String> environment =
        Map.of(
            "OCL_ICD_VENDORS", vendors.toString(),
            "OCLGRIND_CHECK_API", "1",
            "OCLGRIND_DATA_RACES", "1",
            "OCLGRIND_UNIFORM_WRITES", "1",
            "OCLGRIND_UNINITIALIZED", "1",
            "OCLGRIND_LOCAL_MEM_SIZE", "32768",
            "OCLGRIND_MAX_WGSIZE", "256",
            "OCLGRIND_MAX_ERRORS", "5");
    return Fork.java(OclgrindRun.class, environment, Integer.toString(window), what);
  }
}
