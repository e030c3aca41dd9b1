package io.warpfront.bench;

import io.warpfront.examples.Walks;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.report.Report;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Writes the pages of ever longer pairs into {@code target}, and opens each in Chromium. The clips
 * are the example walk and limp, played over and over, and are matched within a band.
 */
public final class ReportSize {
  private static final double RATE = 60;
  private static final int BAND = 200;

  /** The column of the root's z, along which the examples walk. */
  private static final int FORWARD = 2;

  private ReportSize() {}

  /** Runs the benchmark from the repository's root. */
  public static void main(String[] args) throws IOException {
    Clip walk = Walks.walk(RATE);
    Clip limp = Walks.limp(RATE * walk.frames() / Walks.limp(RATE).frames());
    System.out.println(" frames      MB   match s   write s   open s");
    try (Matcher matcher = Matcher.create();
        Browser browser = new Browser()) {
      for (int frames : new int[] {400, 10_000, 100_000}) {
        measure(matcher, browser, repeated(walk, frames), repeated(limp, frames));
      }
    }
  }

  private static void measure(Matcher matcher, Browser browser, Clip a, Clip b) throws IOException {
    Path page = Path.of("target", "report-" + a.frames() + ".html");
    long start = System.nanoTime();
    ClipMatch pair =
        ClipMatch.of(matcher, a, b, ClipOptions.defaults(), MatchOptions.defaults().withBand(BAND));
    long matched = System.nanoTime();
    Report.of(matcher, pair).withNames("walk", "limp").write(page);
    long written = System.nanoTime();
    browser.open(page);
    Number firstFrame =
        (Number)
            browser.run(
                "return new Promise(done => requestAnimationFrame(() => done(performance.now())))");
    System.out.printf(
        Locale.ROOT,
        "%7d %7.1f %9.1f %9.1f %8.1f%n",
        a.frames(),
        Files.size(page) / 1e6,
        (matched - start) / 1e9,
        (written - matched) / 1e9,
        firstFrame.doubleValue() / 1e3);
    browser.findAll("#notes li").forEach(note -> System.out.println("        " + note.getText()));
    // Paused, the page leaves the processor to the next match.
    browser.find("#play").click();
  }

  private static Clip repeated(Clip clip, int frames) {
    int columns = clip.skeleton().columns();
    double lap = clip.value(clip.frames() - 1, FORWARD) - clip.value(0, FORWARD);
    double[] values = new double[frames * columns];
    Arrays.setAll(values, k -> clip.value(k / columns % clip.frames(), k % columns));
    for (int frame = 0; frame < frames; frame++) {
      int laps = frame / clip.frames();
      values[frame * columns + FORWARD] += laps * lap;
    }
    return Clip.wrap(clip.skeleton(), values, RATE);
  }
}
