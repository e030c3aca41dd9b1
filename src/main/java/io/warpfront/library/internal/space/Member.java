package io.warpfront.library.internal.space;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Lazy;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.library.Item;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.SubjectEvents;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An item that is usable by itself, as a skeleton or as channels, before it is known which others
 * it fits.
 */
public final class Member {
  private final Item item;
  private final Optional<Clip> clip;
  private final Optional<Recording> recording;
  private final RecordingOptions channels;
  private final NoteList notes = new NoteList();
  private final Supplier<Body> body;

  /**
   * @param byLimbs whether a trial that shows the limbs is taken as a skeleton
   * @param isB whether the options for a second input hold
   */
  public Member(Item item, SpaceOptions options, boolean byLimbs, boolean isB) {
    Optional<Vec3> up = options.recordings().ups().stream().skip(isB ? 1 : 0).findFirst();
    this.item = item;
    this.channels = options.recordings();
    this.clip =
        item.clip()
            .or(
                () ->
                    item.recording()
                        .filter(trial -> byLimbs && MarkerRig.showsLimbs(trial))
                        .map(trial -> MarkerRig.fit(trial, up, notes)));
    // A space tells its recordings apart by identity, and one item may be given twice.
    this.recording = item.recording().map(own -> own.withName(item.name()));
    ClipOptions own = isFitted() ? ClipOptions.defaults() : options.clips();
    this.body = Lazy.of(() -> Body.of(clip(), own));
  }

  public Item item() {
    return item;
  }

  public String name() {
    return item.name();
  }

  /** The events of the subject that is matched. */
  public List<Event> events() {
    return recording.map(trial -> SubjectEvents.of(trial, channels)).orElse(item.events());
  }

  public boolean isSkeleton() {
    return clip.isPresent();
  }

  /** Whether this is a trial that stands in as the skeleton that its markers show. */
  boolean isFitted() {
    return clip.isPresent() && recording.isPresent();
  }

  /** Whether this is a whole clip that is a loop. */
  public boolean isLoop() {
    return item.clip().isPresent() && item.range().isEmpty() && body().isLoop();
  }

  Clip clip() {
    return clip.orElseThrow();
  }

  public Body body() {
    return body.get();
  }

  public Recording recording() {
    return recording.orElseThrow();
  }

  Notes notes() {
    return notes.all();
  }

  /** The frames that both the item's own range and an option ask for. */
  Optional<FrameRange> asked(Optional<FrameRange> option) {
    option.ifPresent(
        frames -> item.withRange(frames.from(), frames.to())); // Refuses frames past the end.
    if (option.isEmpty() || item.range().isEmpty()) {
      return option.or(item::range);
    }
    FrameRange own = item.range().get();
    if (option.get().from() >= own.to() || option.get().to() <= own.from()) {
      throw new InputException(
          name() + ": range " + option.get() + " lies outside its frames, " + own);
    }
    return Optional.of(
        new FrameRange(
            Math.max(own.from(), option.get().from()), Math.min(own.to(), option.get().to())));
  }

  String noun() {
    return isSkeleton()
        ? "a motion capture"
        : item.isTable() ? "a curve" : "a trial that shows no limbs";
  }
}
