package io.warpfront.shape.internal;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.internal.grid.LandmarkChecks;
import io.warpfront.shape.internal.math.Warps;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What the user should hear about a match's ends: pinned ones that bend it, or little shared. */
public final class EndNotes {
  /** A warp is steep where one curve runs at least this many times as fast as the other. */
  private static final int STEEP = 4;

  /** Warps between takes that start and stop together stay below this steep share. */
  static final double BENT = 0.1;

  /** Unrelated motions often agree for this share of the shorter one, at a corner of the grid. */
  private static final double CHANCE = 0.25;

  /** In long takes of different activities, some stretches reach scores down to about this. */
  private static final double LOOSE = 0.5;

  /** A skip cost at which few of those are matched. */
  private static final double STRICT = 0.6;

  private EndNotes() {}

  static Notes of(Match match) {
    MatchOptions options = match.options();

    if (match.stretches().isEmpty() || options.closed()) {
      return Notes.NONE;
    }
    if (options.gaps()) {
      return ifLoose(match);
    }
    if (options.ends() == EndMode.FREE) {
      return ifShort(match);
    }
    boolean explained = !LandmarkChecks.crossing(match.landmarks(), false).isEmpty();
    return explained ? Notes.NONE : ifBent(steepShare(match), "the warp");
  }

  /** The note, if any, on pinned warps with this steep share. */
  static Notes ifBent(double steepShare, String warps) {
    return steepShare < BENT
        ? Notes.NONE
        : Notes.of(
            Note.format(
                "in %s%% of %s one input runs at least %s times as fast as the other; if they do"
                    + " not start and stop together, use %s",
                Math.round(100 * steepShare), warps, STEEP, Setting.ENDS.with(EndMode.FREE)));
  }

  private static Notes ifShort(Match match) {
    double ofA = share(match.rangeA(), match.searchedA());
    double ofB = share(match.rangeB(), match.searchedB());
    return Math.max(ofA, ofB) >= CHANCE
        ? Notes.NONE
        : Notes.of(
            Note.format(
                "the shared stretch is only %s%% of A and %s%% of B, so the likeness may be chance",
                Wording.number(100 * ofA, 2), Wording.number(100 * ofB, 2)));
  }

  private static Notes ifLoose(Match match) {
    long loose = match.stretches().stream().filter(stretch -> stretch.score() > LOOSE).count();
    return loose == 0 || match.options().skipCost() <= STRICT
        ? Notes.NONE
        : Notes.of(
            Note.format(
                "%s a score above %s, which unrelated motions can reach too; %s keeps only closer likenesses",
                loose == 1 ? "one stretch has" : loose + " stretches have",
                LOOSE,
                Setting.SKIP_COST.with(STRICT)));
  }

  static double share(FrameRange part, FrameRange whole) {
    return (double) (part.to() - part.from()) / (whole.to() - whole.from());
  }

  /** The statement, with its remedy, for a match without stretches. */
  public static Note nothingShared(MatchOptions options) {
    return Note.format(
        "A and B share nothing: no stretch of them is alike enough to be matched; a higher %s%s"
            + " accepts a looser likeness",
        Setting.SKIP_COST, options.gaps() ? Note.of(" or a lower ", Setting.GAP_COST) : "");
  }

  /**
   * The share of the grid warp, counted in the time of both curves, that is steep. Curves without a
   * rate are taken to last equally long. What lies between two landmarks is their doing, and does
   * not count.
   */
  public static double steepShare(Match match) {
    return steepShare(match.gridWarp(), match.a(), match.b(), match.landmarks());
  }

  /** The same for a warp in frames, between the curves as they were matched. */
  static double steepShare(Warp warp, Curve a, Curve b, List<Landmark> landmarks) {
    double framesA = Warps.lastA(warp) - warp.a(0);
    double framesB = Warps.lastB(warp) - warp.b(0);
    boolean timed = a.rate().isPresent() && b.rate().isPresent();
    double secondsA = timed ? (a.samples() - 1) / a.rate().getAsDouble() : 1;
    double secondsB = timed ? (b.samples() - 1) / b.rate().getAsDouble() : 1;
    DoubleSummaryStatistics marks = landmarks.stream().mapToDouble(Landmark::a).summaryStatistics();
    double steep = 0;
    for (int node = 1; node < warp.size(); node++) {
      double inA = (warp.a(node) - warp.a(node - 1)) / framesA * secondsA;
      double inB = (warp.b(node) - warp.b(node - 1)) / framesB * secondsB;
      // Rates that count as equal may differ by a hundredth.
      boolean isSteep = Math.max(inA / inB, inB / inA) >= 0.98 * STEEP;
      boolean amongLandmarks = warp.a(node) > marks.getMin() && warp.a(node - 1) < marks.getMax();
      steep += isSteep && !amongLandmarks ? inA + inB : 0;
    }
    return steep / (secondsA + secondsB);
  }
}
