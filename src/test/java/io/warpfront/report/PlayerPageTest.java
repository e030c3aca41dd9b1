package io.warpfront.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.examples.Walks;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendSpace;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Join;
import io.warpfront.shape.OnCpu;
import io.warpfront.testing.Browser;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Slow
class PlayerPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final Clip WALK = Walks.walk(30).withName("takes/<b>walk.bvh");
  private static final Clip LIMP = Walks.limp(30).withName("limp.bvh");

  @TempDir Path folder;

  @Test
  void aJoinPlaysEachClipInItsTurn() {
    Join join = Join.of(OnCpu.MATCHER, List.of(WALK, LIMP));
    open(PlayerPage.of(join).withNotes(List.of("<i>100%s")));
    assertThat(BROWSER.texts("#inputs figcaption span")).containsExactly("<b>walk.bvh", "limp.bvh");
    assertThat(BROWSER.texts("#notes li")).containsExactly("<i>100%s");
    assertThat(BROWSER.texts("#inputs .state").get(0)).isEqualTo("Frame 0 · 100%");
    Object first = picture();
    BROWSER.hands().sendKeys(Keys.END).perform();
    assertThat(picture()).isNotEqualTo(first);
    assertThat(BROWSER.texts("#inputs .state"))
        .containsExactly(
            "Frame " + join.passages().get(0).leaving().to() + " · 0%",
            "Frame " + (LIMP.frames() - 1) + " · 100%");
  }

  @Test
  void aBlendPlaysAllClipsInStep() {
    BlendSpace space = BlendSpace.of(OnCpu.MATCHER, List.of(WALK, LIMP, Walks.stepLow(30)));
    open(PlayerPage.of(space, BlendOptions.defaults(), 2, 1, 1));
    assertThat(BROWSER.texts("#inputs .state"))
        .containsExactly("Frame 0 · 50%", "Frame 0 · 25%", "Frame 0 · 25%");
    BROWSER.find("#play").click();
    BROWSER.await("playing", () -> !BROWSER.texts("#inputs .state").get(1).startsWith("Frame 0 "));
  }

  private void open(PlayerPage page) {
    page.write(folder.resolve("page.html"));
    BROWSER.open(folder.resolve("page.html"));
    BROWSER.hands().sendKeys(Keys.HOME).perform();
  }

  private static Object picture() {
    return BROWSER.run("return document.querySelector('#view-result').toDataURL()");
  }
}
