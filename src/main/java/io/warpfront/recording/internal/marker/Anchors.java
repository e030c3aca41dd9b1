package io.warpfront.recording.internal.marker;

import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.FrameRange;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the markers from which the body's centre and heading are taken. A long bridge is a guess,
 * and would move all other markers with it. So a marker that any trial loses for long is no anchor
 * in any of them.
 */
public final class Anchors {
  private static final int FEWEST = 3;

  /** For each marker, its frames in long gaps. */
  private final long[] lost;

  public Anchors(int markers) {
    this.lost = new long[markers];
  }

  /** Counts the gaps of one trial, whose markers correspond to the others' one by one. */
  public void see(Recording trial, List<Integer> markers, FrameRange window) {
    for (int m = 0; trial.hasGaps() && m < lost.length; m++) {
      int signal = markers.get(m);
      int frames = window.to() - window.from() + 1;
      lost[m] +=
          MarkerPaths.longGaps(
                  frames,
                  f -> !trial.isMeasured(window.from() + f, signal),
                  Gaps.rateOrUsual(trial))
              .cardinality();
    }
  }

  /** The markers that were never lost for long; if those are few, the quarter that was least so. */
  public List<Integer> places() {
    int wanted = Math.min(lost.length, Math.max(FEWEST, lost.length / 4));
    long most = Arrays.stream(lost).sorted().skip(wanted - 1L).findFirst().orElseThrow();
    return IntStream.range(0, lost.length).filter(m -> lost[m] <= most).boxed().toList();
  }
}
