package io.warpfront.format;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a file does not say about itself, and where a reader's notes go. Immutable. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Optional.empty(), OptionalDouble.empty(), Optional.empty(), note -> {});

  /** From a frame in twelve days to one in a nanosecond, which every format can state. */
  private static final double LOWEST_RATE = 1e-6;

  private static final double HIGHEST_RATE = 1e9;

  final Optional<Path> skeleton;
  final OptionalDouble rate;
  private final Optional<String> animation;
  final NoteSink notes;

  private ReadOptions(
      Optional<Path> skeleton, OptionalDouble rate, Optional<String> animation, NoteSink notes) {
    this.skeleton = skeleton;
    this.rate = rate;
    this.animation = animation;
    this.notes = notes;
  }

  /** The skeleton is looked for beside an AMC, the rate is the file's own, and nobody listens. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Names the ASF file of an AMC, or the BVH or ASF file whose channels a CSV file holds. */
  public ReadOptions withSkeleton(Path file) {
    return new ReadOptions(Optional.of(file), rate, animation, notes);
  }

  /**
   * Sets the frames a second, in place of what the file says or its format's default. A glTF or FBX
   * animation is sampled at this rate.
   */
  public ReadOptions withRate(double perSecond) {
    if (!(perSecond >= LOWEST_RATE && perSecond <= HIGHEST_RATE)) {
      throw new InputException(
          Note.format(
              "%s must be a positive frame rate from %s to %s, but is " + perSecond,
              Setting.FPS,
              LOWEST_RATE,
              HIGHEST_RATE));
    }
    return new ReadOptions(skeleton, OptionalDouble.of(perSecond), animation, notes);
  }

  /** Picks one of a glTF or FBX file's animations, by its name or by its index from 0. */
  public ReadOptions withAnimation(String nameOrIndex) {
    return new ReadOptions(skeleton, rate, Optional.of(nameOrIndex), notes);
  }

  /**
   * Sets who hears of what a reader assumed or left out, such as a skipped title or a wrong frame
   * count. Each note is one line that starts with the file's name.
   */
  public ReadOptions withNotes(Consumer<String> listener) {
    return new ReadOptions(skeleton, rate, animation, NoteSink.of(listener));
  }

  /** What a format needs to read a file under these options. */
  ReadRequest request(Path file) {
    Function<Path, Skeleton> skeletons =
        other -> Formats.of(other).readSkeleton(DEFAULTS.withNotes(notes).request(other));
    return new ReadRequest(file, skeleton, skeletons, rate, animation, notes);
  }
}
