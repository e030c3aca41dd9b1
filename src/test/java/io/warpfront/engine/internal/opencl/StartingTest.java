package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.Main;
import io.warpfront.engine.internal.Fork;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Finding the devices on machines that are not quite in order. */
@Slow
@EnabledOnOs(OS.LINUX)
class StartingTest {
  @TempDir Path folder;

  @Test
  void anEmptyLeftoverOfJoclsNativeCodeIsPassedOver() throws Exception {
    String device = OpenCl.require().name();
    Map<String, String> environment = Map.of("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + folder);
    assertThat(devices(environment)).contains(device);
    List<Path> unpacked = libraries();
    assertThat(unpacked).hasSize(1);
    Files.write(unpacked.get(0), new byte[0]);
    assertThat(devices(environment)).contains(device).doesNotContain("Exception", "warning");
    assertThat(libraries()).isEqualTo(unpacked);
  }

  @Test
  void nvidiasDriverWithoutItsFileIsNamedWithTheRemedy() throws Exception {
    OpenCl.require();
    Path library = Files.createFile(folder.resolve("libnvidia-opencl.so.1"));
    Map<String, String> environment =
        Map.of("OCL_ICD_VENDORS", folder.toString(), "LD_LIBRARY_PATH", folder.toString());
    Path file = folder.resolve("nvidia.icd");
    assertThat(devices(environment))
        .contains("no .icd file", "write the line " + library + " into " + file)
        .doesNotContain("install your GPU's");
    Files.writeString(file, library + "\n");
    assertThat(devices(environment)).doesNotContain("no .icd file").contains("failed to load");
  }

  private static String devices(Map<String, String> environment) throws Exception {
    return Fork.java(Main.class, environment, "devices");
  }

  private List<Path> libraries() throws Exception {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".so")).toList();
    }
  }
}
