package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.warpfront.testing.OpenCl;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive with its own Java, on a machine that has no other. */
@EnabledOnOs(OS.LINUX)
class StandaloneIT {
  private static final String NAME =
      "warpfront-"
          + System.getProperty("warpfront.version")
          + "-linux-"
          + System.getProperty("os.arch");
  private static final Path ARCHIVE = Path.of("target", NAME + ".tar.gz").toAbsolutePath();

  @TempDir static Path folder;
  private static Path home;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(
        Files.exists(Path.of(System.getProperty("java.home"), "jmods")), "this JDK has no jmods");
    Shell.in(folder).run("tar", "xzf", ARCHIVE).succeeded();
    home = folder.resolve(NAME);
    // The launcher needs a few programs, and PoCL needs a linker.
    String copy =
        "mkdir path; for p in readlink ls cksum mkdir ld; do cp \"$(command -v $p)\" path; done";
    Shell.in(folder).run("sh", "-c", copy);
    // An unusable cache folder spares the making of a class-data archive.
    Files.createFile(folder.resolve("warpfront"));
    shell =
        Shell.in(home)
            .with("PATH", folder.resolve("path"))
            .with("JAVA_HOME", "")
            .with("XDG_CACHE_HOME", folder);
  }

  private static Cli run(String line) throws Exception {
    return shell.run((Object[]) ("bin/warpfront " + line).split(" ", -1)).succeeded();
  }

  @Test
  void isSmallAndHoldsOnlyThisPlatformsNativeCode() throws IOException {
    assertThat(Files.size(ARCHIVE)).isLessThan(60_000_000);
    try (ZipFile jar = new ZipFile(home.resolve("lib/warpfront.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .filteredOn(name -> name.matches(".*\\.(so|dll|dylib|jnilib|a)"))
          .hasSize(3)
          .allMatch(name -> name.contains("linux"));
    }
  }

  @Test
  void runsTheReadmesFirstCommand() throws Exception {
    run("blend examples/walk.bvh examples/limp.bvh -o blend.bvh --report blend.html");
    assertThat(home.resolve("blend.bvh")).content().startsWith("HIERARCHY");
    assertThat(home.resolve("blend.html")).isNotEmptyFile();
  }

  /** Their libraries could reach for a module of Java that was left out. */
  @Test
  void readsAndWritesGltfAndSynchronises() throws Exception {
    run("convert examples/mannequin.gltf#Walk walk.glb");
    assertThat(run("sync examples/cameras.csv examples/sensor.csv").out()).contains("yes");
  }

  @Test
  void readsAnAsianEncoding() throws Exception {
    String name = "왼쪽 무릎 관절의 굽힘 각도";
    Files.write(home.resolve("knee.csv"), List.of(name, "1", "3", "2"), Charset.forName("EUC-KR"));
    assertThat(run("info knee.csv").out()).contains(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"opencl", "aparapi"})
  void matchesOnADevice(String engine) throws Exception {
    OpenCl.require();
    run("match examples/wave2.csv examples/wave3.csv --max-slope 2 --verify --engine " + engine);
  }
}
