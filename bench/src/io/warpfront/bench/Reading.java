package io.warpfront.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import io.warpfront.curve.Curve;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Reads 10,000 and 100,000 frames of 60 channels as BVH, AMC and CSV, each time in a new JVM with
 * the launcher's options, and sets that against the unbanded search of two such captures. {@code
 * --no-search} leaves the search out.
 */
public final class Reading {
  private static final int FRAMES = 100_000;
  private static final int JOINTS = 19;
  private static final int TRIALS = 5;

  /** A cold read's seconds and allocated bytes, and the seconds of a read once the JIT is done. */
  private record Cost(double cold, double bytes, double warm) {}

  private Reading() {}

  /** Runs the benchmark from the repository's root. */
  public static void main(String[] args) throws IOException, InterruptedException {
    double search = List.of(args).contains("--no-search") ? Double.NaN : searchSeconds();
    Path folder = Files.createTempDirectory("warpfront-reading");
    print("format   frames     MB   cold s   warm s   allocated MB   cold read / search");
    try {
      for (String format : List.of("bvh", "amc", "csv")) {
        Cost tenth = measure(folder.resolve("short." + format), FRAMES / 10, Double.NaN);
        Cost whole = measure(folder.resolve("long." + format), FRAMES, search);
        print(
            "%-6s ten times the frames: %.1f times the warm time, %.1f times the memory",
            format, whole.warm() / tenth.warm(), whole.bytes() / tenth.bytes());
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static double searchSeconds() {
    Curve a = Curve.of(angles(FRAMES, 1), 3 * JOINTS + 3);
    Curve b = Curve.of(angles(FRAMES, 2), 3 * JOINTS + 3);
    try (Matcher matcher = Matcher.create()) {
      var execution = matcher.match(a, b, MatchOptions.defaults().withRefine(false)).execution();
      print("search: %.2f s on %s", execution.searchSeconds(), execution.device());
      return execution.searchSeconds();
    }
  }

  private static Cost measure(Path file, int frames, double search)
      throws IOException, InterruptedException {
    Clips.write(Clip.wrap(skeleton(), angles(frames, 1), 120), file);
    List<Cost> trials = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      trials.add(readInNewJvm(file));
    }
    trials.sort(Comparator.comparingDouble(Cost::cold));
    Cost median = trials.get(TRIALS / 2);
    String name = file.toString();
    print(
        "%-6s %8d %6.1f %8.3f %8.3f %14.1f %20s",
        name.substring(name.length() - 3),
        frames,
        Files.size(file) / 1e6,
        median.cold(),
        median.warm(),
        median.bytes() / 1e6,
        Double.isNaN(search) ? "" : String.format(Locale.ROOT, "%.3f", median.cold() / search));
    return median;
  }

  private static Cost readInNewJvm(Path file) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@src/dist/lib/jvm.options",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    double[] figures = child.inputReader(UTF_8).lines().mapToDouble(Double::parseDouble).toArray();
    if (child.waitFor() != 0) {
      throw new IOException("reading " + file + " failed");
    }
    return new Cost(figures[0], figures[1], figures[2]);
  }

  private static Skeleton skeleton() {
    List<Channel> turns = List.of(Channel.Z_ROTATION, Channel.Y_ROTATION, Channel.X_ROTATION);
    List<Joint> joints = new ArrayList<>();
    joints.add(Joint.of("root", -1, Vec3.ZERO, List.of(Channel.values())));
    for (int j = 1; j < JOINTS; j++) {
      joints.add(Joint.of("vertebra" + j, j - 1, new Vec3(0, 1, 0), turns));
    }
    return Skeleton.of(joints);
  }

  /** Waves of random pace and size, so that the numbers differ in sign and length. */
  private static double[] angles(int frames, int seed) {
    int channels = 3 * JOINTS + 3;
    Random random = new Random(seed);
    double[] values = new double[frames * channels];
    for (int c = 0; c < channels; c++) {
      double pace = 0.02 + 0.1 * random.nextDouble();
      double size = 120 * random.nextDouble();
      for (int frame = 0; frame < frames; frame++) {
        values[frame * channels + c] = size * Math.sin(pace * frame + c);
      }
    }
    return values;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** Reads one file, and prints the fields of its {@link Cost}. */
  static final class Child {
    public static void main(String[] args) {
      Path file = Path.of(args[0]);
      ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = thread.getCurrentThreadAllocatedBytes();
      System.out.println(seconds(file));
      System.out.println(thread.getCurrentThreadAllocatedBytes() - before);
      double warm = Double.POSITIVE_INFINITY;
      for (int again = 0; again < 4; again++) {
        warm = Math.min(warm, seconds(file));
      }
      System.out.println(warm);
    }

    private static double seconds(Path file) {
      long start = System.nanoTime();
      int frames = Clips.isClip(file) ? Clips.read(file).frames() : Curves.read(file).samples();
      if (frames % (FRAMES / 10) != 0) {
        throw new IllegalStateException("read " + frames + " frames");
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }
}
