package io.warpfront.format.internal.gltf;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.motion.Clip;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes clips as a file's animations. The file is a copy of the one that their skeleton came from,
 * or else a bare skeleton.
 */
final class GltfWriter {
  /** The extensions of which a file with one of these endings must have one. */
  private static final Map<String, List<String>> VRM =
      Map.of("vrma", List.of("VRMC_vrm_animation"), "vrm", List.of("VRMC_vrm", "VRM"));

  private GltfWriter() {}

  /**
   * The file of some clips, by their animations' names.
   *
   * @param keep whether the character's own animations stay
   */
  static OutputFiles.Content content(
      Map<String, Clip> clips, boolean keep, Path file, NoteSink notes) {
    Clip first = firstOfOneSkeleton(clips, file);
    NoteSink named = note -> notes.accept(Note.of(file + ": ", note));
    GltfDraft draft =
        character(first, clips, keep, named)
            .orElseGet(
                () -> {
                  if (keep) {
                    throw FileErrors.refusal(
                        file, "only a glTF character's own animations can be kept");
                  }
                  return bare(first, clips, named);
                });
    String ending = FileNames.extension(file);
    List<String> needed = VRM.get(ending);
    if (needed != null && needed.stream().noneMatch(draft.tree.path("extensions")::has)) {
      throw FileErrors.refusal(
          file, "the skeleton is not from a ." + ending + " file; end the name in .glb");
    }
    return draft.finish(!ending.equals("gltf"));
  }

  private static Optional<GltfDraft> character(
      Clip first, Map<String, Clip> clips, boolean keep, NoteSink notes) {
    try {
      return SourceCharacter.of(first.skeleton())
          .map(
              source -> {
                GltfDraft draft = CharacterCopy.of(source.file(), keep, notes);
                clips.forEach(
                    (name, clip) ->
                        SourceCharacter.of(clip.skeleton())
                            .orElseThrow()
                            .play(clip, new AnimationDraft(draft, name, clip), notes));
                return draft;
              });
    } catch (InputException unusable) {
      if (keep) {
        throw unusable;
      }
      notes.accept("wrote the skeleton without its mesh, because of " + unusable.getMessage());
      return Optional.empty();
    }
  }

  private static GltfDraft bare(Clip first, Map<String, Clip> clips, NoteSink notes) {
    BareSkeleton skeleton = new BareSkeleton(first, notes);
    GltfDraft draft = skeleton.draft();
    clips.forEach((name, clip) -> skeleton.play(clip, new AnimationDraft(draft, name, clip)));
    return draft;
  }

  private static Clip firstOfOneSkeleton(Map<String, Clip> clips, Path file) {
    Clip first =
        clips.values().stream()
            .findFirst()
            .orElseThrow(() -> FileErrors.refusal(file, "there is no clip"));
    clips.forEach(
        (name, clip) -> {
          if (!rig(clip).equals(rig(first))) {
            throw FileErrors.refusal(
                file, name + " is on another skeleton than the first; retarget it");
          }
        });
    return first;
  }

  /** What clips must have in common: their character's nodes, or else their joints. */
  private static Object rig(Clip clip) {
    return SourceCharacter.of(clip.skeleton())
        .<Object>map(source -> source.file().tree.path("nodes"))
        .orElseGet(
            () -> clip.skeleton().joints().stream().map(j -> j.parent() + " " + j.name()).toList());
  }
}
