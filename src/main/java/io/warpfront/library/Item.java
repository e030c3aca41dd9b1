package io.warpfront.library;

import io.warpfront.curve.Curve;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Recording;
import java.util.Objects;
import java.util.Optional;

/** A curve, a clip or a recording, under the name by which results and notes call it. Immutable. */
public final class Item {
  private final String name;
  private final Optional<Curve> curve;
  private final Optional<Clip> clip;
  private final Optional<Recording> recording;

  private Item(
      String name, Optional<Curve> curve, Optional<Clip> clip, Optional<Recording> recording) {
    this.name = Objects.requireNonNull(name);
    this.curve = curve;
    this.clip = clip;
    this.recording = recording;
  }

  /** A named curve. */
  public static Item of(String name, Curve curve) {
    return new Item(name, Optional.of(curve), Optional.empty(), Optional.empty());
  }

  /** A named clip. */
  public static Item of(String name, Clip clip) {
    return new Item(name, Optional.empty(), Optional.of(clip.withName(name)), Optional.empty());
  }

  /** A named marker trial or table. Among clips, a trial is matched by the limbs that it shows. */
  public static Item of(String name, Recording recording) {
    return new Item(
        name, Optional.empty(), Optional.empty(), Optional.of(recording.withName(name)));
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The curve, if this was made from one. */
  public Optional<Curve> curve() {
    return curve;
  }

  /** The clip, if this was made from one. */
  public Optional<Clip> clip() {
    return clip;
  }

  /** The recording, if this was made from one. */
  public Optional<Recording> recording() {
    return recording;
  }

  @Override
  public String toString() {
    return name;
  }
}
