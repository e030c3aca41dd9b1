package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.print.Text;
import io.warpfront.testing.OpenCl;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The unpacked archive, started through a link from another folder, and the library's jars. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "warpfront-" + System.getProperty("warpfront.version");

  @TempDir static Path installation;
  private static Path home;
  private static Path launcher;
  private static Path walk;
  private static Path limp;

  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path programs = Files.createDirectory(installation.resolve("my programs"));
    Shell.in(programs).run("tar", "xzf", packaged(".tar.gz")).succeeded();
    home = programs.resolve(NAME);
    Path relative = installation.relativize(home.resolve("bin/warpfront"));
    launcher = Files.createSymbolicLink(installation.resolve("warpfront"), relative);
    walk = home.resolve("examples/walk.bvh");
    limp = home.resolve("examples/limp.bvh");
  }

  private static Path packaged(String ending) {
    return Path.of("target", NAME + ending).toAbsolutePath();
  }

  private Shell shell() {
    return Shell.in(folder).with("XDG_CACHE_HOME", installation.resolve("cache"));
  }

  /** The Java that runs the tests, and every other of version 17 or later where Debian has them. */
  static Set<Path> javaHomes() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
      try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
        for (Path java : installed.filter(at -> Files.exists(at.resolve("release"))).toList()) {
          String release = Files.readString(java.resolve("release"));
          if (release.matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9][0-9]).*")) {
            homes.add(java.toRealPath());
          }
        }
      }
    }
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  void matchesOnOpenClWithNoStrayWarning(Path java) throws Exception {
    OpenCl.require();
    Shell shell = shell().with("JAVA_HOME", java);
    Cli run =
        shell.run(
            launcher,
            "match",
            walk,
            limp,
            "--ends",
            "free",
            "--engine",
            "opencl",
            "--verify",
            "--json");
    assertThat(run.json().get("engine").asText()).isEqualTo("opencl");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("javaHomes")
  @EnabledOnOs(OS.LINUX)
  void withoutOpenClMatchesOnTheCpuUnlessOpenClIsNamed(Path java) throws Exception {
    // The OpenCL loader looks for drivers in this folder, which is empty.
    Shell shell = shell().with("JAVA_HOME", java).with("OCL_ICD_VENDORS", folder);
    Cli run = shell.run(launcher, "match", walk, limp, "--ends", "free", "--json");
    assertThat(run.json().get("engine").asText()).isEqualTo("cpu");
    assertThat(run.err()).isEmpty();
    shell.run(launcher, "match", walk, limp, "--engine", "opencl").failed(1, "OpenCL");
    assertThat(shell.run(launcher, "devices", "--json").json().get("devices")).isEmpty();
  }

  @Test
  void startsFromItsClassDataArchive() throws Exception {
    // Java 17 shares no class of a jar whose path has a space, as the other installation's does.
    shell().run("tar", "xzf", packaged(".tar.gz")).succeeded();
    Path plain = folder.resolve(NAME).resolve("bin/warpfront");
    Cli run = shell().with("WARPFRONT_OPTS", "-Xlog:class+load").run(plain, "--version");
    assertThat(run.succeeded().out().lines().filter(line -> line.contains(".cli.Main source")))
        .singleElement()
        .asString()
        .contains("shared objects");
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    JsonNode expected = Cli.run("match", walk, limp, "--json").json().get("distance");
    // The shell spells the name, since this JVM may itself be in the C locale.
    String script = "f=$(printf 'g\\303\\245.bvh'); cp \"$1\" $f; \"$0\" match $f \"$2\" $3";
    Shell shell =
        shell().with("LC_ALL", "C").with("WARPFRONT_OPTS", "-Duser.language=tr -Duser.country=TR");
    Cli run = shell.run("sh", "-c", script, launcher, walk, limp, "--descent=PHI");
    assertThat(run.succeeded().out()).contains("gå.bvh", Text.number(expected.asDouble()));
  }

  @Test
  void tooSmallAHeapGivesAdvice() throws Exception {
    Path curve = zigzag("a.csv", 1_000_000);
    Shell shell = shell().with("WARPFRONT_OPTS", "-Xmx16m");
    shell.run(launcher, "match", curve, curve).refused("-Xmx");
  }

  @Test
  void aSignalStopsALongMatchAndSparesTheOldOutput() throws Exception {
    Path a = zigzag("a.csv", 200_000);
    Path b = zigzag("b.csv", 190_000);
    Path old = Files.writeString(folder.resolve("warp.csv"), "old");
    Shell.Job job = shell().start(launcher, "match", a, b, "--engine", "cpu", "-o", old);
    while (job.process().info().totalCpuDuration().orElseThrow().toSeconds() < 3) {
      Thread.sleep(50);
    }
    job.process().destroy();
    job.await().failed(128 + 15, "interrupted");
    assertThat(old).hasContent("old");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactlyInAnyOrder(a, b, old);
    }
  }

  @Test
  void bashCompletesAnOption() throws Exception {
    String script =
        "source \"$0\"; COMP_WORDS=(warpfront match --max-s); COMP_CWORD=2;"
            + " COMP_LINE='warpfront match --max-s'; _complete_warpfront; echo $COMPREPLY";
    Cli run = shell().run("bash", "-c", script, home.resolve("completion/warpfront.bash"));
    assertThat(run.out().strip()).isEqualTo("--max-slope");
  }

  @Test
  void theZipHasBothLaunchersAndTheLibraryHoldsOnlyOurClasses() throws IOException {
    assertThat(entries(".zip")).contains(NAME + "/bin/warpfront", NAME + "/bin/warpfront.cmd");
    assertThat(entries(".jar"))
        .filteredOn(name -> name.endsWith(".class"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("io/warpfront/"));
  }

  @Test
  void theNumberParserRunsItsCodeForNewerJava() throws IOException {
    File file = home.resolve("lib/warpfront.jar").toFile();
    try (JarFile jar = new JarFile(file, false, ZipFile.OPEN_READ, Runtime.version())) {
      JarEntry digits = jar.getJarEntry("ch/randelshofer/fastdoubleparser/FastDoubleSwar.class");
      assertThat(digits.getRealName()).startsWith("META-INF/versions/");
    }
  }

  private static List<String> entries(String ending) throws IOException {
    try (ZipFile zip = new ZipFile(packaged(ending).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private Path zigzag(String name, int samples) throws IOException {
    Stream<String> rows = IntStream.range(0, samples).mapToObj(k -> k % 97 + "," + k % 89);
    return Files.write(folder.resolve(name), rows.toList());
  }
}
