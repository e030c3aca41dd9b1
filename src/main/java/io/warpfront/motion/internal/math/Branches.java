package io.warpfront.motion.internal.math;

import io.warpfront.curve.internal.Cores;
import io.warpfront.curve.internal.Pieces;
import io.warpfront.motion.Vec3;
import java.util.List;

/**
 * Follows the coordinates of some joints through the frames, where each frame takes the branch that
 * is nearest to the one before.
 *
 * <p>A clip lies in memory frame after frame, so the cores share it by frames. Each piece guesses
 * that it starts on the first frame's branch. Where that proves wrong, the joint is followed
 * through the piece again, so the result is that of one plain loop.
 */
public final class Branches {
  /** Works out and stores one point. It may be asked again, and the last answer holds. */
  public interface Step {
    Vec3 next(int frame, int index, Vec3 previous);
  }

  private Branches() {}

  /** Takes a step for each frame and index, from the points that come before the first frame. */
  public static void follow(int frames, Vec3[] before, Step step) {
    List<Piece> pieces = Pieces.map(frames, (from, to) -> new Piece(from, to, before, step));
    Cores.forEachIf(
        pieces.size() > 1,
        before.length,
        index -> {
          for (int k = 1; k < pieces.size(); k++) {
            pieces.get(k).continueFrom(pieces.get(k - 1).last[index], index);
          }
        });
  }

  private static final class Piece {
    final Vec3[] last;
    private final Vec3[] first;
    private final int from;
    private final int to;
    private final Step step;

    Piece(int from, int to, Vec3[] guess, Step step) {
      this.from = from;
      this.to = to;
      this.step = step;
      this.first = guess.clone();
      advance(first, from, from + 1);
      this.last = first.clone();
      advance(last, from + 1, to);
    }

    private void advance(Vec3[] points, int start, int end) {
      for (int frame = start; frame < end; frame++) {
        for (int index = 0; index < points.length; index++) {
          points[index] = step.next(frame, index, points[index]);
        }
      }
    }

    void continueFrom(Vec3 previous, int index) {
      Vec3 point = step.next(from, index, previous);
      if (!point.equals(first[index])) {
        for (int frame = from + 1; frame < to; frame++) {
          point = step.next(frame, index, point);
        }
        last[index] = point;
      }
    }
  }
}
