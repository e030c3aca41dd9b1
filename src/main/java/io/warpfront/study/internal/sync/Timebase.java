package io.warpfront.study.internal.sync;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Quantiles;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.library.Item;
import io.warpfront.recording.Recording;
import io.warpfront.study.internal.signal.Resampling;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Between a recording's frames and the seconds since its first. */
public final class Timebase {
  /** Frames that lie this many usual steps apart have a gap between them. */
  private static final double HOLE = 5;

  /** A time within this share of a step of the first or the last frame is that frame's. */
  private static final double AT_END = 0.01;

  /** The steps from which the usual one is judged. */
  private static final int STEPS = 1000;

  /** Time stamps come in bursts, so a step is measured over so many frames. */
  private static final int BURST = 20;

  private final int frames;
  private final double rate;

  /** Empty if the frames are evenly spaced. */
  private final double[] times;

  /**
   * Takes the recording's own times, or else its rate.
   *
   * @throws InputException if its times run backwards
   */
  public Timebase(Recording recording) {
    this.frames = recording.frames();
    this.times = new double[recording.listsTimes() ? frames : 0];
    double start = recording.time(0).orElseThrow();
    for (int frame = 1; frame < times.length; frame++) {
      times[frame] = recording.time(frame).orElseThrow() - start;
      if (times[frame] < times[frame - 1]) {
        throw new InputException(
            Wording.format("%s: its time runs backwards in frame %s", recording.name(), frame));
      }
    }
    this.rate = recording.rate().orElseGet(() -> 1 / usualStep());
    if (!Double.isFinite(rate)) {
      throw new InputException(recording.name() + ": its time stands still in most frames");
    }
  }

  private Timebase(int frames, double rate) {
    this.frames = frames;
    this.rate = rate;
    this.times = new double[0];
  }

  static Timebase of(Item item) {
    return item.recording()
        .map(Timebase::new)
        .orElseGet(() -> new Timebase(item.frames(), item.rate().orElseThrow()));
  }

  static void requireClock(Item item) {
    if (item.recording().filter(it -> it.time(0).isEmpty()).isPresent()) {
      throw new InputException(
          Note.of(item + " has no rate and no column of time; give its rate with ", Setting.FPS));
    }
  }

  private double usualStep() {
    int span = Math.max(1, Math.min(BURST, frames / BURST));
    int stride = Math.max(1, frames / STEPS);
    return Quantiles.median(
        IntStream.iterate(span, k -> k < frames, k -> k + stride)
            .mapToDouble(k -> (times[k] - times[k - span]) / span)
            .toArray());
  }

  /** The usual number of frames in a second. */
  public double rate() {
    return rate;
  }

  /** From the first frame to the last. */
  public double duration() {
    return seconds(frames - 1);
  }

  /** The time of a frame, which may be fractional. */
  public double seconds(double frame) {
    return times.length == 0 ? frame / rate : Resampling.at(times, frame);
  }

  /** The frame at a time; NaN where none was taken. */
  public double frame(double seconds) {
    int found = Arrays.binarySearch(times, seconds);
    return frame(seconds, found >= 0 ? found : -found - 2);
  }

  /** The same for rising times, in one pass. */
  public double[] frames(double[] seconds) {
    double[] found = new double[seconds.length];
    for (int k = 0, before = 0; k < found.length; k++) {
      while (before + 1 < times.length && times[before + 1] <= seconds[k]) {
        before++;
      }
      found[k] = frame(seconds[k], before);
    }
    return found;
  }

  private double frame(double seconds, int before) {
    if (!(seconds > 0 && seconds < duration())) {
      boolean first = Math.abs(seconds) * rate < AT_END;
      return first ? 0 : Math.abs(seconds - duration()) * rate < AT_END ? frames - 1 : Double.NaN;
    }
    if (times.length == 0) {
      return seconds * rate;
    }
    if (seconds == times[before]) {
      return before;
    }
    double step = times[before + 1] - times[before];
    return step * rate > HOLE ? Double.NaN : before + (seconds - times[before]) / step;
  }
}
