package io.warpfront.shape.internal.grid;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;

/**
 * How many segments each curve gets on the grid. The coarser curve is resampled if the rates
 * differ, which would use up the slope window, or if the lengths' ratio would use up most of it.
 * That ratio does not matter where parts of the curves may be left out.
 *
 * @param byLengths whether the lengths' ratio gave one of the numbers, which then suits no other
 *     pair
 */
public record GridSize(int n, int m, boolean byLengths, boolean cramped, Notes notes) {
  /** Rates closer than this ratio, such as 29.97 and 30, count as equal. */
  private static final double SAME_RATE = 1.01;

  /** Past this share of the window, the ratio of the lengths leaves the warp little room. */
  private static final double CRAMPED = 0.75;

  private static final double LEAST_RESAMPLED = 3.5;

  /** Rates further apart than this ratio are taken for a mistake, and not made equal. */
  private static final double MOST_DENSITY = 100;

  public static GridSize of(PreparedCurve a, PreparedCurve b, MatchOptions options) {
    int window = options.maxSlope();
    boolean inPart = options.gaps() || options.ends() == EndMode.FREE;
    NoteList notes = new NoteList();
    int n =
        atRateOf(
            b, a, inPart ? MOST_DENSITY * a.segments() : (double) window * b.segments(), notes);
    int m =
        atRateOf(
            a, b, inPart ? MOST_DENSITY * b.segments() : (double) window * a.segments(), notes);
    if (inPart) {
      return new GridSize(n, m, false, false, notes.all());
    }
    boolean byLengths = isTooCoarse(n, m, window) || isTooCoarse(m, n, window);
    if (isTooCoarse(n, m, window)) {
      n = spanning(a, m, window, notes);
    } else if (isTooCoarse(m, n, window)) {
      m = spanning(b, n, window, notes);
    }
    double ratio = (double) Math.max(n, m) / Math.min(n, m);
    boolean cramped = ratio > 1 && ratio > CRAMPED * window;
    if (cramped) {
      notes.accept(
          Note.format(
              "%s against %s samples leaves the warp little room within slopes of 1/%s to %s;"
                  + " consider a wider %s",
              n + 1, m + 1, window, window, Setting.MAX_SLOPE));
    }
    return new GridSize(n, m, byLengths, cramped, notes.all());
  }

  /**
   * A warp needs room to run at least twice as fast as the uniform one, or the distance grows with
   * the sampling. A window that is narrower than that by itself only has to span the ratio.
   */
  private static boolean isTooCoarse(int coarse, int fine, int window) {
    double ratio = (double) fine / coarse;
    return ratio > Math.min(window, Math.max(LEAST_RESAMPLED, window / 2.0));
  }

  /** The segments of a curve at the other's rate, if that is higher and they are not too many. */
  private static int atRateOf(
      PreparedCurve other, PreparedCurve curve, double most, NoteSink notes) {
    double rate = curve.rate().orElse(Double.NaN);
    double target = other.rate().orElse(Double.NaN);
    double segments = Math.rint(curve.segments() * target / rate);
    if (target / rate > SAME_RATE && segments > curve.segments() && segments <= most) {
      notes.accept(
          Wording.format(
              "%s was resampled from %s to %s frames a second for the match; positions still count"
                  + " its own frames",
              curve.name(), Math.rint(rate * 100) / 100, Math.rint(target * 100) / 100));
      return Math.toIntExact((long) segments);
    }
    return curve.segments();
  }

  /** Prefers a whole factor, which keeps every corner of the polygon. */
  private static int spanning(PreparedCurve coarse, int fine, int window, NoteSink notes) {
    int factor = Math.round((float) fine / coarse.segments());
    int segments = window == 1 ? fine : factor * coarse.segments();
    notes.accept(
        Wording.format(
            "%s was resampled from %s to %s samples, because slopes of up to %s leave it too little"
                + " room against %s; positions still count its own frames",
            coarse.name(), coarse.segments() + 1, segments + 1, window, fine + 1));
    return segments;
  }
}
