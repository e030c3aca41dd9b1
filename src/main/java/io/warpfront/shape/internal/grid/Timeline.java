package io.warpfront.shape.internal.grid;

import io.warpfront.shape.FrameRange;
import io.warpfront.shape.internal.math.Warps;

/**
 * Maps the user's frames of one curve to positions on the grid, and back. Ends map exactly.
 *
 * @param first the user's frame at grid position 0
 * @param frames the user's frames from there to the end; for a closed curve, once around
 * @param segments the grid's segments over the same stretch
 */
public record Timeline(int first, int frames, int segments) {
  double toGrid(double frame) {
    return isResampled() ? (frame - first) * segments / frames : frame - first;
  }

  public double toFrame(double position) {
    return first + (isResampled() ? position * frames / segments : position);
  }

  /**
   * The whole frames between two positions, or the two at the start if there are fewer than two.
   */
  public FrameRange framesWithin(double from, double to) {
    int low = (int) Math.ceil(toFrame(from) - Warps.SAME_POSITION);
    int high = (int) Math.floor(toFrame(to) + Warps.SAME_POSITION);
    int start = Math.min(last() - 1, (int) toFrame(from));
    return low < high ? new FrameRange(low, high) : new FrameRange(start, start + 1);
  }

  /** Grid segments to a frame. */
  double density() {
    return (double) segments / frames;
  }

  public int last() {
    return first + frames;
  }

  boolean isResampled() {
    return frames != segments;
  }
}
