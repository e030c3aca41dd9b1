package io.warpfront.motion;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.internal.join.ClipJoiner;
import io.warpfront.motion.internal.join.JoinClock;
import io.warpfront.motion.internal.join.JoinedClip;
import io.warpfront.motion.internal.join.PassageFinder;
import io.warpfront.motion.internal.join.SeamlessCycle;
import io.warpfront.motion.internal.join.StraightCourse;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Clips played one after another, as one clip. Each passes into the next where its end is most like
 * the next one's start, along the warp between the two. Immutable.
 *
 * <pre>{@code
 * Clip settingOff = Join.of(matcher, List.of(walk, run)).clip();
 * }</pre>
 *
 * @param clip the result. It has the first clip's skeleton, rate, units, starting place and
 *     heading.
 * @param bodies the clips that were joined. One that is a seamless cycle is continued into its next
 *     round.
 * @param passages one fewer than there are clips
 * @param timings for each clip, the warp from the result's frames in which it plays to its own
 *     frames
 */
public record Join(Clip clip, List<Body> bodies, List<Passage> passages, List<Warp> timings) {
  /**
   * Where one clip gives way to the next.
   *
   * @param leaving the frames of the clip that fades out
   * @param entering the frames of the clip that fades in
   * @param frames the frames of the result in which both play
   */
  public record Passage(FrameRange leaving, FrameRange entering, FrameRange frames) {}

  public Join {
    passages = List.copyOf(passages);
  }

  /** Joins with the default options. */
  public static Join of(Matcher matcher, List<Clip> clips) {
    return of(
        matcher, clips, ClipOptions.defaults(), MatchOptions.defaults(), JoinOptions.defaults());
  }

  /**
   * Joins two or more clips.
   *
   * @param matchOptions for the warp of each passage. Their ranges crop the first and the second
   *     clip. Their landmarks, if any, are one for each passage, and say which frames meet in its
   *     middle.
   * @throws InputException if the skeletons do not correspond, or a clip is too short
   */
  public static Join of(
      Matcher matcher,
      List<Clip> clips,
      ClipOptions clipOptions,
      MatchOptions matchOptions,
      JoinOptions options) {
    if (clips.size() < 2) {
      throw new InputException("a join needs at least two clips");
    }
    if (clipOptions.autoLandmarks() > 0) {
      throw new InputException(
          Note.of("a join finds by itself which strides meet; drop ", Setting.AUTO_LANDMARKS));
    }
    NoteList notes = new NoteList();
    List<Body> bodies = new ArrayList<>();
    List<Optional<StraightCourse>> loops = new ArrayList<>();
    for (Clip clip : clips) {
      int k = bodies.size();
      ClipOptions own = k == 0 ? clipOptions : clipOptions.forB();
      Body body = Body.of(clip, own);
      notes.acceptAll(body.notes());
      loops.add(StraightCourse.ofLoop(body.model()));
      boolean open =
          k < clips.size() - 1
              && options.range(k, matchOptions).isEmpty()
              && matchOptions.landmarks().isEmpty();
      if (open && SeamlessCycle.isOne(body.model())) {
        double seconds = options.overlap().orElse(PassageFinder.USUAL_SECONDS);
        body = Body.of(SeamlessCycle.extended(body.model(), seconds), own);
        notes.accept(clip.name() + " is a cycle, so it plays on past its last frame");
      }
      bodies.add(body);
    }
    JointSpace space = JointSpace.of(bodies, clipOptions);
    notes.acceptAll(space.notes());
    List<JoinedClip> parts = new ArrayList<>();
    for (Body body : bodies) {
      FrameRange range = body.model().framesIn(options.range(parts.size(), matchOptions));
      parts.add(new JoinedClip(body.model(), space.curve(body), range, loops.get(parts.size())));
    }
    List<Warp> warps =
        PassageFinder.find(
            matcher,
            parts,
            JointSpace.withDefaultSmoothing(matchOptions),
            options.overlap(),
            notes);
    JoinClock clock = new JoinClock(parts, warps);
    Clip joined = ClipJoiner.join(parts, clock, space.retargeter, notes);
    List<Passage> passages = new ArrayList<>();
    for (Warp warp : warps) {
      int last = warp.size() - 1;
      passages.add(
          new Passage(
              new FrameRange((int) warp.a(0), (int) warp.a(last)),
              new FrameRange((int) warp.b(0), (int) warp.b(last)),
              clock.overlap(passages.size())));
    }
    List<Warp> timings = IntStream.range(0, parts.size()).mapToObj(clock::timing).toList();
    return new Join(
        joined.withName("the join").withNotes(notes.all()), List.copyOf(bodies), passages, timings);
  }

  /** What was left out, mended or converted, and which passages may show. */
  public Notes notes() {
    return clip.notes();
  }
}
