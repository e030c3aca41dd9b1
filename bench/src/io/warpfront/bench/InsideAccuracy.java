package io.warpfront.bench;

import io.warpfront.format.Clips;
import io.warpfront.library.Hit;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Measures how well a search inside captures finds a known stretch. Each query is 400 frames from a
 * random place in one of eight long CMU captures, played at an uneven speed, with noise on every
 * joint; all eight are searched. The argument is the folder of captures.
 */
public final class InsideAccuracy {
  private static final List<String> CAPTURES =
      List.of("14_02", "14_06", "01_03", "13_29", "14_14", "14_20", "86_01", "86_09");
  private static final int STRETCH = 400;
  private static final int QUERIES = 40;
  private static final int NEAR = 5;

  private final List<Item> captures;

  /** Reads the captures. */
  public InsideAccuracy(Path folder) {
    captures =
        CAPTURES.stream().map(it -> Item.of(it, Clips.read(folder.resolve(it + ".amc")))).toList();
  }

  /** Prints the misses as a Markdown table. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("Usage: bench/run InsideAccuracy FOLDER-OF-CMU-CAPTURES");
      System.exit(2);
    }
    InsideAccuracy bench = new InsideAccuracy(Path.of(args[0]));
    System.out.println("| Noise | Both ends within 5 frames | Median miss | Worst miss |");
    System.out.println("|---|---|---|---|");
    try (Matcher matcher = Matcher.create()) {
      for (double noise : new double[] {0, 0.5, 2}) {
        double[] misses = bench.misses(matcher, noise, QUERIES);
        System.out.printf(
            Locale.ROOT,
            "| %.1f° | %d of %d | %.0f | %.0f |%n",
            noise,
            Arrays.stream(misses).filter(miss -> miss <= NEAR).count(),
            QUERIES,
            misses[QUERIES / 2],
            misses[QUERIES - 1]);
      }
    }
  }

  /**
   * The frames by which each best hit's worse end misses, sorted; +∞ in the wrong capture.
   *
   * @param noise in degrees
   */
  public double[] misses(Matcher matcher, double noise, int queries) {
    Library library = Library.of(captures);
    Random random = new Random(7);
    double[] misses = new double[queries];
    for (int k = 0; k < queries; k++) {
      Item source = captures.get(k % captures.size());
      Clip clip = source.clip().orElseThrow();
      int from = random.nextInt(clip.frames() - STRETCH);
      int to = from + STRETCH - 1;
      double sway = random.nextDouble(0.3, 0.6) * (random.nextBoolean() ? 1 : -1);
      DoubleUnaryOperator timing =
          t -> from + (to - from) * (t + sway * Math.sin(3 * Math.PI * t) / (3 * Math.PI));
      Clip query = retimed(clip, random.nextInt(300, 550), timing, noise);
      Hit hit = library.inside(matcher, Item.of("query", query), 1).hits().get(0);
      misses[k] =
          hit.name().equals(source.name())
              ? Math.max(Math.abs(hit.frames().from() - from), Math.abs(hit.frames().to() - to))
              : Double.POSITIVE_INFINITY;
    }
    Arrays.sort(misses);
    return misses;
  }

  /**
   * A clip in another timing.
   *
   * @param timing from the share of the result that has played to the clip's frame
   * @param noise the σ, in degrees about each axis, of a random turn of each joint in each frame
   */
  public static Clip retimed(Clip clip, int frames, DoubleUnaryOperator timing, double noise) {
    Random random = new Random(frames);
    ClipBuilder result = new ClipBuilder(clip.skeleton(), frames);
    for (int frame = 0; frame < frames; frame++) {
      double time = timing.applyAsDouble(frame / (frames - 1.0));
      int before = Math.min(clip.frames() - 2, (int) time);
      for (int joint = 0; joint < clip.skeleton().size(); joint++) {
        Rotation start = clip.rotation(before, joint);
        Vec3 turn = start.inverse().times(clip.rotation(before + 1, joint)).vector();
        Vec3 shake = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Vec3 both = turn.times(time - before).plus(shake.times(Math.toRadians(noise)));
        result.setRotation(frame, joint, start.times(Rotation.of(both)));
        Vec3 place = clip.offset(before, joint);
        Vec3 shift = clip.offset(before + 1, joint).minus(place);
        result.setOffset(frame, joint, place.plus(shift.times(time - before)));
      }
    }
    return result.build(clip.rate());
  }
}
