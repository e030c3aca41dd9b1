package io.warpfront.library;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.SourceTimes;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.EventPairs;
import io.warpfront.shape.FrameRange;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input or a result of any kind: a clip, a marker trial or a table, under the name by which
 * results and notes call it. Immutable.
 */
public final class Item {
  private final String name;
  private final @Nullable Clip clip;
  private final @Nullable Recording recording;
  private final Optional<FrameRange> range;
  private final List<Event> events;
  private final Notes notes;

  private Item(
      String name,
      @Nullable Clip clip,
      @Nullable Recording recording,
      Optional<FrameRange> range,
      List<Event> events,
      Notes notes) {
    this.name = Objects.requireNonNull(name);
    this.clip = clip;
    this.recording = recording;
    this.range = range;
    this.events = events;
    this.notes = notes;
  }

  /** A named curve, as a table without a header. */
  public static Item of(String name, Curve curve) {
    return of(name, Recording.of(curve));
  }

  /** A named clip. */
  public static Item of(String name, Clip clip) {
    return new Item(name, clip.withName(name), null, Optional.empty(), List.of(), clip.notes());
  }

  /** A named marker trial or table. Among clips, a trial is matched by the limbs that it shows. */
  public static Item of(String name, Recording recording) {
    return new Item(
        name, null, recording.withName(name), Optional.empty(), recording.events(), Notes.NONE);
  }

  /** This item under another name. */
  public Item withName(String other) {
    return new Item(
        other,
        clip == null ? null : clip.withName(other),
        recording == null ? null : recording.withName(other),
        range,
        events,
        notes);
  }

  /** Uses only these frames, ends included. They keep their numbers in results and in options. */
  public Item withRange(int from, int to) {
    if (to >= frames()) {
      throw new InputException(
          name
              + ": range "
              + from
              + ":"
              + to
              + " runs past the end; the last frame is "
              + (frames() - 1));
    }
    return new Item(name, clip, recording, Optional.of(new FrameRange(from, to)), events, notes);
  }

  /** Adds events. They take the place of the item's own events of the same names. */
  public Item withEvents(List<Event> given) {
    for (Event event : given) {
      if (event.frame() < 0 || event.frame() > frames() - 1) {
        throw new InputException(
            Wording.format(
                "%s: the event '%s' at frame %s lies outside its frames, 0:%s",
                name, event.name(), event.frame(), frames() - 1));
      }
    }
    Set<String> names =
        given.stream().map(event -> EventPairs.key(event.name())).collect(Collectors.toSet());
    List<Event> all =
        Stream.concat(
                events.stream().filter(own -> !names.contains(EventPairs.key(own.name()))),
                given.stream())
            .sorted(Comparator.comparingDouble(Event::frame))
            .toList();
    return new Item(
        name, clip, recording == null ? null : recording.withEvents(all), range, all, notes);
  }

  /** This item with these notes in place of its own. */
  public Item withNotes(List<String> notes) {
    return new Item(name, clip, recording, range, events, Notes.from(notes));
  }

  /** The frames of the range as an item of their own, which counts from 0. */
  public Item cropped() {
    if (range.isEmpty()) {
      return this;
    }
    int from = range.get().from();
    int to = range.get().to();
    if (clip == null) {
      return of(name, recording().orElseThrow().crop(from, to));
    }
    int columns = clip.skeleton().columns();
    double[] values = new double[(to - from + 1) * columns];
    Arrays.setAll(values, k -> clip().orElseThrow().value(from + k / columns, k % columns));
    Skeleton skeleton =
        SourceTimes.showing(clip.skeleton(), clip, to - from + 1, frame -> from + frame);
    return of(name, Clip.wrap(skeleton, values, clip.rate()));
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The clip, if this is one. It has all its frames, whatever the range. */
  public Optional<Clip> clip() {
    return Optional.ofNullable(clip);
  }

  /** The trial or table, if this is one, likewise. */
  public Optional<Recording> recording() {
    return Optional.ofNullable(recording);
  }

  /** Whether this is a plain table, whose columns may hold anything. */
  public boolean isTable() {
    return recording != null && recording.isTable();
  }

  /** The number of frames, whatever the range. */
  public int frames() {
    return clip != null ? clip.frames() : recording().orElseThrow().frames();
  }

  /** Frames a second, if they are known to be evenly spaced. */
  public OptionalDouble rate() {
    return clip != null ? OptionalDouble.of(clip.rate()) : recording().orElseThrow().rate();
  }

  /** The frames that are used, unless they are all. */
  public Optional<FrameRange> range() {
    return range;
  }

  /** The events, in the order of time. */
  public List<Event> events() {
    return events;
  }

  /** What was assumed or left out in making this item. */
  public Notes notes() {
    return notes;
  }

  @Override
  public String toString() {
    return name;
  }
}
