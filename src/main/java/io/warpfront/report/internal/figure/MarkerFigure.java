package io.warpfront.report.internal.figure;

import io.warpfront.format.internal.Json;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.internal.marker.BodySite;
import io.warpfront.recording.internal.marker.MarkerPaths;
import io.warpfront.recording.internal.marker.MarkerTrack;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A trial's markers as a figure: balls, joined by sticks between near markers that keep their
 * distance, and so probably lie on one limb.
 */
public final class MarkerFigure {
  /** In choosing sticks, a change of distance counts this many times as much as the distance. */
  private static final double STIFFNESS = 12;

  /** The markers, from the most central on, so that each comes after the one that it hangs from. */
  private final List<Integer> order = new ArrayList<>();

  private final List<Integer> parents = new ArrayList<>();
  private final List<String> names;

  /** The figure of a trial. Trials with the same markers can be played with it too. */
  public MarkerFigure(MarkerTrack track) {
    MarkerPaths paths = track.paths();
    this.names = paths.names();
    int[] frames = paths.someFrames();
    Vec3 centre = paths.centre(0, paths.all());
    int next =
        Collections.min(
            paths.all(), Comparator.comparingDouble(m -> paths.at(0, m).minus(centre).length()));
    double[] costs = new double[paths.size()];
    int[] nearest = new int[paths.size()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    Arrays.fill(nearest, -1);
    Set<Integer> waiting = new TreeSet<>(paths.all());
    // Prim's minimum spanning tree.
    while (waiting.remove(next)) {
      parents.add(nearest[next]);
      order.add(next);
      for (int marker : waiting) {
        double cost = cost(paths, frames, next, marker);
        nearest[marker] = cost < costs[marker] ? order.size() - 1 : nearest[marker];
        costs[marker] = Math.min(cost, costs[marker]);
      }
      next = waiting.stream().min(Comparator.comparingDouble(m -> costs[m])).orElse(-1);
    }
  }

  private static double cost(MarkerPaths paths, int[] frames, int one, int other) {
    double[] distances =
        IntStream.of(frames)
            .mapToDouble(f -> paths.at(f, one).minus(paths.at(f, other)).length())
            .toArray();
    double mean = Arrays.stream(distances).average().orElseThrow();
    return mean
        + STIFFNESS * Arrays.stream(distances).map(d -> Math.abs(d - mean)).average().orElseThrow();
  }

  public int size() {
    return order.size();
  }

  /** The figure, with the runs of frames in which each marker of a trial is missing. */
  public Json data(MarkerTrack track) {
    List<Json> points = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      int signal = track.signals().get(order.get(k));
      points.add(
          new Json()
              .put("parent", parents.get(k))
              .put("side", BodySite.halfOf(names.get(order.get(k)), names))
              .put("reach", 0)
              .put("name", track.trial().signals().get(signal).name())
              .put(
                  "gaps",
                  Gaps.runs(
                      track.trial().frames(), frame -> !track.trial().isMeasured(frame, signal))));
    }
    List<Integer> heels =
        Stream.of(BodySite.Half.LEFT, BodySite.Half.RIGHT)
            .flatMap(half -> BodySite.HEEL.among(names, half).stream().limit(1))
            .map(order::indexOf)
            .toList();
    return new Json()
        .put("points", points)
        .put("head", List.of())
        .put("feet", heels.size() == 2 ? heels : List.of());
  }

  /** Some frames of a trial as the page plays them. It starts out facing along z. */
  public Json animation(MarkerTrack track, FrameRange range, double stature, int stride) {
    MarkerPaths paths = track.paths();
    double start = track.staged().heading(range.from());
    Rotation back = Rotation.about(1, -start);
    IntFunction<FigureAnimation.Posture> postures =
        frame ->
            new FigureAnimation.Posture(
                order.stream()
                    .map(m -> back.apply(paths.at(frame - track.window().from(), m)))
                    .toList(),
                Rotation.about(
                        1,
                        track.staged().heading(frame)
                            - start
                            + (track.isPlanar() ? Math.PI / 3 : 0))
                    .apply(new Vec3(0, 0, 1)));
    return FigureAnimation.of(postures, stature, paths.rate(), range, stride);
  }

  /**
   * The length that fills the stage's height: the markers' usual reach from end to end, and a bit.
   */
  public static double stature(MarkerTrack track) {
    MarkerPaths paths = track.paths();
    double reach =
        IntStream.of(paths.someFrames())
            .mapToDouble(
                frame -> {
                  Vec3 centre = paths.centre(frame, paths.all());
                  Vec3 end = furthest(paths, frame, centre);
                  return furthest(paths, frame, end).minus(end).length();
                })
            .average()
            .orElseThrow();
    return reach > 0 ? (track.isPlanar() ? 1.6 : 1.1) * reach : 1;
  }

  private static Vec3 furthest(MarkerPaths paths, int frame, Vec3 from) {
    return Collections.max(
        paths.all().stream().map(m -> paths.at(frame, m)).toList(),
        Comparator.comparingDouble(place -> place.minus(from).length()));
  }
}
