package io.warpfront.examples;

import io.warpfront.format.Tables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Generates a study: the knee's angle over one stride, of walkers with and without a brace. */
public final class Knees {
  private static final int POINTS = 101;
  private static final int WALKERS = 24;

  private Knees() {}

  /** Writes the study into {@code examples}. */
  public static void main(String[] args) {
    write(Path.of("examples", "knees.csv"));
  }

  /** One walker to a row. The brace takes 8 degrees from the swing, and delays it by 4%. */
  public static void write(Path file) {
    List<String> header = new ArrayList<>(List.of("walker", "group"));
    IntStream.range(0, POINTS).forEach(percent -> header.add("knee (deg) " + percent + "%"));
    Random random = new Random(1);
    List<List<Object>> rows = new ArrayList<>();
    for (int k = 0; k < WALKERS; k++) {
      boolean braced = k >= WALKERS / 2;
      List<Object> row = new ArrayList<>();
      row.add(String.format(Locale.ROOT, "w%02d", k + 1));
      row.add(braced ? "with brace" : "no brace");
      for (double angle : stride(random, POINTS, braced ? -8 : 0, braced ? 0.04 : 0)) {
        row.add(Math.rint(100 * angle) / 100);
      }
      rows.add(row);
    }
    Tables.write(header, rows, file);
  }

  /**
   * One walker's angles in degrees, with sizes and a timing of their own.
   *
   * @param more the degrees that are added to the swing's peak, at 72% of the stride
   * @param later the share of the stride by which its middle is delayed
   */
  public static double[] stride(Random random, int points, double more, double later) {
    double level = 5 + 2 * random.nextGaussian();
    double stance = 14 + 2.5 * random.nextGaussian();
    double swing = 56 + more + 3 * random.nextGaussian();
    double delay = later + 0.015 * random.nextGaussian();
    double skew = 0.008 * random.nextGaussian();
    double[] angles = new double[points];
    Arrays.setAll(
        angles,
        k -> {
          double t = k / (points - 1.0);
          double phase = t - delay * Math.sin(Math.PI * t) - skew * Math.sin(2 * Math.PI * t);
          return level
              + stance * Shank.bump(phase, 0.15, 0.07)
              + swing * Shank.bump(phase, 0.72, 0.1);
        });
    return angles;
  }
}
