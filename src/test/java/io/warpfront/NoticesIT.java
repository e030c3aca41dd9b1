package io.warpfront;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The third-party notices, held against what the runnable jar really contains. */
class NoticesIT {
  private static final String NAME = "warpfront-" + System.getProperty("warpfront.version");
  private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";

  @Test
  void nameEveryLibraryAndNativeFileOfTheJar() throws IOException {
    List<String> entries;
    try (ZipFile jar = new ZipFile("target/warpfront.jar")) {
      entries = jar.stream().map(ZipEntry::getName).toList();
    }
    String notices = text("target/warpfront.jar", "META-INF/" + NOTICES);
    assertThat(entries)
        .filteredOn(name -> name.matches(".*\\.(so|dll|dylib|jnilib)"))
        .isNotEmpty()
        .allMatch(notices::contains);
    assertThat(entries)
        .filteredOn(name -> name.matches("META-INF/maven/(?!io.warpfront).*/pom.xml"))
        .isNotEmpty()
        .allMatch(name -> notices.contains("\n" + name.split("/", -1)[3] + " "));
    assertThat(notices)
        .contains("Marco Hutter", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION")
        .doesNotContain("junit");
  }

  @Test
  void areInTheArchiveToo() throws IOException {
    assertThat(text("target/" + NAME + ".zip", NAME + "/" + NOTICES))
        .isEqualTo(text("target/warpfront.jar", "META-INF/" + NOTICES));
  }

  private static String text(String archive, String entry) throws IOException {
    try (ZipFile zip = new ZipFile(archive)) {
      return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), UTF_8);
    }
  }
}
