package io.warpfront.bench;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.Clips;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Prints the foot slide of halfway blends under the four schemes, as a Markdown table. The argument
 * is a folder with the CMU captures of subject 16; without it only the examples are measured.
 */
public final class FootSlide {
  /** Pairs of trials of subject 16: straight walks whose step counts are alike. */
  private static final List<String> ALIKE = List.of("21 22", "15 16", "31 47", "22 58");

  /** Straight walks whose step counts differ. */
  private static final List<String> UNLIKE = List.of("15 21", "16 22", "32 21", "32 58", "47 33");

  /** Walks that veer or turn by 90 degrees, some in opposite senses. */
  private static final List<String> TURNING =
      List.of("17 19", "15 17", "21 27", "11 25", "18 28", "20 30");

  private static final int MOST_LANDMARKS = 3;

  /** One pair, matched without and with landmarks. */
  private record Pair(ClipMatch free, ClipMatch guided) {}

  private FootSlide() {}

  /** Runs the benchmark, from the repository's root. */
  public static void main(String[] args) {
    System.out.println(
        "| Pairs | Cleanup | Inputs | Linear | Elastic, no warp | Warped | With landmarks |");
    System.out.println("|---|---|---|---|---|---|---|");
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
      if (args.length > 0) {
        print("CMU, like step counts", trials(matcher, Path.of(args[0]), ALIKE));
        print("CMU, unlike step counts", trials(matcher, Path.of(args[0]), UNLIKE));
        print("CMU, turns", trials(matcher, Path.of(args[0]), TURNING));
      }
      print("Walk and limp", List.of(pair(matcher, example("walk"), example("limp"))));
      print("Low and high step", List.of(pair(matcher, example("step-low"), example("step-high"))));
    }
  }

  /** All the real pairs that are measured. */
  public static List<List<Clip>> realPairs(Path folder) {
    return Stream.of(ALIKE, UNLIKE, TURNING)
        .flatMap(List::stream)
        .map(two -> read(folder, two))
        .toList();
  }

  private static List<Clip> read(Path folder, String trials) {
    return Stream.of(trials.split(" "))
        .map(n -> Clips.read(folder.resolve("16_" + n + ".amc")))
        .toList();
  }

  private static Clip example(String name) {
    return Clips.read(Path.of("examples", name + ".bvh"));
  }

  private static List<Pair> trials(Matcher matcher, Path folder, List<String> numbers) {
    List<Pair> pairs = new ArrayList<>();
    for (String two : numbers) {
      List<Clip> clips = read(folder, two);
      pairs.add(pair(matcher, clips.get(0), clips.get(1)));
    }
    return pairs;
  }

  private static Pair pair(Matcher matcher, Clip a, Clip b) {
    int passes = Math.min(gait(a).kneePasses().size(), gait(b).kneePasses().size());
    ClipOptions guided = ClipOptions.defaults().withAutoLandmarks(Math.min(MOST_LANDMARKS, passes));
    return new Pair(
        ClipMatch.of(matcher, a, b), ClipMatch.of(matcher, a, b, guided, MatchOptions.defaults()));
  }

  private static void print(String title, List<Pair> pairs) {
    for (boolean cleanup : new boolean[] {false, true}) {
      BlendOptions options = BlendOptions.defaults().withCleanup(cleanup);
      List<ToDoubleFunction<Pair>> columns =
          List.of(
              pair -> (slide(pair.free.a().clip()) + slide(pair.free.b().clip())) / 2,
              pair -> slide(pair.free.blend(options.withScheme(Scheme.LINEAR))),
              pair -> slide(pair.free.blend(options.withScheme(Scheme.UNWARPED))),
              pair -> slide(pair.free.blend(options)),
              pair -> slide(pair.guided.blend(options)));
      System.out.print(cleanup ? "| | on |" : "| " + title + " | off |");
      for (ToDoubleFunction<Pair> column : columns) {
        double mean = pairs.stream().mapToDouble(column).average().orElseThrow();
        System.out.printf(Locale.ROOT, " %.3f |", mean);
      }
      System.out.println();
    }
  }

  private static double slide(Clip clip) {
    return gait(clip).footSlide();
  }

  private static Gait gait(Clip clip) {
    return Gait.of(Body.of(clip));
  }
}
