package io.warpfront.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.format.Jvm;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.testing.Ezc3d;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an hour of 50 markers at 200 frames a second, and a tenth of that, each in a new JVM, and
 * the hour with ezc3d. Then it gives damaged copies to the command line in a heap of 256 MiB.
 */
public final class C3dReading {
  private static final int MARKERS = 50;
  private static final int HOUR = 200 * 3600;

  private C3dReading() {}

  /** Runs the benchmark from the repository's root, after {@code bin/install-ezc3d}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Files.createTempFile("warpfront-hour", ".c3d");
    try {
      double tenth = writeAndRead(file, HOUR / 10);
      double whole = writeAndRead(file, HOUR);
      print("ten times the frames: %.1f times the time", whole / tenth);
      String[] theirs = Ezc3d.run("time", file).get(0).split(" ", -1);
      double seconds = Double.parseDouble(theirs[1]);
      print("ezc3d: %s frames in %.2f s, %.1f times our time", theirs[0], seconds, seconds / whole);
      refuse("whole, but too large", file);
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.truncate(channel.size() / 2 + 3);
        refuse("cut off", file);
        channel.write(ByteBuffer.wrap(new byte[] {-1, -1}), 4);
        refuse("65,535 analog samples", file);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static double writeAndRead(Path file, int frames)
      throws IOException, InterruptedException {
    float[] values = new float[3 * MARKERS * frames];
    for (int k = 0; k < values.length; k++) {
      values[k] = 1 + k % 9973 / 7f;
    }
    List<Signal> markers =
        IntStream.range(0, MARKERS).mapToObj(m -> Signal.marker("M" + m, "mm")).toList();
    Recordings.write(Recording.wrap(markers, values).withRate(200), file);
    double seconds =
        Double.parseDouble(java("-Xmx2g", Child.class.getName(), file.toString(), "" + frames));
    print("Warpfront: %d frames, %d MB, in %.2f s", frames, Files.size(file) / 1_000_000, seconds);
    return seconds;
  }

  private static void refuse(String damage, Path file) throws IOException, InterruptedException {
    long start = System.nanoTime();
    String error = java("-Xmx256m", "io.warpfront.cli.Main", "info", file.toString());
    print(
        "%s: %.2f s, %s",
        damage, (System.nanoTime() - start) / 1e9, error.replace(file.toString(), "FILE"));
  }

  private static String java(String... arguments) throws IOException, InterruptedException {
    Process child =
        Jvm.running(Stream.concat(Stream.of("-XX:+UseSerialGC"), Stream.of(arguments)).toArray())
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8).strip();
    child.waitFor();
    return output;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** Reads one file, checks its frames, and prints the seconds. */
  static final class Child {
    public static void main(String[] args) {
      long start = System.nanoTime();
      int frames = Recordings.read(Path.of(args[0])).frames();
      System.out.println(
          frames == Integer.parseInt(args[1]) ? (System.nanoTime() - start) / 1e9 : Double.NaN);
    }
  }
}
