package io.warpfront.motion.internal.join;

import io.warpfront.curve.Note;
import io.warpfront.curve.Warp;
import io.warpfront.motion.internal.clip.LengthLimit;
import io.warpfront.motion.internal.math.Ease;
import io.warpfront.shape.FrameRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * When each clip of a join plays, and how much it counts. Alone, a clip plays at its own speed. In
 * a passage the weight w eases from 0 to 1, and a step along the warp lasts {@code (1−w)·da +
 * w·db}, so the speed too passes from one clip's to the next one's.
 */
public final class JoinClock {
  /** A clip's frames against the result's. */
  private static final class Schedule {
    final DoubleStream.Builder times = DoubleStream.builder();
    final DoubleStream.Builder frames = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;

    void add(double time, double frame) {
      if (time > last + 1e-9) {
        times.add(time);
        frames.add(frame);
        last = time;
      }
    }
  }

  private final List<Warp> timings;

  /** For each passage, from the result's frames to the share of the way along it. */
  private final List<Warp> progress = new ArrayList<>();

  final int frames;

  /** The warps are those of {@link PassageFinder}. The result has the first clip's rate. */
  public JoinClock(List<JoinedClip> clips, List<Warp> passages) {
    double rate = clips.get(0).rate();
    List<Schedule> schedules = clips.stream().map(clip -> new Schedule()).toList();
    double time = 0;
    double frame = clips.get(0).range().from();
    schedules.get(0).add(time, frame);
    for (int k = 0; k < passages.size(); k++) {
      Warp warp = passages.get(k);
      int last = warp.size() - 1;
      double perA = rate / clips.get(k).rate();
      double perB = rate / clips.get(k + 1).rate();
      time += (warp.a(0) - frame) * perA;
      frame = warp.b(last);
      double[] times =
          times(warp, perA, perB, time, (clips.get(k + 1).range().to() - frame) * perB);
      double[] shares = new double[last + 1];
      for (int node = 0; node <= last; node++) {
        schedules.get(k).add(times[node], warp.a(node));
        schedules.get(k + 1).add(times[node], warp.b(node));
        shares[node] = (double) node / last;
      }
      progress.add(Warp.of(times, shares));
      time = times[last];
    }
    JoinedClip ending = clips.get(clips.size() - 1);
    double end = Math.rint(time + (ending.range().to() - frame) * rate / ending.rate());
    LengthLimit.check(
        end + 1, clips.get(0).body().skeleton(), 3, Note.of("join fewer or shorter clips"));
    schedules.get(clips.size() - 1).add(end, ending.range().to());
    this.frames = (int) end + 1;
    this.timings =
        schedules.stream()
            .map(one -> Warp.of(one.times.build().toArray(), one.frames.build().toArray()))
            .toList();
  }

  /**
   * The result's frame at each node of a passage. Its middle is made a little slower or faster, so
   * that it lasts as long as its two stretches do on average, and so that the next clip's own
   * frames are played and not ones between them.
   *
   * @param rest the result's frames from the passage's end to that of the next clip
   */
  private static double[] times(Warp warp, double perA, double perB, double start, double rest) {
    int last = warp.size() - 1;
    double[] times = new double[last + 1];
    for (int node = 1; node <= last; node++) {
      double weight = ease((node - 0.5) / last);
      times[node] =
          times[node - 1]
              + (1 - weight) * (warp.a(node) - warp.a(node - 1)) * perA
              + weight * (warp.b(node) - warp.b(node - 1)) * perB;
    }
    double natural = times[last];
    double mean = ((warp.a(last) - warp.a(0)) * perA + (warp.b(last) - warp.b(0)) * perB) / 2;
    double end = start + mean + rest;
    double extra = (mean < 3 ? Math.ceil(end) + 1 : Math.rint(end)) - (start + natural + rest);
    return Arrays.stream(times).map(time -> start + time + extra * ease(time / natural)).toArray();
  }

  private static double ease(double share) {
    return Ease.between(0, 1, share);
  }

  /** From the result's frames in which a clip plays, to its own. */
  public Warp timing(int clip) {
    return timings.get(clip);
  }

  /** The whole frames of the result that enclose a passage. */
  public FrameRange overlap(int passage) {
    return enclosing(progress.get(passage));
  }

  /** The whole frames of the result that enclose those in which a clip plays. */
  FrameRange span(int clip) {
    return enclosing(timings.get(clip));
  }

  /** A clip's share of the result at a time in its frames. The shares sum to 1. */
  double weight(int clip, double frame) {
    return arrival(clip, frame) - arrival(clip + 1, frame);
  }

  int passages() {
    return progress.size();
  }

  /** How far a clip has taken over from those before it. */
  double arrival(int clip, double frame) {
    if (clip == 0 || clip > progress.size()) {
      return clip == 0 ? 1 : 0;
    }
    Warp passage = progress.get(clip - 1);
    return ease(passage.at(frame));
  }

  private static FrameRange enclosing(Warp warp) {
    return new FrameRange(
        (int) Math.floor(warp.a(0) + 1e-6), (int) Math.ceil(warp.a(warp.size() - 1) - 1e-6));
  }
}
