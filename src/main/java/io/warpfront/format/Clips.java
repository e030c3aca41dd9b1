package io.warpfront.format;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads and writes motion capture as BVH, as AMC with its ASF, and as CSV. */
public final class Clips {
  private Clips() {}

  /**
   * Whether a file is for {@link #read} rather than {@link Curves#read}. The extensions bvh, amc,
   * asf and csv decide; under any other, the first lines do.
   */
  public static boolean isClip(Path file) {
    return Format.of(file) != Format.CSV;
  }

  /** Reads a clip with the default options. */
  public static Clip read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a clip. Unless the options name one, the skeleton of {@code 16_21.amc} is {@code
   * 16_21.asf} beside it, or else {@code 16.asf}. A CSV file of channels needs its skeleton named.
   * Notes go to the options' listener, and stay with the clip.
   */
  public static Clip read(Path file, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    Consumer<String> listener = options.notes().andThen(notes::add);
    Format format = Format.of(file);
    Clip clip =
        TextFile.read(
            file,
            listener,
            text ->
                switch (format) {
                  case BVH -> BvhReader.read(text, options.rate());
                  case AMC -> AmcReader.read(text, asf(file, options, listener), options.rate());
                  case CSV ->
                      ClipTable.read(text, skeleton(text, options, listener), options.rate());
                  case ASF ->
                      throw text.error(
                          0, "an ASF file is only a skeleton; name the AMC file of the motion");
                });
    return clip.withName(file.toString()).withNotes(notes);
  }

  private static Asf asf(Path amc, ReadOptions options, Consumer<String> notes) {
    Path file =
        options
            .skeleton()
            .or(() -> SkeletonFiles.beside(amc))
            .orElseThrow(() -> SkeletonFiles.notFound(amc));
    return TextFile.read(file, notes, AsfReader::read);
  }

  private static Skeleton skeleton(TextFile table, ReadOptions options, Consumer<String> notes) {
    Path file =
        options
            .skeleton()
            .orElseThrow(
                () ->
                    table.error(
                        0,
                        "a CSV file holds no skeleton; if it holds a clip's channels, name their BVH or ASF file with --skeleton"));
    return switch (Format.of(file)) {
      case BVH -> TextFile.read(file, notes, text -> BvhHierarchy.read(text, new Words(text)));
      case ASF -> TextFile.read(file, notes, AsfReader::read).skeleton();
      case AMC -> asf(file, ReadOptions.defaults(), notes).skeleton();
      case CSV -> throw new InputException(file + " holds no skeleton; name a BVH or ASF file");
    };
  }

  /**
   * The files that reading this one opens: itself, and its skeleton if that is a file of its own.
   */
  public static List<Path> sources(Path file, ReadOptions options) {
    List<Path> sources = new ArrayList<>(List.of(file));
    options.skeleton().ifPresent(sources::add);
    Path last = sources.get(sources.size() - 1);
    if (Format.of(last) == Format.AMC) {
      SkeletonFiles.beside(last).ifPresent(sources::add);
    }
    return List.copyOf(sources);
  }

  /**
   * Writes a clip in the format of the file's extension: bvh, amc or csv. {@code NAME.amc} comes
   * with {@code NAME.asf}. CSV gets the time and the channels of each frame. Every joint keeps its
   * place in the world; a clip that the format cannot hold is refused.
   *
   * @return notes on what the format made necessary, such as renamed joints
   */
  public static List<String> write(Clip clip, Path file) {
    List<String> notes = new ArrayList<>();
    switch (Format.forOutput(file, "a clip", Format.BVH, Format.AMC, Format.CSV)) {
      case BVH -> OutputFiles.write(file, TextWriter.content(out -> BvhWriter.write(clip, out)));
      case CSV -> ClipTable.writeChannels(clip, file);
      default -> {
        Rig rig = AcclaimRig.of(clip, file, notes);
        OutputFiles.write(
            Map.of(
                SkeletonFiles.writtenWith(file),
                TextWriter.content(out -> AcclaimWriter.writeAsf(rig.skeleton(), out)),
                file,
                TextWriter.content(out -> AcclaimWriter.writeAmc(clip, rig, out))));
      }
    }
    return List.copyOf(notes);
  }

  /** Writes the time and the world position of every joint and end site in each frame, as CSV. */
  public static void writePositions(Clip clip, Path file) {
    ClipTable.writePositions(clip, file);
  }
}
