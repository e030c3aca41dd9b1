package io.warpfront.bench;

import io.warpfront.curve.Warp;
import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.ClipMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.Stretch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/**
 * Measures {@code match --gaps} on CMU's long captures: against edited copies, whose true warp is
 * known, and against takes of other activities. The argument is the folder of captures.
 */
public final class GapAccuracy {
  private static final List<String> EXERCISES = List.of("13_29", "14_06", "14_14", "14_20");

  /** Climbing, boxing, kicks, and walking about with sitting down. */
  private static final List<String> OTHERS = List.of("01_03", "14_02", "86_01", "86_09");

  private static final int CUT = 600;
  private static final int INSERT = 900;
  private static final int NEAR = 2;

  /** The σ of the noise on every joint of a copy, in degrees. */
  private static final double NOISE = 0.5;

  private static final MatchOptions GAPS = MatchOptions.defaults().withGaps(true);

  private final Path folder;

  /**
   * How an edited copy was matched.
   *
   * @param near the share of its shared frames that are matched to within two frames of the truth
   * @param insert the share of its inserted frames that are matched
   */
  public record Recovery(int stretches, double near, double insert) {}

  /** Takes the folder of captures. */
  public GapAccuracy(Path folder) {
    this.folder = folder;
  }

  /** Prints two Markdown tables. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("Usage: bench/run GapAccuracy FOLDER-OF-CMU-CAPTURES");
      System.exit(2);
    }
    GapAccuracy bench = new GapAccuracy(Path.of(args[0]));
    try (Matcher matcher = Matcher.create()) {
      bench.printEdited(matcher);
      System.out.println();
      bench.printUnrelated(matcher);
    }
  }

  private void printEdited(Matcher matcher) {
    System.out.println("| Capture | Insert | Stretches | Within 2 frames | Insert matched |");
    System.out.println("|---|---|---|---|---|");
    for (int k = 0; k < EXERCISES.size(); k++) {
      List<String> two = List.of(EXERCISES.get(k), OTHERS.get(k));
      for (int side = 0; side < 2; side++) {
        Recovery found = edited(matcher, two.get(side), two.get(1 - side));
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %d | %.1f%% | %.1f%% |%n",
            two.get(side),
            two.get(1 - side),
            found.stretches(),
            100 * found.near(),
            100 * found.insert());
      }
    }
  }

  private void printUnrelated(Matcher matcher) {
    System.out.println(
        "| Skip cost | Frames matched, mean | Most | Pairs with no stretch | Lowest score |");
    System.out.println("|---|---|---|---|---|");
    for (double skipCost : new double[] {0.7, 0.6, 0.5}) {
      MatchOptions options = GAPS.withSkipCost(skipCost).withRefine(false);
      List<Match> matches = new ArrayList<>();
      for (String exercise : EXERCISES) {
        OTHERS.forEach(other -> matches.add(match(matcher, read(exercise), read(other), options)));
      }
      DoubleSummaryStatistics shares =
          matches.stream().mapToDouble(GapAccuracy::matchedShare).summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "| %.1f | %.0f%% | %.0f%% | %d of %d | %.2f |%n",
          skipCost,
          100 * shares.getAverage(),
          100 * shares.getMax(),
          matches.stream().filter(match -> match.stretches().isEmpty()).count(),
          matches.size(),
          matches.stream()
              .flatMap(match -> match.stretches().stream())
              .mapToDouble(Stretch::score)
              .min()
              .orElse(Double.NaN));
    }
  }

  /**
   * Matches a capture with a noisy copy that plays at 0.7 to 1.3 times the speed. The copy lacks
   * 600 frames from a quarter of the way on, and has 900 frames of another capture at two thirds.
   */
  public Recovery edited(Matcher matcher, String trial, String other) {
    Clip original = read(trial);
    int last = original.frames() - 1;
    DoubleUnaryOperator sway = t -> last * (t + 0.3 * Math.sin(4 * Math.PI * t) / (4 * Math.PI));
    Clip copy = InsideAccuracy.retimed(original, last + 1, sway, NOISE);
    Clip foreign = InsideAccuracy.retimed(read(other), INSERT, t -> 1500 + t * (INSERT - 1), NOISE);
    int cutAt = last / 4;
    int insertAt = 2 * last / 3 - CUT;
    ClipBuilder edited = new ClipBuilder(original.skeleton(), last + 1 - CUT + INSERT);
    double[] truth = new double[last + 1 - CUT + INSERT];
    for (int frame = 0; frame < truth.length; frame++) {
      boolean inserted = frame >= insertAt && frame < insertAt + INSERT;
      int source =
          inserted
              ? frame - insertAt
              : frame + (frame >= cutAt ? CUT : 0) - (frame >= insertAt ? INSERT : 0);
      truth[frame] = inserted ? Double.NaN : sway.applyAsDouble((double) source / last);
      for (int joint = 0; joint < original.skeleton().size(); joint++) {
        edited.setRotation(frame, joint, (inserted ? foreign : copy).rotation(source, joint));
        edited.setOffset(frame, joint, copy.offset(source, joint));
      }
    }
    return recovery(match(matcher, original, edited.build(original.rate()), GAPS), truth);
  }

  private static Recovery recovery(Match match, double[] truth) {
    double near = 0;
    double inserted = 0;
    for (Stretch stretch : match.stretches()) {
      Warp back = stretch.warp().inverse();
      for (int frame = stretch.rangeB().from(); frame <= stretch.rangeB().to(); frame++) {
        near += Math.abs(back.at(frame) - truth[frame]) <= NEAR ? 1 : 0;
        inserted += Double.isNaN(truth[frame]) ? 1 : 0;
      }
    }
    return new Recovery(
        match.stretches().size(), near / (truth.length - INSERT), inserted / INSERT);
  }

  /** Of both takes' frames together. */
  private static double matchedShare(Match match) {
    double matched =
        match.stretches().stream().mapToInt(it -> frames(it.rangeA()) + frames(it.rangeB())).sum();
    return matched / (frames(match.searchedA()) + frames(match.searchedB()));
  }

  private static int frames(FrameRange range) {
    return range.to() - range.from() + 1;
  }

  private static Match match(Matcher matcher, Clip a, Clip b, MatchOptions options) {
    return ClipMatch.of(matcher, a, b, ClipOptions.defaults(), options).match();
  }

  private Clip read(String trial) {
    return Clips.read(folder.resolve(trial + ".amc"));
  }
}
