package io.warpfront.format;

import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.csv.ClipTable;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.format.internal.scene.SceneFormat;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipBuilder;
import io.warpfront.motion.internal.body.BodyHints;
import io.warpfront.motion.internal.body.BodyModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads and writes motion capture as BVH, as glTF, as AMC with its ASF and as CSV, and reads FBX.
 */
public final class Clips {
  private static final double STILL_RATE = 30;

  private Clips() {}

  /**
   * Whether a file is for {@link #read} rather than {@link Curves#read}. The extensions bvh, amc,
   * asf and csv decide; under any other, the first lines do.
   */
  public static boolean isClip(Path file) {
    FileContent content = Formats.find(file).map(format -> format.holds).orElse(FileContent.TABLE);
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
    return read(file, options, Formats.of(file)::readClip);
  }

  /** Reads a character with the default options. */
  public static Clip readCharacter(Path file) {
    return readCharacter(file, ReadOptions.defaults());
  }

  /**
   * Reads the skeleton of any clip file, as a clip of two frames in which it holds its bind pose.
   * The file needs no animation, and those that it has make no difference. Only a BVH file whose
   * zero rotations are no pose at all comes with its frames, which show how it stands.
   */
  public static Clip readCharacter(Path file, ReadOptions options) {
    FileFormat format = Formats.of(file);
    return read(
        file,
        options,
        request -> {
          Clip rest =
              new ClipBuilder(format.readCharacter(request), 2)
                  .build(request.rate().orElse(STILL_RATE));
          boolean hasPose =
              format instanceof SceneFormat || new BodyModel(rest, BodyHints.NONE).rest().stands();
          return hasPose ? rest : format.readClip(request);
        });
  }

  static Clip read(Path file, ReadOptions options, Function<ReadRequest, Clip> reader) {
    NoteList notes = new NoteList();
    NoteSink both =
        note -> {
          options.notes.accept(note);
          notes.accept(note);
        };
    ReadRequest request = options.withNotes(both).request(file);
    Clip clip = reader.apply(request);
    // A format with several animations in a file names the clip after both.
    boolean named = clip.name().startsWith(file + "#");
    return clip.withName(named ? clip.name() : file.toString()).withNotes(notes.all());
  }

  /**
   * The names of a glTF file's animations or an FBX file's takes, in order, for {@link
   * ReadOptions#withAnimation}. One without a name is called by its index. For other formats the
   * list is empty.
   */
  public static List<String> animations(Path file) {
    return Formats.scenes(file).map(format -> format.open(file).names()).orElse(List.of());
  }

  /**
   * The files that reading this one opens: itself, and its skeleton if that is a file of its own.
   */
  public static List<Path> sources(Path file, ReadOptions options) {
    List<Path> sources = new ArrayList<>(List.of(file));
    options.skeleton.ifPresent(sources::add);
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

  /**
   * Writes clips that share a skeleton into one glTF file, as animations with the map's names and
   * in its order. A character keeps its mesh, as with {@link #write}, and loses its own animations.
   *
   * @return notes on what the format made necessary
   */
  public static Notes writeAnimations(Map<String, Clip> animations, Path file) {
    return writeAnimations(animations, false, file);
  }

  /**
   * As {@link #writeAnimations}, but the clips' glTF character keeps its own animations too, unless
   * a new one has the same name.
   */
  public static Notes addAnimations(Map<String, Clip> animations, Path file) {
    return writeAnimations(animations, true, file);
  }

  private static Notes writeAnimations(Map<String, Clip> animations, boolean keep, Path file) {
    NoteList notes = new NoteList();
    Formats.forOutput(file, FileContent.CLIP).writeAnimations(animations, keep, file, notes);
    return notes.all();
  }

  /** Writes the time and the world position of every joint and end site in each frame, as CSV. */
  public static void writePositions(Clip clip, Path file) {
    ClipTable.writePositions(clip, file);
  }
}
