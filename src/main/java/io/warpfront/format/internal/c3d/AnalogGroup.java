package io.warpfront.format.internal.c3d;

import io.warpfront.recording.Analog;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the group {@code ANALOG} says of a file's channels. A sample is (stored − offset) × scale. A
 * file is written with the offsets and scales that it was read with, so no sample is rounded.
 */
final class AnalogGroup {
  private final List<String> names;
  private final List<String> units;
  private final double[] scales;
  private final double[] offsets;
  private final boolean unsigned;

  /** The first so many channels. Those without a label are numbered from 1. */
  AnalogGroup(ParameterSection parameters, int channels) {
    List<String> labels = parameters.texts("ANALOG:LABELS", channels);
    this.names =
        IntStream.range(0, channels)
            .mapToObj(c -> labels.get(c).isEmpty() ? "Analog" + (c + 1) : labels.get(c))
            .toList();
    this.units = parameters.texts("ANALOG:UNITS", channels);
    double general = parameters.number("ANALOG:GEN_SCALE").orElse(1);
    double[] own = parameters.numbers("ANALOG:SCALE");
    this.scales =
        IntStream.range(0, channels)
            .mapToDouble(c -> general * (c < own.length ? own[c] : 1))
            .toArray();
    double[] zeros = parameters.numbers("ANALOG:OFFSET");
    String format = parameters.texts("ANALOG:FORMAT", 1).get(0);
    // A converter of 16 bits that counts from 0 has its zero in the middle of its range.
    this.unsigned =
        format.isEmpty()
            ? zeros.length > 0 && Math.abs(Math.abs(zeros[0]) - Short.MAX_VALUE) < 1000
            : format.equalsIgnoreCase("UNSIGNED");
    this.offsets =
        IntStream.range(0, channels)
            .mapToDouble(c -> c < zeros.length ? word(zeros[c]) : 0)
            .toArray();
  }

  private double word(double signed) {
    return unsigned && signed < 0 ? signed + (1 << Short.SIZE) : signed;
  }

  /**
   * The channels over the stored numbers, in which all channels' samples of one instant follow each
   * other.
   *
   * @param words whether the numbers were integers, and were read as signed
   */
  List<Analog> channels(float[] stored, int perFrame, boolean words) {
    int count = names.size();
    return IntStream.range(0, count)
        .mapToObj(
            c ->
                Analog.of(
                    names.get(c),
                    units.get(c),
                    perFrame,
                    stored.length / count,
                    k -> {
                      float number = stored[k * count + c];
                      return ((words ? word(number) : number) - offsets[c]) * scales[c];
                    }))
        .toList();
  }

  /** Whether these are the channels that the group describes, and the force plates refer to. */
  boolean describes(List<Analog> channels) {
    return channels.stream().map(Analog::name).toList().equals(names)
        && channels.stream().map(Analog::unit).toList().equals(units);
  }

  /** The number to store for a sample. */
  float stored(int channel, double sample) {
    return (float) ((scales[channel] == 0 ? 0 : sample / scales[channel]) + offsets[channel]);
  }

  /** Puts what readers need, for channels that are stored as they are. */
  static void putDefaults(List<Analog> channels, ParameterWriter out) {
    out.group("ANALOG")
        .real("GEN_SCALE", 1)
        .texts("LABELS", channels.stream().map(Analog::name).toList())
        .texts("DESCRIPTIONS", Collections.nCopies(channels.size(), ""))
        .texts("UNITS", channels.stream().map(Analog::unit).toList())
        .realList("SCALE", Collections.nCopies(channels.size(), 1f))
        .integerList("OFFSET", Collections.nCopies(channels.size(), 0));
    out.group("FORCE_PLATFORM").integers("USED", 0);
  }
}
