package io.warpfront.report;

import static io.warpfront.library.Items.segment;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.library.Library;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@Slow
class HeatMapTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String MARKUP = "</script><b>&amp;";

  @Test
  void showsClustersAndThePairChosenWithNamesAsText(@TempDir Path folder) {
    Library line =
        Library.of(List.of(segment("a", 1), segment("z", 9), segment(MARKUP, 2), segment("y", 7)));
    Path page = folder.resolve("map.html");
    HeatMap.of(line.distances(MATCHER)).withNotes(List.of(MARKUP)).write(page);

    BROWSER.open(page);

    assertThat(BROWSER.texts("#rows li")).containsExactly("a", MARKUP, "y", "z");
    assertThat(BROWSER.texts("#notes li")).containsExactly(MARKUP);
    assertThat(darkening()).containsExactly(true, true);

    WebElement map = BROWSER.find("#map");
    int cell = map.getSize().getWidth() / 4;
    BROWSER.hands().moveToElement(map, 3 * cell / 2, -cell / 2).perform();
    assertThat(BROWSER.texts("#pair, #distance")).containsExactly(MARKUP + " and z", "7.000");
    assertThat(BROWSER.texts("#neighbours td"))
        .containsExactly("a", "1.000", "y", "5.000", "z", "7.000");

    map.sendKeys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
    assertThat(BROWSER.texts("#pair, #distance")).containsExactly("y and z", "2.000");
  }

  /** Whether the third and the fourth cell of the first row are darker than the one before. */
  private static List<Object> darkening() {
    String script =
        """
        const row = arguments[0].getContext('2d').getImageData(0, 0, 4, 1).data;
        return [2, 3].map((cell) => row[4 * cell + 1] < row[4 * cell - 3]);
        """;
    return List.copyOf((List<?>) BROWSER.run(script, BROWSER.find("#cells")));
  }
}
