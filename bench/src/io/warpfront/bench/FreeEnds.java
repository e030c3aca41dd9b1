package io.warpfront.bench;

import io.warpfront.format.Clips;
import io.warpfront.library.Average;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.EndNotes;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Compares pinned and free ends on CMU walks and runs: how much of the warp is steep, and how much
 * the feet slide in blends and in a mean. The argument is the folder of captures.
 */
public final class FreeEnds {
  /** Three pairs of walks, and two of a walk with a run. */
  public static final List<String> PAIRS =
      List.of("16_22 16_32", "16_15 16_21", "16_47 16_17", "16_21 16_35", "02_01 09_01");

  /** Straight walks of one subject, which start at different points of the stride. */
  private static final List<String> WALKS =
      List.of("16_15", "16_16", "16_21", "16_22", "16_31", "16_32", "16_47", "16_58");

  private FreeEnds() {}

  /**
   * One pair's match, and its blend at weight 0.5.
   *
   * @param steep the share of the grid warp, in the time of both clips, at a slope of 4 or more
   *     either way
   * @param covered the share of its frames that is matched, of the clip for which that is greater
   */
  public record Figures(double steep, double covered, double inputSlide, double blendSlide) {}

  /** Prints two Markdown tables. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("Usage: bench/run FreeEnds FOLDER-OF-CMU-CAPTURES");
      System.exit(2);
    }
    Path folder = Path.of(args[0]);
    try (Matcher matcher = Matcher.create()) {
      System.out.println(
          "| Pair | Steep, pinned | Steep, free | Covered | Slide of inputs | Pinned blend | Free blend |");
      System.out.println("|---|---|---|---|---|---|---|");
      for (String pair : PAIRS) {
        Figures pinned = measure(matcher, folder, pair, EndMode.PINNED);
        Figures free = measure(matcher, folder, pair, EndMode.FREE);
        System.out.printf(
            Locale.ROOT,
            "| %s | %.0f%% | %.0f%% | %.0f%% | %.3f | %.3f | %.3f |%n",
            pair.replace(" ", ", "),
            100 * pinned.steep(),
            100 * free.steep(),
            100 * free.covered(),
            free.inputSlide(),
            pinned.blendSlide(),
            free.blendSlide());
      }
      System.out.println();
      printMeans(matcher, folder);
    }
  }

  /** Matches and blends two trials, whose names have a space between them. */
  public static Figures measure(Matcher matcher, Path folder, String trials, EndMode ends) {
    List<Clip> clips =
        Stream.of(trials.split(" ")).map(it -> Clips.read(folder.resolve(it + ".amc"))).toList();
    ClipMatch pair =
        ClipMatch.of(
            matcher,
            clips.get(0),
            clips.get(1),
            ClipOptions.defaults(),
            MatchOptions.defaults().withEnds(ends));
    Match match = pair.match();
    return new Figures(
        EndNotes.steepShare(match),
        Math.max(
            share(match.rangeA(), match.searchedA()), share(match.rangeB(), match.searchedB())),
        (slide(clips.get(0)) + slide(clips.get(1))) / 2,
        slide(pair.blend(BlendOptions.defaults())));
  }

  private static void printMeans(Matcher matcher, Path folder) {
    Library walks =
        Library.of(
            WALKS.stream()
                .map(it -> Item.of(it, Clips.read(folder.resolve(it + ".amc"))))
                .toList());
    System.out.println("| Ends of the mean | Frames | Steep | Mean score | Slide |");
    System.out.println("|---|---|---|---|---|");
    for (EndMode ends : EndMode.values()) {
      Average mean = walks.withMatchOptions(MatchOptions.defaults().withEnds(ends)).mean(matcher);
      Clip clip = mean.clip().orElseThrow();
      List<Match> matches = List.copyOf(mean.matches().values());
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.0f%% | %.2f | %.3f |%n",
          ends.name().toLowerCase(Locale.ROOT),
          clip.frames(),
          100 * matches.stream().mapToDouble(EndNotes::steepShare).average().orElseThrow(),
          matches.stream()
              .mapToDouble(match -> match.stretches().get(0).score())
              .average()
              .orElseThrow(),
          slide(clip));
    }
  }

  private static double share(FrameRange part, FrameRange whole) {
    return (double) (part.to() - part.from()) / (whole.to() - whole.from());
  }

  private static double slide(Clip clip) {
    return Gait.of(Body.of(clip)).footSlide();
  }
}
