package io.warpfront.bench;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.Clips;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Gait;
import io.warpfront.motion.Join;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints how smooth joins of CMU captures are, as a Markdown table. The first argument is the
 * folder of the captures. With a second, every join gets a line of its own.
 */
public final class Joins {
  /** Pairs of trials, by what is joined. */
  public static final Map<String, List<List<String>>> PAIRS = pairs();

  /**
   * A join against its inputs. Each number is a ratio to the worse input's.
   *
   * @param acceleration of the joint that accelerates most in the world
   * @param angular likewise of the joints' rotations
   * @param slide the foot slide
   */
  public record Ratios(double acceleration, double angular, double slide) {
    /** Measures a join of clips that share their rate and unit. */
    public static Ratios of(Join join) {
      Body result = Body.of(join.clip());
      Function<ToDoubleFunction<Body>, Double> ratio =
          measure ->
              measure.applyAsDouble(result)
                  / join.bodies().stream().mapToDouble(measure).max().orElseThrow();
      return new Ratios(
          ratio.apply(Joins::acceleration),
          ratio.apply(Joins::angularAcceleration),
          ratio.apply(body -> Gait.of(body).footSlide()));
    }
  }

  private Joins() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.out.println("| Joined | Pairs | Acceleration | Angular acceleration | Foot slide |");
    System.out.println("|---|---|---|---|---|");
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
      PAIRS.forEach(
          (kind, pairs) -> {
            List<Ratios> all = new ArrayList<>();
            for (List<String> pair : pairs) {
              Join join =
                  Join.of(
                      matcher,
                      pair.stream().map(n -> Clips.read(Path.of(args[0], n + ".amc"))).toList());
              all.add(Ratios.of(join));
              if (args.length > 1) {
                print(pair + " " + join.passages(), List.of(all.get(all.size() - 1)));
              }
            }
            print(kind, all);
          });
    }
  }

  private static void print(String name, List<Ratios> all) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f | %.2f | %.2f |%n",
        name,
        all.size(),
        all.stream().mapToDouble(Ratios::acceleration).max().orElseThrow(),
        all.stream().mapToDouble(Ratios::angular).max().orElseThrow(),
        all.stream().mapToDouble(Ratios::slide).max().orElseThrow());
  }

  private static Map<String, List<List<String>>> pairs() {
    String walks = "16_15 16_21 16_32 02_01";
    String runs = "16_35 16_36 16_45 09_01";
    Map<String, List<List<String>>> pairs = new LinkedHashMap<>();
    pairs.put("A walk to a run", product(walks, runs));
    pairs.put("A run to a walk", product(runs, walks));
    pairs.put("A walk to a turn", product(walks, "16_17 16_19 16_27 16_30"));
    return pairs;
  }

  private static List<List<String>> product(String first, String second) {
    return Stream.of(first.split(" "))
        .flatMap(a -> Stream.of(second.split(" ")).map(b -> List.of(a, b)))
        .toList();
  }

  private static double acceleration(Body body) {
    List<Pose> poses =
        IntStream.rangeClosed(body.firstFrame(), body.lastFrame())
            .mapToObj(body.clip()::pose)
            .toList();
    double most = 0;
    for (int k = 2; k < poses.size(); k++) {
      for (int j = 0; j < body.clip().skeleton().size(); j++) {
        Vec3 sum = poses.get(k).position(j).plus(poses.get(k - 2).position(j));
        most = Math.max(most, sum.minus(poses.get(k - 1).position(j).times(2)).length());
      }
    }
    return most;
  }

  private static double angularAcceleration(Body body) {
    Clip clip = body.clip();
    double most = 0;
    for (int j = 0; j < clip.skeleton().size(); j++) {
      Vec3 last = null;
      for (int frame = body.firstFrame(); frame < body.lastFrame(); frame++) {
        Vec3 step = clip.rotation(frame, j).inverse().times(clip.rotation(frame + 1, j)).vector();
        most = last == null ? most : Math.max(most, step.minus(last).length());
        last = step;
      }
    }
    return most;
  }
}
