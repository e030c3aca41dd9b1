package io.warpfront.shape.internal;

import io.warpfront.curve.Note;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Engine;
import io.warpfront.engine.internal.Phases;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.internal.GridSearch.Part;
import io.warpfront.shape.internal.grid.GridPair;
import io.warpfront.shape.internal.grid.PreparedCurve;
import io.warpfront.shape.internal.refine.HardBound;
import io.warpfront.shape.internal.refine.Refiner;
import io.warpfront.shape.internal.refine.Refiner.Refined;
import io.warpfront.shape.internal.search.Searches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The steps of one match: the grid search, its verification, and refinement. */
final class MatchSteps {
  private record Searched(GridPair pair, Searches searches, GridSearch found) {}

  private MatchSteps() {}

  /** Matches curves that were prepared with these options. */
  static MatchResult match(Engine engine, PreparedCurve a, PreparedCurve b, MatchOptions options) {
    if (options.ends() == EndMode.AUTO) {
      EndMode ends =
          options.gaps() ? EndMode.FREE : AutomaticEnds.of(a, b, options, new Searches(engine));
      Searched first = search(engine, a, b, options.withEnds(ends));
      return finish(
          ends == EndMode.PINNED
                  || options.gaps()
                  || AutomaticEnds.sharesEnough(first.pair, first.found)
              ? first
              : search(engine, a, b, options.withEnds(EndMode.PINNED)));
    }
    return finish(search(engine, a, b, options));
  }

  private static Searched search(
      Engine engine, PreparedCurve a, PreparedCurve b, MatchOptions options) {
    Phases.begin(options.progress(), "Matching");
    GridPair pair = new GridPair(a, b, options);
    Searches searches = new Searches(engine);
    Progress progress = Searches.part(options.progress(), 0, searchShare(options));
    return new Searched(pair, searches, GridSearch.of(pair, searches, progress));
  }

  private static double searchShare(MatchOptions options) {
    return !options.verify() ? 1 : options.search() == SearchMode.FAST ? 0.1 : 0.5;
  }

  private static MatchResult finish(Searched searched) {
    GridPair pair = searched.pair;
    Searches searches = searched.searches;
    GridSearch found = searched.found;
    MatchOptions options = pair.options();
    OptionalDouble verified = OptionalDouble.empty();
    if (options.verify()) {
      Progress rest = Searches.part(options.progress(), searchShare(options), 1);
      verified = OptionalDouble.of(Verification.energy(found, searches.execution().device(), rest));
    }
    NoteList notes = new NoteList(pair.notes());
    notes.acceptAll(searches.notes());
    List<Warp> warps = new ArrayList<>();
    List<Refined> refined = new ArrayList<>();
    for (Part part : found.stretches()) {
      Warp warp = part.solution().warp();
      if (part.solution().touchesBand()) {
        notes.accept(
            Note.format(
                "the warp touches the band of %s frames; a wider %s may give a better match",
                options.band(), Setting.BAND));
      }
      if (options.refine()) {
        refined.add(refine(pair, part));
        warp = refined.get(refined.size() - 1).warp();
      } else {
        notes.acceptAll(pair.widened(HardBound.missed(part.problem(), warp)));
      }
      warps.add(part.toWhole().apply(warp));
    }
    Optional<Refined> refinement = refined.stream().reduce(Refined::plus);
    return new MatchResult(
        pair, found, warps, refinement, verified, searches.execution(), notes.all());
  }

  private static Refined refine(GridPair pair, Part part) {
    Refiner refiner = new Refiner(part.problem(), part.solution());
    if (!refiner.canMeetBounds()) {
      throw pair.impossible(HardBound.missed(part.problem(), part.solution().warp()));
    }
    return refiner.refine(pair.options());
  }
}
