package io.warpfront.bench;

import io.warpfront.curve.Warp;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.Clips;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Measures how well the matcher finds a gait event that it is not told about. It matches single
 * strides of different CMU subjects, with extra frames before A's and after B's, and sees where the
 * moment lands at which the right ankle passes the left. The argument is the folder of captures.
 */
public final class StrideAlignment {
  private static final List<String> WALKS =
      List.of("02_01", "02_02", "05_01", "07_05", "16_15", "16_21", "29_01", "35_01", "49_01");
  private static final int EXTRA = 25;

  /** From one pass of the left knee to the next, with the ankles' pass between them. */
  private record Stride(String subject, Clip clip, int from, int to, double event) {}

  /**
   * Mean misses, in frames of B at 120 a second, under a uniform stretch, the grid warp and the
   * refined one.
   */
  public record Misses(int pairs, double uniform, double grid, double refined) {}

  private final List<Stride> strides = new ArrayList<>();

  /** Reads the walks. */
  public StrideAlignment(Path folder) {
    for (String walk : WALKS) {
      Clip clip = Clips.read(folder.resolve(walk + ".amc"));
      List<Double> passes =
          Gait.of(Body.of(clip)).kneePasses().stream().filter(frame -> frame >= EXTRA).toList();
      int from = (int) Math.round(passes.get(0));
      int to = (int) Math.round(passes.get(1));
      strides.add(new Stride(walk.substring(0, 2), clip, from, to, anklePass(clip, from)));
    }
  }

  /** Prints the misses under several ways of cleaning, as a Markdown table. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("Usage: bench/run StrideAlignment FOLDER-OF-CMU-CAPTURES");
      System.exit(2);
    }
    StrideAlignment bench = new StrideAlignment(Path.of(args[0]));
    ClipOptions usual = ClipOptions.defaults();
    MatchOptions raw = MatchOptions.defaults().withSmoothingMillis(0);
    ClipOptions euler = usual.withCoordinates(ClipOptions.Coordinates.EULER);
    System.out.println("| Matched on | Pairs | Uniform stretch | Grid warp | Refined warp |");
    System.out.println("|---|---|---|---|---|");
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
      print("All joints, unsmoothed", bench.measure(matcher, usual.withJoints("*", 1), raw, 1));
      print("Default joints, unsmoothed", bench.measure(matcher, usual, raw, 1));
      MatchOptions plain = MatchOptions.defaults();
      print("The defaults", bench.measure(matcher, usual, plain, 1));
      print("The defaults, Euler angles", bench.measure(matcher, euler, plain, 1));
      ClipOptions limbs = usual.withCoordinates(ClipOptions.Coordinates.LIMBS);
      print("The defaults, limb directions", bench.measure(matcher, limbs, plain, 1));
      print("The defaults, thinned to 60 fps", bench.measure(matcher, usual, plain, 2));
      print("The defaults, thinned to 30 fps", bench.measure(matcher, usual, plain, 4));
    }
  }

  /** The misses over all ordered pairs of walks by different subjects, on every step-th frame. */
  public Misses measure(Matcher matcher, ClipOptions clipOptions, MatchOptions options, int step) {
    int pairs = 0;
    double[] sums = new double[3];
    for (Stride a : strides) {
      for (Stride b : strides.stream().filter(other -> !other.subject.equals(a.subject)).toList()) {
        MatchOptions cropped =
            options
                .withRangeA((a.from - EXTRA) / step, a.to / step)
                .withRangeB(b.from / step, (b.to + EXTRA) / step);
        Match match =
            ClipMatch.of(matcher, thin(a.clip, step), thin(b.clip, step), clipOptions, cropped)
                .match();
        Warp uniform =
            Warp.of(
                new double[] {match.rangeA().from(), match.rangeA().to()},
                new double[] {match.rangeB().from(), match.rangeB().to()});
        List<Warp> warps = List.of(uniform, match.gridWarp(), match.warp());
        for (int k = 0; k < sums.length; k++) {
          sums[k] += Math.abs(step * warps.get(k).at(a.event / step) - b.event);
        }
        pairs++;
      }
    }
    return new Misses(pairs, sums[0] / pairs, sums[1] / pairs, sums[2] / pairs);
  }

  private static Clip thin(Clip clip, int step) {
    int columns = clip.skeleton().columns();
    double[] values = new double[(clip.frames() + step - 1) / step * columns];
    Arrays.setAll(values, k -> clip.value(k / columns * step, k % columns));
    return Clip.wrap(clip.skeleton(), values, clip.rate() / step);
  }

  private static void print(String title, Misses misses) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.1f | %.2f | %.2f |%n",
        title,
        misses.pairs,
        misses.uniform,
        misses.grid,
        misses.refined);
  }

  private static double anklePass(Clip clip, int from) {
    int frame = from;
    while (!(ankleLead(clip, frame) < 0 && ankleLead(clip, frame + 1) >= 0)) {
      frame++;
    }
    return frame + ankleLead(clip, frame) / (ankleLead(clip, frame) - ankleLead(clip, frame + 1));
  }

  /** How far the right ankle is ahead of the left. An ASF bone's far end is its child's joint. */
  private static double ankleLead(Clip clip, int frame) {
    Pose pose = clip.pose(frame);
    Vec3 forward = pose.orientation(0).apply(new Vec3(0, 0, 1));
    Vec3 lead =
        pose.position(clip.skeleton().indexOf("rfoot").orElseThrow())
            .minus(pose.position(clip.skeleton().indexOf("lfoot").orElseThrow()));
    return lead.x() * forward.x() + lead.z() * forward.z();
  }
}
