package io.warpfront.study.internal.cycle;

import static java.util.Comparator.comparingDouble;

import io.warpfront.curve.internal.Quantiles;
import io.warpfront.library.internal.space.Member;
import io.warpfront.motion.Body;
import io.warpfront.motion.internal.clip.ClipFrames;
import io.warpfront.motion.internal.clip.WorldPose;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.trial.Excerpt;
import io.warpfront.study.internal.trial.PreparedTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lists, beside the cycles of a trial's main movement, whatever else repeats in it. */
final class OtherRepetitions {
  /** Fewer cycles do not say what their jumps are like. */
  private static final int ENOUGH = 3;

  /** The poses from which the length of a leg is judged. */
  private static final int POSES = 15;

  private OtherRepetitions() {}

  /** All repetitions, numbered in the order of time. The first movement is the main one. */
  static List<Excerpt> among(List<List<Excerpt>> movements) {
    List<Excerpt> main = movements.get(0);
    PreparedTrial trial = main.get(0).trial();
    List<Excerpt> all = new ArrayList<>(main);
    for (Repetition jump : jumps(trial, main)) {
      addIfFree(all, trial, trial.first() + jump.from(), trial.first() + jump.to());
    }
    movements.stream()
        .skip(1)
        .flatMap(List::stream)
        .forEach(other -> addIfFree(all, trial, other.from(), other.to()));
    all.sort(comparingDouble(Excerpt::from));
    return IntStream.range(0, all.size()).mapToObj(k -> all.get(k).numbered(k + 1)).toList();
  }

  /** Adds what is not listed yet of some frames, if that is most of them and holds their middle. */
  private static void addIfFree(List<Excerpt> listed, PreparedTrial trial, double from, double to) {
    double middle = (from + to) / 2;
    double start = from;
    double end = to;
    for (Excerpt other : listed) {
      if (other.from() <= middle) {
        start = Math.max(start, other.to());
      } else {
        end = Math.min(end, other.from());
      }
    }
    if (start <= middle && end - start > (to - from) / 2) {
      listed.add(new Excerpt(trial, 0, start, end, true));
    }
  }

  private static List<Repetition> jumps(PreparedTrial trial, List<Excerpt> main) {
    List<Repetition> cycles =
        main.stream()
            .map(it -> new Repetition(0, it.from() - trial.first(), it.to() - trial.first()))
            .toList();
    return Optional.of(trial.source())
        .filter(source -> main.size() >= ENOUGH)
        .flatMap(OtherRepetitions::body)
        .filter(Body::hasLegs)
        .map(body -> Bounces.like(cycles, heights(body, trial)))
        .orElse(List.of());
  }

  private static Optional<Body> body(Member source) {
    return source.isSkeleton()
        ? Optional.of(source.body())
        : Optional.of(source.recording())
            .filter(MarkerRig::showsLimbs)
            .map(markers -> Body.of(markers.withRate(Gaps.rateOrUsual(markers)).limbs()));
  }

  /** Of the hips, in lengths of a leg. */
  private static double[] heights(Body body, PreparedTrial trial) {
    List<Integer> frames = IntStream.rangeClosed(trial.first(), trial.last()).boxed().toList();
    double leg =
        Quantiles.median(
            Sampling.evenly(frames, POSES).stream()
                .mapToDouble(frame -> aboveFeet(body, ClipFrames.pose(body.clip(), frame)))
                .toArray());
    return frames.stream()
        .map(frame -> ClipFrames.pose(body.clip(), frame, joint -> joint <= body.root()))
        .mapToDouble(pose -> pose.position(body.root()).dot(body.up()) / leg)
        .toArray();
  }

  private static double aboveFeet(Body body, WorldPose pose) {
    return IntStream.range(body.root(), body.clip().skeleton().joints().size())
        .mapToDouble(joint -> pose.position(body.root()).minus(pose.position(joint)).dot(body.up()))
        .max()
        .orElseThrow();
  }
}
