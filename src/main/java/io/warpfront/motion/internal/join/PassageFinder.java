package io.warpfront.motion.internal.join;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Gaussian;
import io.warpfront.curve.internal.Wording;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds each passage of a join, as the warp between the two stretches that play together in it. */
public final class PassageFinder {
  /** How long a passage lasts by default. */
  public static final double USUAL_SECONDS = 0.5;

  /** By default a passage takes at most this share of the frames that are left for it. */
  private static final double MOST_ROOM = 0.6;

  /** This share of the first clip's start, and of the last one's end, plays as it is. */
  private static final double KEPT = 0.1;

  /** σ of the warp's smoothing, as a share of the passage. A wiggle would play as a jolt. */
  private static final double SMOOTHING = 0.15;

  /** The nodes of the smoothed warp. */
  private static final int NODES = 200;

  private PassageFinder() {}

  /** The warps, which start and end on whole frames. No two use the same frames of a clip. */
  public static List<Warp> find(
      Matcher matcher,
      List<JoinedClip> clips,
      MatchOptions options,
      OptionalDouble overlap,
      NoteSink notes) {
    List<Landmark> landmarks = options.landmarks();
    int count = clips.size() - 1;
    if (!landmarks.isEmpty() && landmarks.size() != count) {
      throw new InputException(
          Wording.format(
              "a join of %s clips takes %s landmarks, one for each passage, or none",
              clips.size(), count));
    }
    if (options.closed() || options.gaps() || options.ends() != EndMode.PINNED) {
      throw new InputException(
          "a join chooses the stretches that it matches, so it takes no closed curves, free ends or gaps");
    }
    List<Warp> warps = new ArrayList<>();
    // A landmark may lie anywhere, as long as the result has a frame before and after its passage.
    boolean free = landmarks.isEmpty();
    int used = clips.get(0).range().from() + (free ? share(clips.get(0), KEPT) : 1);
    for (int k = 0; k < count; k++) {
      JoinedClip a = clips.get(k);
      JoinedClip b = clips.get(k + 1);
      int end = b.range().to() - (free ? share(b, k + 1 == count ? KEPT : 0.5) : 1);
      if (used >= a.range().to() || end <= b.range().from()) {
        throw new InputException(
            (end <= b.range().from() ? b : a).name() + " has too few frames to be joined");
      }
      FrameRange leaving = new FrameRange(used, a.range().to());
      FrameRange entering = new FrameRange(b.range().from(), end);
      double room = Math.min(seconds(leaving, a), seconds(entering, b));
      double seconds = overlap.orElse(Math.min(USUAL_SECONDS, MOST_ROOM * room));
      if (overlap.isEmpty() && seconds < USUAL_SECONDS) {
        notes.accept(
            both(a, b) + " leave room for a passage of only " + Wording.number(seconds, 2) + " s");
      }
      MeetingSearch search = new MeetingSearch(a, leaving, b, entering, seconds);
      Optional<MeetingSearch.Meeting> found =
          free ? search.best() : search.around(landmarks.get(k));
      if (found.isEmpty()) {
        throw new InputException(
            Wording.format(
                    "%s have no room for a passage of %s s", both(a, b), Wording.number(seconds))
                + (free ? "; " : " around the landmark " + landmarks.get(k) + "; move it, or ")
                + "shorten the overlap");
      }
      double before = (found.get().leaving().from() - a.range().from()) / a.rate();
      if (free && before <= (found.get().entering().from() - b.range().from()) / b.rate()) {
        notes.accept(
            both(a, b)
                + " are in step only so early that the first adds no length; a shorter overlap may fit later");
      }
      warps.add(warp(matcher, a, b, found.get(), options));
      used = found.get().entering().to();
    }
    return warps;
  }

  private static Warp warp(
      Matcher matcher,
      JoinedClip a,
      JoinedClip b,
      MeetingSearch.Meeting meeting,
      MatchOptions options) {
    FrameRange leaving = meeting.leaving();
    FrameRange entering = meeting.entering();
    MatchOptions cropped =
        options
            .withLandmarks(List.of())
            .withRangeA(leaving.from(), leaving.to())
            .withRangeB(entering.from(), entering.to());
    Warp exact = matcher.match(a.curve(), b.curve(), cropped).warp();
    double[] nodes = new double[NODES + 1];
    Arrays.setAll(
        nodes, k -> leaving.from() + (double) k * (leaving.to() - leaving.from()) / NODES);
    double[] smooth =
        Gaussian.smooth(Arrays.stream(nodes).map(exact::at).toArray(), 1, SMOOTHING * NODES);
    smooth[0] = entering.from();
    smooth[NODES] = entering.to();
    return Warp.of(nodes, smooth);
  }

  private static int share(JoinedClip clip, double share) {
    return (int) Math.ceil(share * (clip.range().to() - clip.range().from()));
  }

  private static double seconds(FrameRange range, JoinedClip clip) {
    return (range.to() - range.from()) / clip.rate();
  }

  private static String both(JoinedClip a, JoinedClip b) {
    return a.name() + " and " + b.name();
  }
}
