package io.warpfront.library;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import io.warpfront.shape.internal.search.Searches;
import io.warpfront.shape.internal.stretch.StretchFinder;
import io.warpfront.shape.internal.stretch.StretchFinder.Occurrence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Finds the best stretches of many captures. Each capture offers its best. Taking the best offer
 * leaves the frames before and after it, which then offer theirs.
 */
final class InsideSearch {
  private final Job job;
  private final PreparedItem query;
  private final List<PreparedItem> captures;
  private final PriorityQueue<Offer> offers =
      new PriorityQueue<>(
          comparingDouble((Offer offer) -> offer.stretch().score())
              .thenComparing(offer -> offer.part().item().name())
              .thenComparingInt(offer -> offer.part().from()));

  /** Frames of a capture that no hit has taken. */
  private record Part(Item item, StretchFinder finder, int from, int to) {
    boolean isLongEnough() {
      return finder.fits(from, to);
    }

    FrameRange frames() {
      return new FrameRange(from, to);
    }

    List<Part> without(FrameRange taken) {
      return List.of(
          new Part(item, finder, from, taken.from() - 1),
          new Part(item, finder, taken.to() + 1, to));
    }
  }

  private record Offer(Part part, Occurrence stretch) {}

  InsideSearch(Job job, PreparedItems prepared) {
    this.job = job;
    this.query = prepared.queries().get(0);
    this.captures = prepared.members();
    if (query.curve().srv().length() == 0) {
      throw new InputException(query.name() + " never moves, so there is nothing to look for");
    }
  }

  static void checkOptions(Job job) {
    MatchOptions options = job.options();
    refuse(options.closed(), "closed curves", Setting.CLOSED);
    refuse(options.ignoreRotation(), "rotation", Setting.IGNORE_ROTATION);
    refuse(Double.isFinite(options.band()), "band", Setting.BAND);
    refuse(options.search() == SearchMode.FAST, "fast search", Setting.SEARCH);
    refuse(job.hasLandmarks(), "landmarks", job.landmarkSetting());
  }

  private static void refuse(boolean asked, String what, Setting setting) {
    if (asked) {
      throw new InputException(
          Note.of(
              "a search inside captures takes no ",
              what,
              ", since both ends of a hit are free; drop ",
              setting));
    }
  }

  Hits best(int top, double maxScore) {
    Progress progress = job.options().progress();
    // Without a number of hits, one in each capture is the guess.
    int expected = Math.min(top, maxScore < Double.POSITIVE_INFINITY ? captures.size() : top);
    double firstPass = (double) captures.size() / ((long) captures.size() + expected);
    collectOffers(wholeCaptures(), 1, Searches.part(progress, 0, firstPass));
    List<Hit> hits = new ArrayList<>();
    while (hits.size() < top && !offers.isEmpty()) {
      Offer offer = offers.remove();
      Part part = offer.part();
      Occurrence taken = part.finder().settled(offer.stretch(), part.frames());
      if (taken.score() <= maxScore) {
        hits.add(new Hit(part.item(), taken.frames(), taken.distance(), taken.score()));
      }
      // Settling may raise a score, so it is the offer that bounds what the other frames hold.
      if (hits.size() < top && Math.min(offer.stretch().score(), taken.score()) <= maxScore) {
        collectOffers(part.without(taken.frames()), taken.gain(), Progress.NONE);
      }
      progress.advanced(firstPass + (1 - firstPass) * Math.min(1, (double) hits.size() / expected));
    }
    progress.advanced(1);
    hits.sort(comparingDouble(Hit::score));
    return new Hits(job, hits);
  }

  private List<Part> wholeCaptures() {
    List<Part> parts = new ArrayList<>();
    for (PreparedItem capture : captures) {
      StretchFinder finder =
          new StretchFinder(job.searches(), query.curve(), capture.curve(), job.options());
      Part whole =
          new Part(capture.source().item(), finder, capture.frames().from(), capture.frames().to());
      if (whole.isLongEnough()) {
        parts.add(whole);
      } else {
        job.leaveOut(
            capture.name(), "it is too short to hold the query, even at the steepest slope");
      }
    }
    if (parts.isEmpty()) {
      throw job.tooFew(Note.of("there is no usable input"));
    }
    return parts;
  }

  private void collectOffers(List<Part> parts, double gain, Progress progress) {
    Workers.map(
            parts.stream().filter(Part::isLongEnough).toList(), part -> offer(part, gain), progress)
        .forEach(offer -> offer.ifPresent(offers::add));
  }

  private static Optional<Offer> offer(Part part, double gain) {
    return part.finder().best(part.frames(), gain).map(stretch -> new Offer(part, stretch));
  }
}
