package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.curve.Curve;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.motion.Clip;
import io.warpfront.shape.Shapes;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Free ends and gaps, from the command line to the page. */
class SharedStretchCommandsTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final Path WALK = Path.of("examples/walk.bvh");
  private static final Path LIMP = Path.of("examples/limp.bvh");

  @TempDir Path folder;

  private Path a;

  /** A's frames 40 to 200 and 300 to 480, with 120 frames of its own between them. */
  private Path b;

  @BeforeEach
  void writeCurves() {
    DoubleFunction<double[]> motion = Shapes.wander(1, 16);
    DoubleFunction<double[]> other = Shapes.wander(2, 16);
    a = write("a.csv", Shapes.take(480, 120, motion));
    b =
        write(
            "b.csv",
            Shapes.take(
                460,
                120,
                t ->
                    t <= 160
                        ? motion.apply(t + 40)
                        : t < 280 ? other.apply(t) : motion.apply(t + 20)));
  }

  @Test
  void gapsAreListedLikeADiffAndWrittenStretchByStretch() throws IOException {
    Path csv = folder.resolve("warp.csv");

    String table = gaps("-o", csv).out().replaceAll(" +", " ");
    JsonNode json = gaps("--json").json();

    assertThat(table)
        .contains(
            "only A 0:39 - -\nboth 40:200 0:160 0.000\nonly A 201:299 - -\nonly B - 161:279 -\nboth 300:480 280:460 0.000");
    assertThat(Files.readAllLines(csv)).startsWith("stretch,a,b", "0,40,0").endsWith("1,480,460");
    assertThat(json.has("warp")).isFalse();
    assertThat(json.get("frames")).hasToString("[481,461]");
    assertThat(json.get("onlyA")).hasToString("[[0,39],[201,299]]");
    assertThat(json.at("/stretches/1/b")).hasToString("[280,460]");
    assertThat(json.at("/stretches/1/warp/0")).hasToString("[300.0,280.0]");
  }

  @Test
  void aBlendAndAnAlignedClipCoverTheSharedStretch() {
    Path aligned = folder.resolve("aligned.bvh");
    Path blend = folder.resolve("blend.bvh");

    JsonNode json =
        Cli.run("match", WALK, LIMP, "--ends", "free", "--aligned", aligned, "--json")
            .succeeded()
            .json();
    Cli.run("blend", WALK, LIMP, "--ends", "free", "-o", blend).succeeded();

    int inA = json.at("/stretches/0/a/1").asInt() - json.at("/stretches/0/a/0").asInt();
    int inB = json.at("/stretches/0/b/1").asInt() - json.at("/stretches/0/b/0").asInt();
    assertThat(inA + inB).isLessThan(326 + 410);
    assertThat(json.get("warp")).isEqualTo(json.at("/stretches/0/warp"));
    assertThat(Clips.read(aligned).frames()).isEqualTo(inA + 1);
    assertThat(Clips.read(blend).frames()).isCloseTo((inA + inB) / 2 + 1, within(1));
  }

  @Test
  void inputsThatShareNothingGiveAnEmptyMatchAndNoBlend() {
    Path out = write("out.csv", Shapes.sample(30, t -> new double[] {t, 0}));
    Path back = write("back.csv", Shapes.sample(30, t -> new double[] {-t, 0}));
    Path csv = folder.resolve("warp.csv");
    Path page = folder.resolve("page.html");

    Cli match =
        Cli.run("match", out, back, "--ends", "free", "--json", "-o", csv, "--report", page)
            .succeeded();

    assertThat(match.json().get("stretches")).isEmpty();
    assertThat(match.json().get("warp")).isEmpty();
    assertThat(match.err()).contains("share nothing", "--skip-cost", "was not written");
    assertThat(csv).hasContent("a,b\n");
    Cli.run("blend", out, back, "--ends", "free", "-o", folder.resolve("x.csv"))
        .refused("share nothing");
    assertThat(Cli.run("search", out, back, "--ends", "free", "--report", page).succeeded().err())
        .contains("no report");
    assertThat(page).doesNotExist();
  }

  @Test
  void optionsThatWouldDoNothingAreRefused() {
    Cli.run("match", a, b, "--skip-cost", 0.5).refused("--skip-cost", "--ends free");
    Cli.run("match", a, b, "--gap-cost", 2).refused("--gap-cost", "--gaps");
    Cli.run("match", a, b, "--gaps", "--ends", "pinned").refused("--gaps");
    Cli.run("match", a, b, "--ends", "free", "--closed").refused("--closed", "--ends free");
    Cli.run("match", a, b, "--ends", "free", "--skip-cost", -1).refused("skip cost");
  }

  @Test
  @Slow
  void thePageShowsWhatIsLeftOutAndJumpsBetweenStretches() {
    Path page = folder.resolve("page.html");
    gaps("--report", page);
    BROWSER.open(page);

    assertThat(BROWSER.findAll("#warp .warp-line")).hasSize(2);
    assertThat(BROWSER.find("#timelines").getText()).contains("40–200", "only B", "280–460");
    assertThat(shown()).containsExactly("40", "0", "Stretch 1 of 2, score 0.00");
    BROWSER.find("#next-stretch").click();
    assertThat(shown()).containsExactly("300", "280", "Stretch 2 of 2, score 0.00");
    assertThat(BROWSER.find("#next-stretch").isEnabled()).isFalse();
    assertThat(BROWSER.focus().getText()).isEqualTo("Previous stretch");
    BROWSER.type("#frame-b", 100);
    assertThat(shown().get(2)).isEqualTo("Not paired: A is in stretch 2, and B in stretch 1");
    BROWSER.hands().moveToElement(BROWSER.find("#timelines"), 0, 33).click().perform();
    assertThat(shown().get(2)).isEqualTo("This frame of B is left out");
    BROWSER.hands().sendKeys("b").perform();
    assertThat(shown()).startsWith("40", "0");
  }

  @Test
  @Slow
  void thePlayerStartsWhereTheClipsStartToShare() {
    Path page = folder.resolve("page.html");
    JsonNode stretch =
        Cli.run("match", WALK, LIMP, "--ends", "free", "--report", page, "--json")
            .succeeded()
            .json()
            .at("/stretches/0");
    BROWSER.open(page);

    BROWSER.hands().sendKeys(Keys.HOME).perform();
    assertThat(shown()).startsWith(stretch.at("/a/0").asText(), stretch.at("/b/0").asText());
    BROWSER.hands().sendKeys(Keys.END).perform();
    assertThat(shown()).startsWith(stretch.at("/a/1").asText(), stretch.at("/b/1").asText());
    assertThat(BROWSER.find("#scrub-b").getDomAttribute("max")).isEqualTo("410");
  }

  @Test
  @Slow
  void thePlayerJumpsOverWhatIsNotShared() {
    Path page = folder.resolve("page.html");
    Path interrupted = folder.resolve("interrupted.bvh");
    Clips.write(withFlailing(Clips.read(WALK), 150, 120), interrupted);
    Cli.run("match", interrupted, WALK, "--gaps", "--report", page).succeeded();
    BROWSER.open(page);
    BROWSER.type("#frame-a", 130);
    BROWSER.run(
        """
        window.seen = [];
        const look = () => {
          seen.push(document.querySelector('#frame-a').valueAsNumber);
          requestAnimationFrame(look);
        };
        look();
        """);

    BROWSER.find("#play").click();
    BROWSER.await("the second stretch", () -> shown().get(2).startsWith("Stretch 2 of 2"));

    assertThat(BROWSER.run("return seen.filter(frame => frame > 165 && frame < 255)"))
        .isEqualTo(List.of());
    BROWSER.hands().sendKeys(Keys.HOME, "n", Keys.ARROW_LEFT).perform();
    assertThat(shown().get(2)).startsWith("Stretch 1 of 2");
  }

  /** The clip, stopped at a frame for some more in which all its joints swing. */
  private static Clip withFlailing(Clip clip, int at, int frames) {
    int columns = clip.skeleton().columns();
    double[] values = new double[(clip.frames() + frames) * columns];
    for (int k = 0; k < values.length; k++) {
      int since = Math.max(0, Math.min(frames, k / columns - at));
      int column = k % columns;
      double swing =
          column < 6 ? 0 : 25 * Math.sin(2 * Math.PI * (2 + column % 3) * since / frames);
      values[k] = clip.value(k / columns - since, column) + swing;
    }
    return Clip.wrap(clip.skeleton(), values, clip.rate());
  }

  private static List<String> shown() {
    return List.of(
        BROWSER.find("#frame-a").getDomProperty("value"),
        BROWSER.find("#frame-b").getDomProperty("value"),
        BROWSER.find("#stretch").getText());
  }

  private Cli gaps(Object... more) {
    Stream<Object> always =
        Stream.of("match", a, b, "--gaps", "--gap-cost", 0.01, "--skip-cost", 0.02);
    return Cli.run(Stream.concat(always, Stream.of(more)).toArray()).succeeded();
  }

  private Path write(String name, Curve curve) {
    Curves.write(curve, folder.resolve(name));
    return folder.resolve(name);
  }
}
