package io.warpfront.format;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.csv.ClipTable;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.motion.Clip;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes motion capture as BVH, as glTF, as AMC with its ASF, and as CSV. */
public final class Clips {
  private Clips() {}

  /**
   * Whether a file is for {@link #read} rather than {@link Curves#read}. The extensions bvh, amc,
   * asf and csv decide; under any other, the first lines do.
   */
  public static boolean isClip(Path file) {
    FileContent content = Formats.find(file).map(FileFormat::holds).orElse(FileContent.TABLE);
    return content == FileContent.CLIP || content == FileContent.SKELETON;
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
    NoteList notes = new NoteList();
    NoteSink both =
        note -> {
          options.notes().accept(note);
          notes.accept(note);
        };
    ReadRequest request = options.withNotes(both).request(file);
    Clip clip = Formats.of(file).readClip(request);
    // A format with several animations in a file names the clip after both.
    boolean named = clip.name().startsWith(file + "#");
    return clip.withName(named ? clip.name() : file.toString()).withNotes(notes.all());
  }

  /**
   * The names of a glTF file's animations, in order, for {@link ReadOptions#withAnimation}. One
   * without a name is called by its index. For other formats the list is empty.
   */
  public static List<String> animations(Path file) {
    return Formats.find(file).map(format -> List.copyOf(format.animations(file))).orElse(List.of());
  }

  /**
   * The files that reading this one opens: itself, and its skeleton if that is a file of its own.
   */
  public static List<Path> sources(Path file, ReadOptions options) {
    List<Path> sources = new ArrayList<>(List.of(file));
    options.skeleton().ifPresent(sources::add);
    Path last = sources.get(sources.size() - 1);
    Formats.find(last).ifPresent(format -> sources.addAll(format.alsoReads(last)));
    return List.copyOf(sources);
  }

  /**
   * Writes a clip in the format of the file's extension: bvh, glb, gltf, amc or csv. A skeleton
   * that came from a glTF character is written to glTF with its mesh, for which that file is read
   * again. {@code NAME.amc} comes with {@code NAME.asf}. CSV gets the time and the channels of each
   * frame. Every joint keeps its place in the world; a clip that the format cannot hold is refused.
   *
   * @return notes on what the format made necessary, such as renamed joints
   */
  public static Notes write(Clip clip, Path file) {
    NoteList notes = new NoteList();
    Formats.forOutput(file, FileContent.CLIP).writeClip(clip, file, notes);
    return notes.all();
  }

  /** Writes the time and the world position of every joint and end site in each frame, as CSV. */
  public static void writePositions(Clip clip, Path file) {
    ClipTable.writePositions(clip, file);
  }
}
