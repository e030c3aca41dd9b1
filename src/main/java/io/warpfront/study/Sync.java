package io.warpfront.study;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.library.internal.space.SpaceOptions;
import io.warpfront.library.internal.space.UsableOptions;
import io.warpfront.recording.Recording;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import io.warpfront.study.internal.sync.ClockMap;
import io.warpfront.study.internal.sync.Compared;
import io.warpfront.study.internal.sync.FramePairs;
import io.warpfront.study.internal.sync.Synchrony;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the clocks of two devices ran while they recorded one event: time in A = {@link #offset} + (1
 * + {@link #drift}) · time in B, each in seconds from its item's first frame. Immutable.
 *
 * <pre>{@code
 * Sync sync = Sync.of(Items.read(cameras), Items.read(sensor));
 * if (sync.certain()) {
 *   Items.write(sync.aligned(), Path.of("sensor-in-step.csv"));
 * }
 * }</pre>
 */
public final class Sync {
  private static final int MOST_PEAKS = 400;

  private final List<Item> items;
  private final List<Compared> compared;
  private final Synchrony found;
  private final Notes notes;

  /** An offset in seconds, and the correlation over the overlap that it gives. */
  public record Peak(double offset, double correlation) {}

  /**
   * Frames that a device lost without a trace in its times.
   *
   * @param inA whether A lost them, and not B
   * @param at when, in seconds of that device's own recording
   */
  public record Loss(boolean inA, double at, double seconds) {}

  /** The offset that a few seconds have by themselves, around a time of B. */
  public record Window(double timeInB, double offset) {}

  private Sync(Library pair) {
    NoteList heard = new NoteList();
    this.items =
        List.of(
            within(pair.items().get(0), pair.matchOptions().rangeA()),
            within(pair.items().get(1), pair.matchOptions().rangeB()));
    SpaceOptions options =
        new SpaceOptions(MatchOptions.defaults(), pair.clipOptions(), pair.recordingOptions());
    this.compared = Compared.of(items, options, heard);
    this.found = new Synchrony(compared.get(0), compared.get(1));
    if (!found.opposite().isEmpty()) {
      heard.accept(
          Wording.format(
              "%s runs opposite to %s in %s, as when a sensor is mounted the other way round",
              b(), a(), Wording.list(found.opposite())));
    }
    for (Loss loss : losses()) {
      heard.accept(
          Wording.format(
              "%s lost %s s at about %s s of its own time; the offset holds only before the first loss, but written files follow every one",
              loss.inA ? a() : b(), Wording.number(loss.seconds), Math.rint(10 * loss.at) / 10));
    }
    found.doubt().ifPresent(doubt -> heard.accept("the offset is not certain: " + doubt));
    this.notes = heard.all();
    pair.listener().acceptAll(notes);
  }

  private static Item within(Item item, Optional<FrameRange> range) {
    if (range.isPresent() && item.range().isPresent()) {
      throw new InputException(item + " has two ranges; give one");
    }
    return range.map(frames -> item.withRange(frames.from(), frames.to())).orElse(item);
  }

  /**
   * Synchronises two items, at any rates and in any units.
   *
   * @throws InputException if one has no rate, or their channels do not correspond
   */
  public static Sync of(Item a, Item b) {
    return of(Library.of(List.of(a, b)));
  }

  /** The same for a library's two items, whose clip and recording options choose the channels. */
  public static Sync of(Library pair) {
    if (pair.items().size() != 2) {
      throw new InputException("two inputs are synchronised, not " + pair.items().size());
    }
    String reason = "has no effect, since synchronising warps nothing";
    UsableOptions.withoutWarp(pair.matchOptions(), reason);
    UsableOptions.refuse(pair.clipOptions().autoLandmarks() > 0, Setting.AUTO_LANDMARKS, reason);
    UsableOptions.refuse(pair.recordingOptions().eventLandmarks(), Setting.EVENT_LANDMARKS, reason);
    return new Sync(pair);
  }

  /** The item whose clock counts. */
  public Item a() {
    return items.get(0);
  }

  /** The other. */
  public Item b() {
    return items.get(1);
  }

  /** A's time at B's first frame, in seconds. */
  public double offset() {
    return found.clock().offset();
  }

  /** By how much A's clock is faster than B's, as a share; 0 if the overlap shows none. */
  public double drift() {
    return found.clock().drift();
  }

  /** The seconds in which both were recording. */
  public double overlap() {
    return found.overlap();
  }

  /** Pearson's correlation over the overlap, as the mean of the channels. */
  public double correlation() {
    return found.best().correlation();
  }

  /** The best other offset, if there is any. */
  public Optional<Peak> runnerUp() {
    return found.runnerUp().map(Sync::peak);
  }

  /** Whether the offset leads all others by more than chance would. If not, a note says why. */
  public boolean certain() {
    return found.doubt().isEmpty();
  }

  /** Where a device lost frames, in the order of time. */
  public List<Loss> losses() {
    List<Loss> losses = new ArrayList<>();
    for (ClockMap.Jump jump : found.clock().jumps()) {
      boolean inA = jump.size() < 0;
      losses.add(new Loss(inA, inA ? timeInA(jump.at()) : jump.at(), Math.abs(jump.size())));
    }
    return List.copyOf(losses);
  }

  /** A's time at a time of B, with the losses. */
  public double timeInA(double timeInB) {
    return found.clock().inA(timeInB);
  }

  /** B's time at a time of A; NaN for what B lost. */
  public double timeInB(double timeInA) {
    return found.clock().inB(timeInA);
  }

  /** From A's frames to B's, with a node for each frame of A that B recorded too. */
  public Warp warp() {
    return pairs().warp();
  }

  /** All of B's channels on A's clock, with a frame for each frame of A in the overlap. */
  public Item aligned() {
    return pairs().aligned();
  }

  /** What the user should hear. */
  public Notes notes() {
    return notes;
  }

  /**
   * The channels that were compared, to draw: a table for A and one for B, with corresponding
   * columns, whose times count from their item's first frame.
   */
  public List<Recording> compared() {
    return compared.stream().map(Compared::onClockOfItem).toList();
  }

  /** The best few hundred peaks of the correlation, in the order of their offsets. */
  public List<Peak> peaks() {
    return found.peaks(MOST_PEAKS).stream().map(Sync::peak).toList();
  }

  /** The windows from which the drift and the losses were found; none in a short overlap. */
  public List<Window> windows() {
    return found.clock().windows().stream().map(it -> new Window(it.at(), it.offset())).toList();
  }

  private FramePairs pairs() {
    return new FramePairs(a(), b(), found.clock());
  }

  private static Peak peak(Synchrony.Candidate candidate) {
    return new Peak(candidate.offset(), candidate.correlation());
  }
}
