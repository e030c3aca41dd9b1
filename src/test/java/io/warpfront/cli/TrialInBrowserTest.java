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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The pages of recordings. The browser fails a test on any console line or request. */
@Slow
class TrialInBrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @TempDir Path folder;

  private void open(Path a, Path b, Object... more) {
    Path page = folder.resolve("page.html");
    Stream<Object> always = Stream.of("match", a, b, "--engine", "cpu", "--report", page);
    Cli.run(Stream.concat(always, Stream.of(more)).toArray()).succeeded();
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
    assertThat(BROWSER.texts("#key span"))
        .contains("<b>Bell", "Left Foot Strike", "Right Foot Off", "Gap, bridged");
  }

  @Test
  void markersAreNamedAndPlottedInTheirUnit() {
    open(Path.of("examples/trial1.c3d@0:60"), Path.of("examples/trial2.c3d@0:60"));
    BROWSER.hands().sendKeys(Keys.HOME).perform();
    BROWSER.run(
        """
        window.written = new Set();
        CanvasRenderingContext2D.prototype.fillText = text => written.add(text);
        """);

    BROWSER.hands().moveToElement(BROWSER.find("#view-a")).perform();
    IntStream.range(0, 8).forEach(k -> BROWSER.hands().moveByOffset(0, -10).perform());
    int pointedAt = written().size();
    BROWSER.find("#names").click();

    assertThat(written()).contains("LHEE", "RHEE").hasSizeGreaterThan(pointedAt);
    assertThat(pointedAt).isPositive();
    assertThat(BROWSER.texts("#channel option")).contains("LHEE.z");
    assertThat(BROWSER.texts("#channel-plot text")).contains("About the body’s centre (mm)");
  }

  @Test
  void aChannelIsPlottedInItsOwnValuesWithBAlongTheWarp() throws IOException {
    open(ramp("a.mot", 1), ramp("b.mot", 2));

    BROWSER.find("#channel option:last-child").click();

    assertThat(BROWSER.texts("#channel-plot text")).contains("knee_angle_r (deg)", "40", "60");
    assertThat(heightApartInTheMiddle()).isLessThan(3);
    BROWSER.find("#channel-timing label:last-child").click();
    assertThat(heightApartInTheMiddle()).isGreaterThan(30);
  }

  /** Three angles along one bent path, at a speed that a power of time sets. */
  private Path ramp(String name, int power) throws IOException {
    String rows =
        IntStream.rangeClosed(0, 50)
            .mapToObj(
                k -> {
                  double gone = Math.pow(k / 50.0, power);
                  return Stream.of(
                          k / 50.0,
                          20 * Math.sin(6 * gone),
                          20 * Math.cos(6 * gone),
                          30 + 40 * gone)
                      .map(String::valueOf)
                      .collect(Collectors.joining("\t", "", "\n"));
                })
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve(name),
        "inDegrees=yes\nendheader\ntime\thip_flexion_r\tankle_angle_r\tknee_angle_r\n" + rows);
  }

  /** The pixels between the two lines of the plot, half way along the frames. */
  private static double heightApartInTheMiddle() {
    String script =
        """
        const [a, b] = ['a', 'b'].map(side => document.querySelector('#channel-plot .of-' + side));
        const middle = a.getPointAtLength(a.getTotalLength() / 2);
        let along = 0;
        while (b.getPointAtLength(along).x < middle.x && along < b.getTotalLength()) along++;
        return Math.abs(b.getPointAtLength(along).y - middle.y);
        """;
    return ((Number) BROWSER.run(script)).doubleValue();
  }

  private static List<Object> written() {
    return List.copyOf((List<?>) BROWSER.run("return [...written]"));
  }

  @Test
  void aTablesGapIsMarkedToo() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "u,v\n0,1\n2,3\n,\n,\n7,2\n8,0\n");
    open(table, table);
    assertThat(BROWSER.find("#marks-a .gap").getDomAttribute("title"))
        .isEqualTo("Gap in frames 2 to 3");
  }
}
