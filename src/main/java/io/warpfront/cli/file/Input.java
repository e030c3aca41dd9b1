package io.warpfront.cli.file;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.gltf.GltfFormat;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Recording;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file to be read, with what the options say about it.
 *
 * @param file as the user spelled it, where {@code hero.glb#Walk} stands for one animation
 */
public record Input(
    Path file, @Nullable Path skeleton, @Nullable Double fps, @Nullable String animation) {
  private static final Pattern WITH_ANIMATION = Pattern.compile("(?is)(.*?\\.gl(?:b|tf))#(.+)");

  /** The file on the disk that a name stands for. */
  public static Path onDisk(Path file) {
    return withAnimation(file).map(parts -> Path.of(parts.group(1))).orElse(file);
  }

  /**
   * Whether an option could pick the animation of an input. Reading will refuse an unknown file.
   */
  public static boolean takesAnimation(Path file) {
    return withAnimation(file).isEmpty()
        && (Files.notExists(file)
            || Formats.find(file).map(GltfFormat.class::isInstance).orElse(true));
  }

  private static Optional<MatchResult> withAnimation(Path file) {
    return Files.exists(file)
        ? Optional.empty()
        : WITH_ANIMATION.matcher(file.toString()).results().findFirst();
  }

  public static boolean takesSkeleton(Path file) {
    return Formats.mayTakeSkeleton(onDisk(file));
  }

  /** A CSV file is a table, unless a skeleton makes it a clip's channels. */
  public boolean isClip() {
    if (Files.notExists(onDisk(file))) {
      throw FileErrors.unreadable(onDisk(file), new NoSuchFileException(file.toString()));
    }
    return skeleton != null || Clips.isClip(onDisk(file));
  }

  /** The files that reading opens, for {@link Outputs} to guard. */
  public List<Path> files() {
    return Clips.sources(onDisk(file), options());
  }

  public Clip readClip(NoteSink notes) {
    return Clips.read(onDisk(file), options().withNotes(notes));
  }

  /** Whatever the file holds, under a name. */
  public Item read(String name, NoteSink notes) {
    return isClip() ? Item.of(name, readClip(notes)) : Item.of(name, readRecording(notes));
  }

  public Recording readRecording(NoteSink notes) {
    return Recordings.read(file, options().withNotes(notes));
  }

  /** The animation that the name or an option picks. */
  public Optional<String> chosenAnimation() {
    return withAnimation(file)
        .map(parts -> parts.group(2))
        .or(() -> Optional.ofNullable(animation));
  }

  private ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    options = skeleton == null ? options : options.withSkeleton(skeleton);
    options = chosenAnimation().map(options::withAnimation).orElse(options);
    return fps == null ? options : options.withRate(fps);
  }
}
