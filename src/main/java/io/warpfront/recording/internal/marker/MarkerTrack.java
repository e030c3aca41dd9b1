package io.warpfront.recording.internal.marker;

import io.warpfront.recording.Recording;
import io.warpfront.shape.FrameRange;
import java.util.List;

/**
 * Some markers of a trial, to be drawn.
 *
 * @param signals the markers, as the trial numbers them
 * @param window the frames in which the trial is staged
 */
public record MarkerTrack(
    Recording trial, List<Integer> signals, FrameRange window, StagedTrial staged) {
  /** The markers on the stage, with their gaps bridged. Frames count from the window's start. */
  public MarkerPaths paths() {
    return staged.paths(signals);
  }

  /** Whether the markers lie in a picture. */
  public boolean isPlanar() {
    return trial.signals().get(signals.get(0)).width() < 3;
  }
}
