package io.warpfront.recording;

import io.warpfront.curve.InputException;
import io.warpfront.recording.internal.signal.Gaps;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * A channel that is sampled several times in each frame of a recording, such as a force plate's or
 * a muscle's. Sample k was taken at frame k / {@link #perFrame}. It is not matched. Immutable.
 */
public final class Analog {
  private final String name;
  private final String unit;
  private final int perFrame;
  private final int samples;
  private final IntToDoubleFunction values;

  private Analog(String name, String unit, int perFrame, int samples, IntToDoubleFunction values) {
    this.name = name;
    this.unit = unit;
    this.perFrame = perFrame;
    this.samples = samples;
    this.values = values;
  }

  /** A channel whose samples a function gives by their number. They must not change afterwards. */
  public static Analog of(
      String name, String unit, int perFrame, int samples, IntToDoubleFunction values) {
    if (perFrame < 1 || samples < 1 || samples % perFrame != 0) {
      throw new InputException(
          samples + " samples of '" + name + "' do not fill frames of " + perFrame + " samples");
    }
    return new Analog(name, unit, perFrame, samples, values);
  }

  /** The name, as the file has it. */
  public String name() {
    return name;
  }

  /** Such as {@code N} or {@code V}; empty if it is not known. */
  public String unit() {
    return unit;
  }

  /** The samples in each frame. The channel's rate is so many times the recording's. */
  public int perFrame() {
    return perFrame;
  }

  /** The samples in all frames. */
  public int samples() {
    return samples;
  }

  /** One sample, in the channel's unit. */
  public double value(int sample) {
    return values.applyAsDouble(Objects.checkIndex(sample, samples));
  }

  /** The value at a fractional frame, between the two nearest samples. */
  public double at(double frame) {
    return Gaps.between(values, samples, frame * perFrame);
  }

  Analog crop(int from, int to) {
    int skipped = from * perFrame;
    return new Analog(
        name, unit, perFrame, (to - from + 1) * perFrame, k -> values.applyAsDouble(skipped + k));
  }

  @Override
  public String toString() {
    return "Analog[" + name + ", " + samples + " samples]";
  }
}
