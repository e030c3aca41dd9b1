package io.warpfront.cli.option;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.cli.Cli;
import io.warpfront.cli.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportFlagsTest {
  private static final Path WALK = Path.of("examples/walk.bvh");
  private static final Path WAVE = Path.of("examples/wave2.csv");

  @TempDir Path folder;

  @Test
  void thePageOfABlendOpensWithItsOptions() {
    Path page = folder.resolve("page.html");

    Cli.run(
            "blend",
            WALK,
            WALK,
            "--range-a",
            "0:30",
            "--range-b",
            "10:50",
            "--weight",
            0.3,
            "--scheme",
            "linear",
            "--engine",
            "cpu",
            "-o",
            folder.resolve("out.bvh"),
            "--report",
            page)
        .succeeded();

    assertThat(page).content().contains("\"weight\":0.3,\"command\"", "plays the linear scheme");
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() throws IOException {
    Path namesake = Files.copy(WAVE, folder.resolve("wave2.csv"));
    Path page = folder.resolve("page.html");

    Cli.run("blend", WAVE, namesake, "-o", folder.resolve("out.csv"), "--report", page).succeeded();

    assertThat(page).content().contains("<title>" + WAVE + " and " + folder.getFileName());
  }

  @Test
  void theCommandNeverNamesAnotherFileBesideTheInputs() {
    Path out = folder.resolve("wave3.csv");
    Path page = folder.resolve("page.html");

    Cli.run("blend", WAVE, WAVE, "-o", out, "--report", page).succeeded();

    assertThat(page)
        .content()
        .contains("warpfront blend wave2.csv wave2.csv -o new-wave3.csv --report page.html");
  }

  @Test
  void aBadNameIsRefusedBeforeAnythingIsWritten() {
    Path out = folder.resolve("out.csv");

    Cli.run("match", WAVE, WAVE, "-o", out, "--report", folder.resolve("page.pdf"))
        .refused("--report", ".html");
    Cli.run("blend", WAVE, WAVE, "-o", out, "--report", folder.resolve("no/page.html"))
        .refused("no folder");
    Cli.run("blend", WALK, WALK, "-o", out, "--report", folder.resolve("page"))
        .refused("--report", ".html");

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCommandToRunAgainKeepsAllButTheLandmarksAndWhatForbidsThem() {
    String typed =
        "blend --quiet a.bvh --joints=*,*hand=0 --landmark 1:2 --auto-landmarks 2 --within 3"
            + " --scheme linear --symmetric --output=-x.bvh -- -b.bvh";

    ShellCommand rerun =
        new ShellCommand(Commands.parserFor("blend").parseArgs(typed.split(" ", -1)).subcommand());

    assertThat(rerun.always())
        .isEqualTo("warpfront blend a.bvh ./-b.bvh -q --joints '*,*hand=0' -o=-x.bvh");
    assertThat(rerun.withLandmarks()).isEqualTo("--within 3 --symmetric");
  }
}
