package io.warpfront.bench;

import io.warpfront.format.Clips;
import io.warpfront.motion.Anatomy;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import io.warpfront.motion.JointSpace;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Matches and blends every pair of some humanoids with default options, and measures how well the
 * blend of weight 1 keeps B's posture, and how much blends of walks across rigs slide. The
 * arguments are the folder of public data and, optionally, the most seconds of each clip to use.
 */
public final class CrossRig {
  /** The joints of each leg and arm, in threes. */
  public static final List<String> PARTS =
      Stream.of("left ", "right ")
          .flatMap(
              side ->
                  Stream.of("hip", "knee", "ankle", "shoulder", "elbow", "wrist").map(side::concat))
          .toList();

  private static final List<String> WALKS =
      List.of(
          "cmu/02_01.amc",
          "cmu/16_15.amc",
          "bvh/motionbuilder-walk.bvh",
          "bvh/pymo-walk.bvh",
          "bvh/walking-sfu.bvh",
          "bvh/biovision-tabs.bvh");

  private CrossRig() {}

  /** Prints a line for each pair, and the worst. */
  public static void main(String[] args) throws IOException {
    if (args.length < 1) {
      System.err.println("Usage: bench/run CrossRig DATA-FOLDER [SECONDS]");
      System.exit(2);
    }
    List<Clip> all = read(Path.of(args[0]));
    double seconds = args.length > 1 ? Double.parseDouble(args[1]) : Double.POSITIVE_INFINITY;
    DoubleSummaryStatistics misses = new DoubleSummaryStatistics();
    try (Matcher matcher = Matcher.create()) {
      for (int k = 0; k < all.size(); k++) {
        for (int other = k + 1; other < all.size(); other++) {
          // Each rig is A in half of its pairs.
          Clip a = all.get((k + other) % 2 == 0 ? k : other);
          Clip b = all.get((k + other) % 2 == 0 ? other : k);
          ClipMatch pair = match(matcher, a, b, seconds);
          pair.blend(BlendOptions.defaults());
          double miss = miss(pair);
          misses.accept(miss);
          System.out.printf(
              Locale.ROOT,
              "%s, %s: %s, %.2f%n",
              name(a),
              name(b),
              pair.space().coordinates(),
              miss);
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d pairs; degrees RMS at weight 1: mean %.2f, worst %.2f%n",
        misses.getCount(),
        misses.getAverage(),
        misses.getMax());
    printSlides(Path.of(args[0]));
  }

  /** Halfway blends of walks on different rigs, by how much their numbers of strides differ. */
  private static void printSlides(Path folder) {
    List<Clip> walks = WALKS.stream().map(file -> Clips.read(folder.resolve(file))).toList();
    // Pairs, slide of the inputs, slide of the blend, and blends above the worse input.
    double[][] sums = new double[2][4];
    try (Matcher matcher = Matcher.create()) {
      for (Clip a : walks) {
        for (Clip b : walks) {
          if (JointSpace.of(List.of(Body.of(a), Body.of(b)), ClipOptions.defaults()).coordinates()
              == ClipOptions.Coordinates.LIMBS) {
            double ratio = gait(a).kneePasses().size() / (double) gait(b).kneePasses().size();
            double slide =
                gait(ClipMatch.of(matcher, a, b).blend(BlendOptions.defaults())).footSlide();
            double[] row = sums[ratio > 2 || ratio < 0.5 ? 1 : 0];
            row[0]++;
            row[1] += (gait(a).footSlide() + gait(b).footSlide()) / 2;
            row[2] += slide;
            row[3] += slide > Math.max(gait(a).footSlide(), gait(b).footSlide()) ? 1 : 0;
          }
        }
      }
    }
    System.out.println("| Numbers of strides | Pairs | Inputs | Blends | Above the worse input |");
    System.out.println("|---|---|---|---|---|");
    for (int k = 0; k < sums.length; k++) {
      double[] row = sums[k];
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.3f | %.3f | %.0f |%n",
          k == 0 ? "Within a factor of 2" : "Further apart",
          row[0],
          row[1] / row[0],
          row[2] / row[0],
          row[3]);
    }
  }

  private static Gait gait(Clip clip) {
    return Gait.of(Body.of(clip));
  }

  /** The humanoids among the BVH files, and one CMU capture. */
  public static List<Clip> read(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("bvh"))) {
      return Stream.concat(files.sorted(), Stream.of(folder.resolve("cmu/02_01.amc")))
          .map(Clips::read)
          .filter(clip -> Body.of(clip).hasLegs())
          .toList();
    }
  }

  /** Matches the first seconds of two clips. */
  public static ClipMatch match(Matcher matcher, Clip a, Clip b, double seconds) {
    MatchOptions options =
        MatchOptions.defaults().withRangeA(0, last(a, seconds)).withRangeB(0, last(b, seconds));
    return ClipMatch.of(matcher, a, b, ClipOptions.defaults(), options);
  }

  /**
   * The root mean square, in degrees, by which the 28 angles between the eight bones of the arms
   * and legs differ between B and the blend of weight 1.
   */
  public static double miss(ClipMatch pair) {
    Clip blend = pair.blend(BlendOptions.defaults().withWeight(1));
    Clip own = pair.b().clip();
    // A blend of loops is stretched to a whole number of frames, so that it closes.
    double step =
        Body.of(blend).isLoop()
            ? (own.frames() - 1.0) / (blend.frames() - 1)
            : own.rate() / blend.rate();
    double squares = 0;
    int count = 0;
    for (int frame = 0; frame < blend.frames(); frame++) {
      double at = pair.match().rangeB().from() + frame * step;
      int before = Math.min((int) at, own.frames() - 2);
      List<Vec3> ours = bones(blend, frame, pair.a());
      List<Vec3> early = bones(own, before, pair.b());
      List<Vec3> late = bones(own, before + 1, pair.b());
      IntFunction<Vec3> theirs =
          k -> early.get(k).plus(late.get(k).minus(early.get(k)).times(at - before));
      for (int one = 0; one < ours.size(); one++) {
        for (int two = 0; two < one; two++, count++) {
          double miss =
              Rotation.between(ours.get(one), ours.get(two)).angle()
                  - Rotation.between(theirs.apply(one), theirs.apply(two)).angle();
          squares += miss * miss;
        }
      }
    }
    return Math.toDegrees(Math.sqrt(squares / count));
  }

  private static List<Vec3> bones(Clip clip, int frame, Body body) {
    Pose pose = clip.pose(frame);
    List<Vec3> places =
        PARTS.stream().map(Anatomy.of(body).parts()::get).map(pose::position).toList();
    return IntStream.range(0, PARTS.size())
        .filter(k -> k % 3 < 2)
        .mapToObj(k -> places.get(k + 1).minus(places.get(k)).direction())
        .toList();
  }

  private static int last(Clip one, double seconds) {
    return (int) Math.min(one.frames() - 1, seconds * one.rate());
  }

  private static Path name(Clip one) {
    return Path.of(one.name()).getFileName();
  }
}
