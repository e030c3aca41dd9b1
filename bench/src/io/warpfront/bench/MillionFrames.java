package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.format.Curves;
import io.warpfront.testing.LongCaptures;
import io.warpfront.testing.LongPairs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Runs the whole command on a million frames a side of 56 channels, retimed and noisy. Takes a
 * folder, in which it writes the two files of half a gigabyte unless they are there. Needs
 * WARPFRONT_DATA.
 */
public final class MillionFrames {
  private static final int FRAMES = 1_000_000;

  private MillionFrames() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Path a = folder.resolve("1m-a.csv");
    Path b = folder.resolve("1m-b.csv");
    if (Files.notExists(b)) {
      LongPairs.Pair pair = LongPairs.retimedCaptures(FRAMES);
      write(pair.a(), a);
      write(pair.b(), b);
    }
    Path output = folder.resolve("1m-warp.csv");
    WholeCommand run =
        WholeCommand.run(
            Path.of("bin/warpfront"), "", "match", a, b, "--search=fast", "-o", output, "--json");
    Curve nodes = Curves.read(output);
    Warp warp = Warp.of(column(nodes, 0), column(nodes, 1));
    System.out.printf(
        Locale.ROOT,
        "%.1f s, %.1f s of them outside the search, %.0f MiB, %.3f frames RMS from the truth, %s%n",
        run.seconds(),
        run.outsideTheSearch(),
        run.residentMebibytes(),
        LongCaptures.error(warp, FRAMES),
        run.json().get("seconds"));
  }

  /** With six decimals, as capture systems export. */
  private static void write(Curve curve, Path file) {
    double[] values = curve.toArray();
    Arrays.setAll(values, k -> Math.rint(values[k] * 1e6) / 1e6);
    Curves.write(Curve.wrap(values, curve.channels()), file);
  }

  private static double[] column(Curve table, int column) {
    double[] values = new double[table.samples()];
    Arrays.setAll(values, row -> table.get(row, column));
    return values;
  }
}
