package io.warpfront.bench;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.examples.Shank;
import io.warpfront.format.Clips;
import io.warpfront.format.Items;
import io.warpfront.format.Recordings;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Recording;
import io.warpfront.study.Sync;
import io.warpfront.study.SyncWindows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * With {@code speed}, times the synchronising of two one-hour recordings beside their reading. With
 * {@code accuracy}, cuts random windows from real recordings under WARPFRONT_DATA.
 */
public final class Synchronising {
  private static final int ROUNDS = 7;
  private static final int WINDOWS = 1000;

  /** Captures of over half a minute, on which nothing was tuned. */
  private static final int SHORTEST_CAPTURE = 4000;

  private Synchronising() {}

  /** Runs one of the two. */
  public static void main(String[] args) throws IOException {
    if (args.length > 0 && args[0].equals("accuracy")) {
      accuracy(Path.of(System.getenv("WARPFRONT_DATA"), "data"));
    } else {
      speed();
    }
  }

  private static void speed() throws IOException {
    Shank walk = new Shank(1, 3700);
    Path one = written(200, walk.record(0, 3600, 200, 8));
    Path other = written(100, walk.record(12.345, 3600, 100 / (1 + 100e-6), 8));
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      Item a = Items.read(one);
      Item b = Items.read(other);
      long read = System.nanoTime();
      Sync sync = Sync.of(a, b);
      long end = System.nanoTime();
      ratios[round] = (double) (end - read) / (read - start);
      print(
          "reading %.3f s, synchronising %.3f s: offset %.4f s, drift %.1f ppm, certain: %s",
          (read - start) / 1e9,
          (end - read) / 1e9,
          sync.offset(),
          sync.drift() * 1e6,
          sync.certain());
    }
    print(
        "ratio: %.2f in the first round, and %.2f as a median",
        ratios[0], Quantiles.median(ratios));
    Files.delete(one);
    Files.delete(other);
  }

  private static Path written(double rate, double[] values) throws IOException {
    Path file = Files.createTempFile("warpfront-hour", ".csv");
    double[] rounded = Arrays.stream(values).map(value -> Math.rint(100 * value) / 100).toArray();
    Shank.write("shank", rate, rounded, file);
    return file;
  }

  private static void accuracy(Path data) throws IOException {
    report(
        "gyroscope and markers",
        List.of(
            new SyncWindows(
                Recordings.read(data.resolve("sync/gaitmap-imu.csv")),
                Recordings.read(data.resolve("sync/gaitmap-markers.csv")))));
    List<SyncWindows> captures = new ArrayList<>();
    try (var files = Files.list(data.resolve("cmu"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".amc")).sorted().toList()) {
        Clip clip = Clips.read(file);
        if (clip.frames() >= SHORTEST_CAPTURE) {
          captures.add(new SyncWindows(footSpeed(clip, 1), footSpeed(clip, 2)));
        }
      }
    }
    report("a foot's speed in " + captures.size() + " captures", captures);
  }

  /**
   * The left foot's upward speed in every so many frames, with noise of a fifth of its own size.
   */
  private static Recording footSpeed(Clip clip, int step) {
    int foot =
        IntStream.range(0, clip.skeleton().joints().size())
            .filter(joint -> clip.skeleton().joints().get(joint).name().equals("lfoot"))
            .findFirst()
            .orElseThrow();
    double[] speeds = new double[(clip.frames() - 4) / step];
    Arrays.setAll(
        speeds,
        k -> clip.pose(step * k + 4).position(foot).y() - clip.pose(step * k).position(foot).y());
    double size = Math.sqrt(Arrays.stream(speeds).map(v -> v * v).average().orElseThrow());
    Random random = new Random(step);
    Arrays.setAll(speeds, k -> speeds[k] + size / 5 * random.nextGaussian());
    return SyncWindows.table(clip.rate() / step, speeds);
  }

  private static void report(String source, List<SyncWindows> pairs) {
    print("%s: in common, within 10 ms, certain, certain and wrong", source);
    for (double[] common : new double[][] {{9, 9}, {0, 9}, {-5, 0}}) {
      SyncWindows.Shares shares = SyncWindows.tryOn(pairs, WINDOWS, common[0], common[1]);
      print(
          "  %.0f to %.0f s: %.1f%%, %.1f%%, %.1f%%",
          common[0],
          common[1],
          100 * shares.right(),
          100 * shares.certain(),
          100 * shares.misled());
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
