package io.warpfront.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Slow
class BrowserTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @Test
  void noticesErrorsAndRequestsAndHasNoWebGl(@TempDir Path folder) throws IOException {
    String faulty = "<!doctype html><img src=missing.png><script>undefinedName()</script>";

    BROWSER.open(Files.writeString(folder.resolve("faulty.html"), faulty));

    assertThat(BROWSER.complaints())
        .anyMatch(line -> line.startsWith("console: ") && line.contains("undefinedName"))
        .anyMatch(line -> line.startsWith("request: ") && line.endsWith("missing.png"));
    assertThat(BROWSER.run("return document.createElement('canvas').getContext('webgl')")).isNull();
  }
}
