package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When bin/warpfront builds. A script stands in for Maven, and counts its runs. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutIT {
  @TempDir Path folder;
  private Path checkout;
  private Path launcher;
  private Path builds;
  private Shell shell;

  @BeforeEach
  void copyCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    Shell.copyCheckout(checkout);
    // With no example to learn from, the class-data archive is small and soon made.
    Files.delete(checkout.resolve("examples/walk.bvh"));
    launcher = Files.createSymbolicLink(folder.resolve("wf"), checkout.resolve("bin/warpfront"));
    builds = Files.createFile(folder.resolve("builds"));
    shell = Shell.in(folder).with("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    mavenDoes("echo chatter; sleep 0.5; cp '" + Shell.JAR + "' target/launcher/runnable.jar");
  }

  private void mavenDoes(String commands) throws IOException {
    String script = "#!/bin/sh\necho build >>'" + builds + "'\n" + commands + "\n";
    Files.setPosixFilePermissions(
        Files.writeString(folder.resolve("mvn"), script),
        PosixFilePermissions.fromString("rwx------"));
  }

  private void editASource() throws IOException {
    FileTime earlier = FileTime.from(Instant.now().minusSeconds(5));
    Files.setLastModifiedTime(checkout.resolve("target/warpfront.jar"), earlier);
    Files.writeString(checkout.resolve("src/main/java/Added.java"), "class Added {}");
  }

  @Test
  void twoRunsAtOnceShareOneBuildAndALaterRunNeedsNone() throws Exception {
    Files.delete(checkout.resolve("target/warpfront.jar"));
    for (Shell.Job job : List.of(shell.start(launcher, "-V"), shell.start(launcher, "-V"))) {
      assertThat(job.await().succeeded().out()).matches("warpfront [0-9.]+\\S*\n");
    }
    assertThat(shell.run(launcher, "-V").succeeded().err()).isEmpty();
    assertThat(builds).hasContent("build");
  }

  @Test
  void anEditCallsForABuildAndAFailedBuildDoesNotRunTheOldJar() throws Exception {
    editASource();
    mavenDoes("echo '[ERROR] Added.java: a typo'; exit 1");
    Cli run = shell.run(launcher, "-V");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("a typo", "the build failed");
  }
}
