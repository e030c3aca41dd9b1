package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.format.Curves;
import io.warpfront.library.Items;
import io.warpfront.testing.OpenCl;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code distances} promises about processes of its own. */
@Slow
class DistancesProcessTest {
  /** A journal of more bytes than this has more than its header. */
  private static final int HEADER = 100;

  @TempDir Path folder;

  @Test
  void aKilledRunGoesOnToTheSameMatrix() throws Exception {
    Path curves = curves(40, 700);
    Path matrix = folder.resolve("matrix.csv");
    Path journal = folder.resolve("matrix.csv.journal");
    Object[] arguments = {"distances", curves, "--engine", "cpu", "--max-slope", 2, "-o", matrix};

    Shell.Job job = Shell.in(folder).start(java(arguments));
    while (job.process().isAlive() && journal.toFile().length() <= HEADER) {
      Thread.sleep(2);
    }
    job.process().destroyForcibly();
    assertThat(job.await().status()).isNotZero();
    assertThat(matrix).doesNotExist();

    assertThat(Cli.run(arguments).succeeded().err()).containsPattern("resuming: [1-9]\\d* of 780");
    assertThat(journal).doesNotExist();
    String resumed = Files.readString(matrix);
    assertThat(Cli.run(arguments).succeeded().err()).doesNotContain("resuming");
    assertThat(matrix).hasContent(resumed);
  }

  @Test
  void twoDevicesGiveTheMatrixOfOne() throws Exception {
    Assumptions.assumeTrue(OpenCl.require().platform().contains("Portable"), "needs PoCL");
    Path curves = curves(12, 300);
    Shell shell = Shell.in(folder).with("POCL_DEVICES", "pthread pthread");

    JsonNode two =
        shell
            .run(java("distances", curves, "--engine=opencl", "--device=0", "--device=1", "--json"))
            .json();

    JsonNode one = Cli.run("distances", curves, "--engine=opencl", "--json").json();
    assertThat(two.get("device").asText()).contains(" + ");
    assertThat(two.get("distances")).hasSize(12).isEqualTo(one.get("distances"));
  }

  private Path curves(int count, int samples) throws IOException {
    Path curves = Files.createDirectory(folder.resolve("curves"));
    for (int k = 0; k < count; k++) {
      Curves.write(Items.curve(k, samples + k), curves.resolve(k + ".csv"));
    }
    return curves;
  }

  private static Object[] java(Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return Stream.concat(
            Stream.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()),
            Stream.of(arguments))
        .toArray();
  }
}
