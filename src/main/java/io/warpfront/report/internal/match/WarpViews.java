package io.warpfront.report.internal.match;

import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.format.internal.Json;
import io.warpfront.report.internal.page.Base64Arrays;
import io.warpfront.report.internal.page.Thinning;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import io.warpfront.shape.internal.MatchResult;
import java.util.ArrayList;
import java.util.List;

/**
 * What lies under and below the plot of the warp: the similarity map and the energy, for the whole
 * match and, where that is too coarse to show a stride, for close-ups along the warp.
 */
public final class WarpViews {
  private static final int WHOLE_CELLS = 400;
  private static final int CLOSE_UP_CELLS = 120;
  private static final int CLOSE_UP_FRAMES = 600;
  private static final int MOST_CLOSE_UPS = 170;
  private static final int ENERGY_BINS = 120;

  private final Match match;
  private final Span a;
  private final Span b;
  private final EnergyProfile energy;

  public WarpViews(Match match) {
    this.match = match;
    this.a = Span.ofA(match);
    this.b = Span.ofB(match);
    this.energy = new EnergyProfile(MatchResult.behind(match));
  }

  /** The whole, then the close-ups in order. */
  public List<Json> views() {
    List<Json> views = new ArrayList<>(List.of(view(a, b, WHOLE_CELLS)));
    for (Stretch stretch : match.stretches()) {
      Warp warp = stretch.warp();
      int count = closeUps(Span.inA(warp));
      for (int k = 0; k < count; k++) {
        Span inA = Span.inA(warp).part(k, count);
        views.add(view(inA, new Span(warp.at(inA.from()), warp.at(inA.to())), CLOSE_UP_CELLS));
      }
    }
    return views;
  }

  public Notes notes() {
    NoteList notes = new NoteList();
    long frames = Math.round(Math.max(a.length(), b.length()) / WHOLE_CELLS);
    if (frames > 1) {
      notes.accept(
          "Thinned: a cell of the whole similarity map averages up to " + frames + " frames");
    }
    int stride = Thinning.stride(match.warp().size(), MatchData.MOST_NODES);
    if (stride > 1) {
      notes.accept("Thinned: the page holds 1 node in " + stride + " of the warp");
    }
    return notes.all();
  }

  private int closeUps(Span stretch) {
    boolean needed = a.length() > 3 * CLOSE_UP_FRAMES && !match.options().closed();
    double most = MOST_CLOSE_UPS * (stretch.length() / a.length());
    return needed ? (int) Math.max(1, Math.min(most, stretch.length() / CLOSE_UP_FRAMES)) : 0;
  }

  private Json view(Span inA, Span inB, int cells) {
    int columns = count(inA, cells);
    int rows = count(inB, cells);
    return new Json()
        .put("a", inA.ends())
        .put("b", inB.ends())
        .put("columns", columns)
        .put(
            "heat",
            Base64Arrays.bytes(
                SimilarityMap.map(MatchResult.behind(match), inA, columns, inB, rows)))
        .put("energy", Base64Arrays.doubles(energy.perFrame(inA, count(inA, ENERGY_BINS))));
  }

  private static int count(Span span, int most) {
    return (int) Math.max(1, Math.min(most, Math.rint(span.length())));
  }
}
