package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.format.Recordings;
import io.warpfront.recording.Event;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The pages of recordings. The browser fails a test on any console line or request. */
@Slow
class TrialInBrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @TempDir Path folder;

  private void open(Path a, Path b) {
    Path page = folder.resolve("page.html");
    Cli.run("match", a, b, "--engine", "cpu", "--report", page).succeeded();
    BROWSER.open(page);
  }

  @Test
  void aClickOnAnEventGoesToItsFrameAndItsNameStaysText() {
    Path trial = folder.resolve("a.c3d");
    Recordings.write(
        Recordings.read(Path.of("examples/trial2.c3d"))
            .withEvents(List.of(new Event("<b>Bell", 100))),
        trial);
    open(Path.of("examples/trial1.c3d"), trial);
    assertThat(BROWSER.findAll("#marks-a .event")).hasSize(10);
    assertThat(BROWSER.findAll("#marks-b .gap")).hasSize(2);

    BROWSER.find("#marks-b .event").click();

    assertThat(BROWSER.find("#frame-b").getDomProperty("value")).isEqualTo("100");
    assertThat(BROWSER.find("#mark-b").getText()).startsWith("<b>Bell").endsWith("Gap, bridged");
  }

  @Test
  void aTablesGapIsMarkedToo() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "u,v\n0,1\n2,3\n,\n,\n7,2\n8,0\n");
    open(table, table);
    assertThat(BROWSER.find("#marks-a .gap").getDomAttribute("title"))
        .isEqualTo("Gap in frames 2 to 3");
  }
}
