package io.warpfront.library;

import io.warpfront.curve.Curve;
import io.warpfront.motion.Clip;
import java.util.Objects;
import java.util.Optional;

/** A curve or a clip, under the name by which results and notes call it. Immutable. */
public final class Item {
  private final String name;
  private final Optional<Curve> curve;
  private final Optional<Clip> clip;

  private Item(String name, Optional<Curve> curve, Optional<Clip> clip) {
    this.name = Objects.requireNonNull(name);
    this.curve = curve;
    this.clip = clip;
  }

  /** A named curve. */
  public static Item of(String name, Curve curve) {
    return new Item(name, Optional.of(curve), Optional.empty());
  }

  /** A named clip. */
  public static Item of(String name, Clip clip) {
    return new Item(name, Optional.empty(), Optional.of(clip.withName(name)));
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The curve, unless this is a clip. */
  public Optional<Curve> curve() {
    return curve;
  }

  /** The clip, unless this is a curve. */
  public Optional<Clip> clip() {
    return clip;
  }

  @Override
  public String toString() {
    return name;
  }
}
