package io.warpfront.shape.internal.grid;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Checks the user's landmarks, in the user's own frames. */
public final class LandmarkChecks {
  /** A message names no more than this many. */
  private static final int NAMED = 8;

  private LandmarkChecks() {}

  /** The options' landmarks, each with the bound that holds for it. */
  static List<Landmark> checked(MatchOptions options, Timeline a, Timeline b) {
    List<Landmark> outside =
        options.landmarks().stream()
            .filter(mark -> !covers(a, mark.a()) || !covers(b, mark.b()))
            .toList();
    if (!outside.isEmpty()) {
      throw new InputException(
          Wording.format(
              "%s %s outside the frames being matched: %s to %s in A, and %s to %s in B",
              name(outside, Landmark::toString),
              outside.size() == 1 ? "lies" : "lie",
              a.first(),
              a.last(),
              b.first(),
              b.last()));
    }
    return options.landmarks().stream()
        .map(mark -> mark.isHard() ? mark : mark.withBound(options.within()))
        .toList();
  }

  private static boolean covers(Timeline timeline, double frame) {
    return frame >= timeline.first() && frame <= timeline.last();
  }

  static Notes notes(List<Landmark> landmarks, MatchOptions options, Timeline a, Timeline b) {
    NoteList notes = new NoteList();
    List<Landmark> crossing =
        options.closed() ? crossingAround(landmarks, a, b) : crossing(landmarks, false);
    if (!crossing.isEmpty()) {
      notes.accept(
          name(crossing, Landmark::toString)
              + " cross: they come in another order in B than in A, so no warp meets them all");
    }
    if (options.lambda().orElse(1) == 0 && landmarks.stream().anyMatch(mark -> !mark.isHard())) {
      notes.accept("with lambda 0, a landmark without a hard bound has no effect");
    }
    return notes.all();
  }

  /** Going once around A in order, the positions in B may fall back once only. */
  private static List<Landmark> crossingAround(List<Landmark> landmarks, Timeline a, Timeline b) {
    List<Landmark> wrapped =
        landmarks.stream()
            .map(
                mark ->
                    Landmark.of(
                        mark.a() == a.last() ? a.first() : mark.a(),
                        mark.b() == b.last() ? b.first() : mark.b()))
            .toList();
    return crossing(wrapped, true);
  }

  /** The landmarks that come in another order in B than in A. */
  public static List<Landmark> crossing(List<Landmark> landmarks, boolean closed) {
    List<Landmark> sorted = new ArrayList<>(landmarks);
    sorted.sort(comparingDouble(Landmark::a).thenComparingDouble(Landmark::b));
    List<Landmark> involved = new ArrayList<>();
    for (int k = 0; k < (closed ? sorted.size() : sorted.size() - 1); k++) {
      Landmark next = sorted.get((k + 1) % sorted.size());
      if (next.b() < sorted.get(k).b()) {
        involved.addAll(List.of(sorted.get(k), next));
      }
    }
    return closed && involved.size() <= 2 ? List.of() : involved.stream().distinct().toList();
  }

  static String nameWithBounds(List<Landmark> landmarks) {
    return name(
        landmarks,
        mark ->
            mark.isHard()
                ? Wording.format("%s (within %s)", mark, mark.within())
                : mark.toString());
  }

  private static String name(List<Landmark> landmarks, Function<Landmark, String> label) {
    return (landmarks.size() == 1 ? "landmark " : "landmarks ")
        + Wording.list(landmarks.stream().map(label).toList(), NAMED);
  }
}
