package io.warpfront.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.warpfront.cli.Cli;
import io.warpfront.examples.Walks;
import io.warpfront.format.Clips;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The pages of {@code search} and {@code distances}. */
@Slow
class LibraryPagesInBrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @TempDir static Path takes;
  @TempDir Path folder;

  @BeforeAll
  static void writeTakes() {
    Clips.write(Walks.limp(15), takes.resolve("limp.bvh"));
    Clips.write(Walks.stepHigh(15), takes.resolve("high.bvh"));
    Clips.write(Walks.stepLow(15), takes.resolve("low.bvh"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ignore-scale", "--inside"})
  void aSearchShowsTheRankingAndFiguresOfTheTerminal(String option) {
    Path page = folder.resolve("page.html");
    List<String> printed =
        Cli.run("search", "examples/walk.bvh@60:140", takes, option, "--top", 3, "--report", page)
            .succeeded()
            .out()
            .lines()
            .skip(1)
            .map(line -> line.substring(takes.toString().length() + 1).replaceAll(" +", " "))
            .toList();

    BROWSER.open(page);

    assertThat(BROWSER.texts("#ranking tbody tr"))
        .containsExactly("1 " + printed.get(0), "2 " + printed.get(1), "3 " + printed.get(2));
    String[] best = printed.get(0).split(" ", -1);
    assertThat(BROWSER.texts(".facts dd"))
        .startsWith(String.format(Locale.ROOT, "%.4g", Double.valueOf(best[3])), best[4]);
    assertThat(BROWSER.find("#name-b").getText()).isEqualTo(best[0]);
  }

  @Test
  void aClickPinsAPairOfTheHeatMapAndItsCommandGivesItsDistance() {
    Path page = folder.resolve("page.html");
    Cli.run("distances", takes, "--ignore-scale", "--json", "--report", page).succeeded();
    BROWSER.open(page);
    List<String> rows = BROWSER.texts("#rows li");
    WebElement map = BROWSER.find("#map");
    int cell = map.getSize().getWidth() / 3;

    BROWSER.hands().sendKeys(Keys.ARROW_RIGHT).perform();
    assertThat(pair()).isEqualTo(rows.get(0) + " and " + rows.get(2));
    BROWSER.hands().moveToElement(map, -cell, cell).click().moveToElement(map, cell, 0).perform();
    assertThat(pair()).isEqualTo(rows.get(2) + " and " + rows.get(0));

    String nearest = BROWSER.find("#neighbours button").getText();
    BROWSER.find("#neighbours button").click();
    List<String> names = Stream.of(rows.get(2), nearest).sorted().toList();
    assertThat(BROWSER.find("#command").getDomProperty("textContent"))
        .isEqualTo(
            "warpfront match " + String.join(" ", names) + " --ignore-scale --report pair.html");
    Path[] files = names.stream().map(takes::resolve).toArray(Path[]::new);
    double distance =
        Cli.run("match", files[0], files[1], "--ignore-scale", "--json")
            .json()
            .get("distance")
            .asDouble();
    assertThat(Double.valueOf(BROWSER.find("#distance").getText()))
        .isCloseTo(distance, withinPercentage(0.1));

    BROWSER.hands().sendKeys(Keys.ESCAPE).moveToElement(map, cell, 0).perform();
    assertThat(pair()).isEqualTo(rows.get(1) + " and " + rows.get(2));
  }

  private static String pair() {
    return BROWSER.find("#pair").getText();
  }
}
