package io.warpfront.examples;

import io.warpfront.curve.Curve;
import io.warpfront.format.Tables;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** How fast a shank turns in a generated walk, as devices with clocks of their own record it. */
public final class Shank {
  private static final double STRIDE = 1.1;

  /** For each second, the phase in strides and the size of the swing. */
  private final Curve course;

  /** A walk whose pace wanders by 2% and whose size by 4%. */
  public Shank(long seed, double seconds) {
    Random random = new Random(seed);
    double[][] rows = new double[(int) seconds + 2][];
    double phase = 0;
    for (int second = 0; second < rows.length; second++) {
      phase += (1 + 0.02 * random.nextGaussian()) / STRIDE;
      rows[second] = new double[] {phase, 1 + 0.04 * random.nextGaussian()};
    }
    this.course = Curve.of(rows);
  }

  /** Writes two recordings into {@code examples}. The sensor starts 3.217 s after the cameras. */
  public static void main(String[] args) {
    Shank walk = new Shank(1, 30);
    double[] degrees = walk.record(0, 14, 60, 8);
    write("shank (deg/s)", 60, rounded(degrees, 1, 10), Path.of("examples", "cameras.csv"));
    double[] radians = rounded(walk.record(3.217, 13, 125, 4), Math.PI / 180, 1000);
    write("shank (rad/s)", 125, radians, Path.of("examples", "sensor.csv"));
  }

  /** In degrees a second: a fast swing forwards, the heel's strike, and a slow roll back. */
  public double at(double seconds) {
    double[] now = course.at(seconds);
    double phase = now[0] - Math.floor(now[0]);
    return now[1]
        * (380 * bump(phase, 0.78, 0.075)
            - 150 * bump(phase, 0.05, 0.025)
            - 170 * bump(phase, 0.55, 0.08)
            - 25);
  }

  /** What a device measures, from a moment of the walk on, at a true rate and with some noise. */
  public double[] record(double from, double seconds, double rate, double noise) {
    Random random = new Random(Double.hashCode(from + rate));
    double[] values = new double[(int) (seconds * rate) + 1];
    Arrays.setAll(values, k -> at(from + k / rate) + noise * random.nextGaussian());
    return values;
  }

  /** Writes one column, after the times that its device claims. */
  public static void write(String name, double rate, double[] values, Path file) {
    List<List<Double>> rows =
        IntStream.range(0, values.length)
            .mapToObj(frame -> List.of(Math.rint(1e6 * frame / rate) / 1e6, values[frame]))
            .toList();
    Tables.write(List.of("time", name), rows, file);
  }

  private static double[] rounded(double[] values, double unit, double steps) {
    return Arrays.stream(values).map(value -> Math.rint(steps * unit * value) / steps).toArray();
  }

  /** A bump that goes round the stride. */
  static double bump(double phase, double centre, double width) {
    double apart = phase - centre - Math.rint(phase - centre);
    return Math.exp(-apart * apart / (2 * width * width));
  }
}
