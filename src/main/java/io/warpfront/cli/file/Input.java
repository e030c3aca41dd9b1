package io.warpfront.cli.file;

import io.warpfront.cli.print.Console;
import io.warpfront.curve.Curve;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.motion.Clip;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file to be read, with what the options say about it. */
public record Input(Path file, @Nullable Path skeleton, @Nullable Double fps) {
  public static boolean takesSkeleton(Path file) {
    return Formats.mayTakeSkeleton(file);
  }

  /** A CSV file is a curve, unless a skeleton makes it a clip's channels. */
  public boolean isClip() {
    if (Files.notExists(file)) {
      throw FileErrors.unreadable(file, new NoSuchFileException(file.toString()));
    }
    return skeleton != null || Clips.isClip(file);
  }

  /** The files that reading opens, for {@link Outputs} to guard. */
  public List<Path> files() {
    return Clips.sources(file, options());
  }

  public Clip readClip(Console console) {
    return Clips.read(file, options().withNotes(console::note));
  }

  public Curve readCurve(Console console) {
    return Curves.read(file, options().withNotes(console::note));
  }

  private ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    options = skeleton == null ? options : options.withSkeleton(skeleton);
    return fps == null ? options : options.withRate(fps);
  }
}
