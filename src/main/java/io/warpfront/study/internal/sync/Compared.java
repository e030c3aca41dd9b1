package io.warpfront.study.internal.sync;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.Item;
import io.warpfront.library.internal.space.Member;
import io.warpfront.library.internal.space.Space;
import io.warpfront.library.internal.space.SpaceOptions;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.Retiming;
import io.warpfront.shape.FrameRange;
import io.warpfront.study.internal.trial.StoredChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is compared of one of two recordings of an event.
 *
 * <p>Two devices seldom measure the same thing under the same name. So if each recording has just
 * one channel, or one that was chosen, those two are compared whatever they are, and an analog one
 * at its own rate. Otherwise the channels pair as they do in a match.
 *
 * @param table whose columns correspond to the other's
 * @param start the seconds from the item's first frame to the table's
 */
public record Compared(Recording table, double start) {
  /** One for each of the items. */
  public static List<Compared> of(List<Item> items, SpaceOptions options, NoteSink notes) {
    items.forEach(Timebase::requireClock);
    List<Map.Entry<String, Double>> rules = options.recordings().channels();
    List<StoredChannel> singles =
        items.stream()
            .flatMap(item -> item.recording().flatMap(it -> single(it, rules)).stream())
            .toList();
    List<Compared> compared = new ArrayList<>();
    if (singles.size() == items.size() && picksOnly(options)) {
      items.forEach(item -> compared.add(of(item, singles.get(compared.size()))));
      return compared;
    }
    Space space = Space.ofAll(items, options);
    // Columns are standardised here, so the advice to weigh a table's does not hold.
    boolean tables = items.stream().allMatch(Item::isTable);
    space.notes().data().stream()
        .filter(note -> !(tables && Setting.CHANNELS.isNamedIn(note)))
        .forEach(notes::accept);
    for (Member member : space.members()) {
      Recording table = space.measured(member).withName(member.name());
      compared.add(part(table, space.frames(member, Optional.empty())));
    }
    return compared;
  }

  /** Whether no option but the choice of channels is set, so that none would be passed over. */
  private static boolean picksOnly(SpaceOptions options) {
    RecordingOptions own = options.recordings();
    return options.clips().given().isEmpty()
        && own.map().isEmpty()
        && own.ups().isEmpty()
        && !own.unwrap();
  }

  private static Optional<StoredChannel> single(
      Recording recording, List<Map.Entry<String, Double>> rules) {
    List<StoredChannel> chosen =
        rules.isEmpty()
            ? StoredChannel.columns(recording)
            : List.copyOf(
                StoredChannel.fitting(recording, rules.stream().map(Map.Entry::getKey).toList())
                    .values());
    return chosen.size() == 1 && rules.stream().allMatch(rule -> rule.getValue() > 0)
        ? Optional.of(chosen.get(0))
        : Optional.empty();
  }

  private static Compared of(Item item, StoredChannel channel) {
    Recording source = item.recording().orElseThrow();
    Recording table = source;
    if (source.columns() > 1 || channel.perFrame() > 1 || !source.analog().isEmpty()) {
      double[] values = new double[channel.samples()];
      Arrays.setAll(values, channel.values());
      Signal signal = new Signal(channel.name(), Signal.Kind.COLUMN, channel.unit(), 1);
      table = Recording.wrap(List.of(signal), values).withName(item.name());
      table =
          channel.perFrame() > 1
              ? table.withRate(new Timebase(source).rate() * channel.perFrame())
              : Retiming.withClockOf(source, 0, table);
    }
    int perFrame = channel.perFrame();
    return item.range().isEmpty()
        ? new Compared(table, 0)
        : part(
            table,
            new FrameRange(
                item.range().get().from() * perFrame, item.range().get().to() * perFrame));
  }

  /** The table, with times that count from its item's first frame. */
  public Recording onClockOfItem() {
    if (!table.listsTimes()) {
      return table.withRate(table.rate().orElseThrow(), start);
    }
    Timebase clock = new Timebase(table);
    double[] times = new double[table.frames()];
    Arrays.setAll(times, frame -> start + clock.seconds(frame));
    return table.withTimes(times);
  }

  private static Compared part(Recording table, FrameRange frames) {
    return new Compared(
        table.crop(frames.from(), frames.to()),
        table.time(frames.from()).orElseThrow() - table.time(0).orElseThrow());
  }
}
