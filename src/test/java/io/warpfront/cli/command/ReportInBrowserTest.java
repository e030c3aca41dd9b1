package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.cli.Cli;
import io.warpfront.cli.Shell;
import io.warpfront.curve.Warp;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;

/** Uses the pages as a person would. The browser fails a test on any console line or request. */
@Slow
class ReportInBrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final Path WALK = Path.of("examples/walk.bvh");
  private static final Path LIMP = Path.of("examples/limp.bvh");
  private static final Path HAND = Path.of("examples/hand1.csv");
  private static final Path OTHER_HAND = Path.of("examples/hand2.csv");

  @TempDir static Path pages;

  /** The warp on the page of the clips, which has no landmarks. */
  private static Warp warp;

  @TempDir Path folder;

  @BeforeAll
  static void writePages() {
    warp = warpOf(match(WALK, LIMP, "--report", pages.resolve("clips.html")));
    match(HAND, OTHER_HAND, "--closed", "--max-slope", 3, "--report", pages.resolve("curves.html"));
  }

  @Test
  void playsAndALandmarkPickedOnThePageChangesTheWarp() {
    openPaused();
    List<Object> before = figures();
    BROWSER.find("#play").click();
    BROWSER.await("playing", () -> frame("a") > 30);
    BROWSER.find("#play").click();
    List<Object> after = figures();
    IntStream.range(0, 3).forEach(k -> assertThat(after.get(k)).isNotEqualTo(before.get(k)));
    assertThat(figures()).as("paused").isEqualTo(after);

    BROWSER.type("#frame-a", 189);
    BROWSER.type("#frame-b", 295);
    assertThat(frame("a")).as("A, while B is scrubbed").isEqualTo(189);
    BROWSER.find("#pair").click();
    Path csv = BROWSER.download("#download", folder.resolve("landmarks.csv"));

    assertThat(csv).hasContent("a,b,weight\n189,295,1000\n");
    assertThat(warp.at(189)).isNotCloseTo(295, within(30.0));
    assertThat(warpOf(match(WALK, LIMP, "--landmarks", csv)).at(189)).isCloseTo(295, within(1.0));
  }

  @Test
  void theCopiedCommandMeetsAPickedPairWithinAFrame() {
    openPaused();
    pick(124, 150);
    String start = "warpfront match walk.bvh limp.bvh --engine cpu --json --report clips.html ";
    assertThat(command()).startsWith(start);

    String[] picked = command().substring(start.length()).split(" ", -1);

    assertThat(warpOf(match(WALK, LIMP, picked[0], picked[1])).at(124)).isCloseTo(150, within(1.0));
  }

  @Test
  void theFootSlidesAreThoseOfTheTerminal() {
    Path page = folder.resolve("page.html");
    Path rig = Path.of("examples/limp-game-rig.bvh");
    Path out = folder.resolve("out.bvh");
    List<String> printed =
        Cli.run("blend", WALK + "@0:120", rig, "--ends", "free", "-o", out, "--report", page)
            .succeeded()
            .out()
            .lines()
            .dropWhile(line -> !line.endsWith("Foot slide"))
            .skip(1)
            .map(line -> "slide" + line.substring(line.lastIndexOf(' ')))
            .toList();

    BROWSER.open(page);

    List<String> shown = BROWSER.texts("#feet .slide");
    assertThat(List.of(shown.get(0), shown.get(1), shown.get(4))).isEqualTo(printed);
  }

  @Test
  void keysStepAlongTheWarpOrInEachClipsOwnTiming() {
    openPaused();
    BROWSER
        .hands()
        .keyDown(Keys.SHIFT)
        .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
        .keyUp(Keys.SHIFT)
        .sendKeys(Keys.ARROW_LEFT)
        .perform();
    assertThat(frame("a")).isEqualTo(19);
    assertThat(frame("b")).isEqualTo(Math.round(warp.at(19))).isGreaterThan(40);

    BROWSER.hands().sendKeys("t").perform();
    assertThat(frame("b")).isEqualTo(19);
  }

  @Test
  void bFollowsAUntilItIsMovedAloneAndThenThePageSaysSo() {
    openPaused();
    BROWSER.type("#frame-a", 124);
    assertThat(frame("b")).isEqualTo(Math.round(warp.at(124)));
    assertThat(timing()).containsExactly("Aligned");

    BROWSER.type("#frame-b", 20);
    BROWSER.find("#scrub-a").sendKeys(Keys.ARROW_RIGHT);
    assertThat(List.of(frame("a"), frame("b"))).containsExactly(125L, 20L);
    assertThat(timing()).isEmpty();
    assertThat(BROWSER.texts("#apart"))
        .containsExactly(Math.round(warp.at(125) - 20) + " frames behind");

    BROWSER.find("#timing label").click();
    assertThat(frame("b")).isEqualTo(Math.round(warp.at(125)));
    assertThat(BROWSER.texts("#apart")).containsExactly("");
    BROWSER.hands().sendKeys("t").perform();
    BROWSER.type("#frame-a", 300);
    assertThat(frame("b")).isEqualTo(300);
    assertThat(timing()).containsExactly("Original");
  }

  @Test
  void aFrameBoxShowsTheFrameWhateverWasTypedAndWhileItHasTheFocus() {
    openPaused();
    BROWSER.type("#frame-a", 9999);
    assertThat(frame("a")).isEqualTo(326);
    BROWSER.type("#frame-a", Keys.DELETE);
    assertThat(frame("a")).isEqualTo(326);

    BROWSER.type("#frame-a", 0);
    BROWSER.find("#frame-a").sendKeys(Keys.SPACE);
    BROWSER.await("the box to follow", () -> frame("a") > 10);
    BROWSER.hands().sendKeys("207").perform();
    assertThat(frame("a")).isEqualTo(207);
  }

  @Test
  void picksOutliveThePageAndThoseThatCrossOrRepeatAreNamed() {
    openPaused();
    pick(100, 150);
    pick(200, 120);
    assertThat(status()).startsWith("Landmarks 1 and 2 cross");
    pick(200, 150);
    assertThat(status()).contains("1 and 2 repeat a frame of B", "200:150 replaces 200:120");
    BROWSER.type("[aria-label='a of landmark 2']", 100);
    assertThat(status()).startsWith("Landmarks 1 and 2 are the same");
    pick(100, 140);
    pick(200, 250);
    assertThat(BROWSER.findAll(".conflict")).isEmpty();

    BROWSER.open(pages.resolve("curves.html"));
    assertThat(command()).doesNotContain("--landmark");
    pick(10, 100);
    pick(50, 5);
    pick(90, 40);
    assertThat(status()).as("once around").doesNotContain("cross");
    pick(70, 60);
    assertThat(status()).startsWith("Landmarks 3 and 4 cross");

    openPaused();
    assertThat(command()).endsWith(" --landmark 100:140:1000 --landmark 200:250:1000");
    BROWSER.find("#undo").click();
    openPaused();
    assertThat(command()).doesNotContain("--landmark");
  }

  @Test
  void theFocusStaysNearAndSpacePlaysAfterAClick() {
    openPaused();
    BROWSER.hands().sendKeys("p", Keys.END, "p", Keys.HOME).perform();
    BROWSER.find("[aria-label='Remove landmark 2']").sendKeys(Keys.SPACE);
    assertThat(BROWSER.focus().getAccessibleName()).isEqualTo("Remove landmark 1");
    BROWSER.hands().sendKeys(Keys.ENTER).perform();
    assertThat(BROWSER.focus().getText()).isEqualTo("Undo");
    BROWSER.hands().sendKeys(Keys.ENTER, Keys.ENTER, Keys.ENTER, Keys.ENTER).perform();
    assertThat(BROWSER.focus().getText()).isEqualTo("Pair these poses");

    BROWSER.find("#pair").click();
    BROWSER.hands().sendKeys(Keys.SPACE).perform();
    assertThat(BROWSER.find("#play").getAccessibleName()).isEqualTo("Pause");
    assertThat(status()).doesNotContain("already");
  }

  @Test
  void theWeightMovesOnlyTheBlendAndDraggingTurnsAll() {
    openPaused();
    BROWSER.type("#frame-a", 100);
    BROWSER.find("#weight").sendKeys(Keys.END);
    List<Object> atB = figures();
    BROWSER.find("#weight").sendKeys(Keys.HOME);
    List<Object> atA = figures();
    assertThat(atA.get(0)).isEqualTo(atB.get(0));
    assertThat(atA.get(1)).isNotEqualTo(atB.get(1));
    assertThat(BROWSER.find("#seconds").getText()).isEqualTo("1.67 / 5.43 s");

    BROWSER.hands().dragAndDropBy(BROWSER.find("#view-a"), 60, 10).perform();
    assertThat(figures()).doesNotContainAnyElementsOf(atA);
  }

  @Test
  void posesThatFaceApartMixIntoOneOfFullSize() {
    BROWSER.open(pages.resolve("clips.html"));

    Object nose =
        BROWSER.run(
            """
            const facing = heading => ({
              points: Float64Array.of(5 + Math.sin(heading), 1, Math.cos(heading)),
              camera: Float64Array.of(5, 0, 0, heading) });
            const { points } = modules['take.js'].mixPoses(facing(0), facing(Math.PI), 0.5);
            return [...points].map(value => Math.round(1000 * value));
            """);

    assertThat(nose).isEqualTo(List.of(6000L, 1000L, 0L));
  }

  @Test
  void theListIsEditedInPlaceAndTheCommandFollows() {
    openPaused();
    BROWSER.hands().sendKeys("p", Keys.END, "p").perform();
    BROWSER.type("[aria-label='b of landmark 1']", 12.5);
    BROWSER.type("[aria-label='weight of landmark 1']", 2);
    assertThat(command()).endsWith(" --landmark 0:12.5:2 --landmark 326:410:1000");

    BROWSER.type("[aria-label='a of landmark 2']", 999);
    assertThat(BROWSER.find("#status").getText()).startsWith("Not changed");
    BROWSER.find("[aria-label='Remove landmark 1']").click();
    assertThat(command()).endsWith("clips.html --landmark 326:410:1000");
    BROWSER.find("#undo").click();
    assertThat(command()).contains("0:12.5:2");

    BROWSER.find("#copy").click();
    BROWSER.await("copying", () -> BROWSER.find("#status").getText().startsWith("Copied"));
  }

  @Test
  void plotsAreSavedAsSvg() throws Exception {
    openPaused();

    assertThat(textOf(BROWSER.download("#save-warp", folder.resolve("warp.svg"))))
        .contains("Frame of A", "Frame of B", "Energy");
    assertThat(textOf(BROWSER.download("#save-feet", folder.resolve("feet.svg"))))
        .contains("Linear", "Elastic, unwarped", "slide 0.", "Ankle height");
  }

  @Test
  void clicksOnTwoOutlinesPairThePointsUnderThem() {
    BROWSER.open(pages.resolve("curves.html"));
    BROWSER.type("#frame-a", 70);
    BROWSER.type("#frame-b", 110);
    List<WebElement> rings = BROWSER.findAll("#view-a .cursor, #view-b .cursor");
    List<int[]> places = rings.stream().map(ReportInBrowserTest::middleOf).toList();
    BROWSER.type("#frame-a", 0);
    BROWSER.type("#frame-b", 0);

    places.forEach(place -> BROWSER.hands().moveToLocation(place[0], place[1]).click().perform());

    assertThat(command()).contains("--closed").endsWith(" --landmark 70:110:1000");
    Object halfway = shapeBetween();
    BROWSER.find("#weight").sendKeys(Keys.END);
    assertThat(shapeBetween()).isNotEqualTo(halfway);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void namesStayTextAndTheCommandGivesThemBackToTheShell() throws Exception {
    String joint = "</script><img/src=x>";
    Path a = folder.resolve("<img src=x> it's {{b}} $HOME -x.bvh");
    Path b = Files.createDirectory(folder.resolve("<!--<")).resolve("script>.bvh");
    Files.writeString(a, Files.readString(WALK).replace("Spine1", joint));
    Files.writeString(b, Files.readString(LIMP).replace("Spine1", joint));
    Path page = folder.resolve("names.html");
    match(a, b, "--range-a", "0:40", "--range-b", "0:60", "--report", page);

    BROWSER.open(page);

    assertThat(BROWSER.find("h1").getText())
        .isEqualTo(a.getFileName() + " matched with script>.bvh");
    assertThat(BROWSER.find("#name-a").getDomProperty("textContent"))
        .isEqualTo(a.getFileName().toString());
    assertThat(BROWSER.find("#joints").getText()).contains(joint);
    assertThat(BROWSER.findAll("img")).isEmpty();
    assertThat(Shell.in(folder).run("sh", "-c", "printf '%s\\n' " + command()).out().lines())
        .startsWith("warpfront", "match", a.getFileName().toString(), "script>.bvh");
  }

  @ParameterizedTest
  @CsvSource({"clips,390,dark", "clips,1440,light", "curves,390,light"})
  void nothingSticksOutAndNoLabelsOverlap(String page, int width, String scheme) {
    BROWSER.open(pages.resolve(page + ".html"), width, scheme);

    Object faults =
        BROWSER.run(
            """
            const parts = [...document.querySelectorAll('svg text, button, select, label, h1, h2, pre')]
              .map(part => ({ name: part.textContent, box: part.getBoundingClientRect() }))
              .filter(({ box }) => box.width > 0);
            const cross = (p, q) => Math.min(p.right, q.right) - Math.max(p.left, q.left) > 1
              && Math.min(p.bottom, q.bottom) - Math.max(p.top, q.top) > 1;
            return parts.flatMap(({ name, box }, k) => [
              ...(box.left < 0 || box.right > innerWidth ? [name + ' sticks out'] : []),
              ...parts.slice(0, k).filter(other => cross(box, other.box))
                .map(other => name + ' covers ' + other.name)]);
            """);

    assertThat(faults).isEqualTo(List.of());
    assertThat(BROWSER.findAll("svg text")).hasSizeGreaterThan(20);
  }

  private static JsonNode match(Object... arguments) {
    return Cli.run(
            Stream.concat(Stream.of("match", "--engine", "cpu", "--json"), Stream.of(arguments))
                .toArray())
        .json();
  }

  private static Warp warpOf(JsonNode result) {
    List<JsonNode> nodes = result.get("warp").valueStream().toList();
    return Warp.of(
        nodes.stream().mapToDouble(node -> node.get(0).asDouble()).toArray(),
        nodes.stream().mapToDouble(node -> node.get(1).asDouble()).toArray());
  }

  /** The page plays by itself; Home stops it at the start. */
  private static void openPaused() {
    BROWSER.open(pages.resolve("clips.html"));
    BROWSER.hands().sendKeys(Keys.HOME).perform();
  }

  /** The pixels of A, the blend and B, each as a checksum. */
  private static List<Object> figures() {
    String checksum =
        "return [...arguments[0].toDataURL()].reduce((sum, c) => 31 * sum + c.charCodeAt() | 0, 0)";
    return BROWSER.findAll(".pane canvas").stream()
        .map(pane -> BROWSER.run(checksum, pane))
        .toList();
  }

  private static Object shapeBetween() {
    return BROWSER.find("#view-blend path").getDomAttribute("d");
  }

  private static long frame(String side) {
    return Long.parseLong(BROWSER.value("#frame-" + side));
  }

  private static void pick(int a, int b) {
    BROWSER.type("#frame-a", a);
    BROWSER.type("#frame-b", b);
    BROWSER.find("#pair").click();
  }

  private static List<String> timing() {
    return BROWSER.texts("#timing label:has(:checked)");
  }

  private static String status() {
    return BROWSER.find("#status").getText();
  }

  private static String command() {
    return BROWSER.find("#command").getDomProperty("textContent");
  }

  private static int[] middleOf(WebElement element) {
    Rectangle box = element.getRect();
    return new int[] {box.x + box.width / 2, box.y + box.height / 2};
  }

  private static String textOf(Path file) throws Exception {
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    return root.getTextContent();
  }
}
