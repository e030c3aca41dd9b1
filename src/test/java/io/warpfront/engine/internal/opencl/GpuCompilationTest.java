package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.Fork;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the GPU profile as OpenCL C 1.2 for real GPUs, and prints what it takes of them. */
@Slow
class GpuCompilationTest {
  private static final ClDevice AMD_CARD =
      PlatformsTest.device(0, "Graphics Card 7000", "AMD", ClDevice.Kind.DISCRETE_GPU, 48, 16);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"gfx906", "gfx1030", "gfx1100"})
  void spillsNothingOnAmd(String chip) throws Exception {
    String assembly =
        Files.readString(
            compile(
                AMD_CARD,
                "amdgcn--amdhsa.bc",
                "--target=amdgcn-amd-amdhsa",
                "-mcpu=" + chip,
                "-nogpulib"));
    assertThat(assembly)
        .contains("ScratchSize: 0\n")
        .containsPattern("sgpr_spill_count: +0\n")
        .containsPattern("vgpr_spill_count: +0\n");
    System.out.println(
        chip
            + assembly.lines().filter(line -> line.matches("; (Num.gprs|LDSByteSize).*")).toList());
  }

  @Test
  void spillsNothingOnNvidia() throws Exception {
    Path ptx =
        compile(
            PlatformsTest.CARD,
            "nvptx64--nvidiacl.bc",
            "--target=nvptx64-nvidia-nvcl",
            "-march=sm_86");
    assertThat(Files.readString(ptx)).contains(".entry sweep").doesNotContain(".local");
    // Registers are assigned by ptxas, which comes with CUDA and not with any free package.
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(path -> Files.isExecutable(Path.of(path, "ptxas"))),
        "needs ptxas");
    String cubin = folder.resolve("sweep.cubin").toString();
    String report =
        Fork.run(List.of("ptxas", "-v", "-arch=sm_86", ptx.toString(), "-o", cubin), Map.of());
    assertThat(report).contains(" 0 bytes stack frame, 0 bytes spill stores, 0 bytes spill loads");
    System.out.println("sm_86" + report.lines().filter(line -> line.contains("Used")).toList());
  }

  private Path compile(ClDevice card, String builtIns, String... target) throws Exception {
    Path clang = Needs.program("clang-15");
    Path library = Path.of("/usr/lib/clc", builtIns);
    Needs.installed(Files.exists(library), "libclc-15");
    Layout layout = new Layout(Plan.usualShapes(card, Profile.GPU).get(0), 7);
    Path source = Files.writeString(folder.resolve("sweep.cl"), KernelSource.of(layout));
    Path assembly = folder.resolve("sweep.s");
    List<String> command = new ArrayList<>(List.of(clang.toString(), "-cl-std=CL1.2", "-O3", "-S"));
    command.addAll(List.of("-Wall", "-Werror", "-Wno-linker-warnings"));
    command.addAll(List.of("-Xclang", "-mlink-builtin-bitcode", "-Xclang", library.toString()));
    command.addAll(List.of(target));
    command.addAll(List.of(source.toString(), "-o", assembly.toString()));
    Fork.run(command, Map.of());
    return assembly;
  }
}
