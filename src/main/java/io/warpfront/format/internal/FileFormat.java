package io.warpfront.format.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.recording.Recording;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Describes one format, text or binary: its names, how it is recognised, and how it is read and
 * written. A format overrides the methods for what it can hold, and is listed in {@code Formats}.
 */
public abstract class FileFormat {
  /** The name that users know, such as "BVH". */
  public final String name;

  /** The extensions, in lower case and without the dot. */
  public final List<String> extensions;

  /** What such a file holds. */
  public final FileContent holds;

  /** What can be written in this format. */
  public final Set<FileContent> writes;

  protected FileFormat(
      String name, List<String> extensions, FileContent holds, FileContent... writes) {
    this.name = name;
    this.extensions = extensions;
    this.holds = holds;
    this.writes = Set.of(writes);
  }

  /** Whether a file that starts with these bytes has this format. They may end in mid-line. */
  public abstract boolean recognises(byte[] opening);

  /** Whether such a file can be read with a skeleton from another file. */
  public boolean takesSkeleton() {
    return false;
  }

  /** The other files that reading this one opens, unless the caller names a skeleton. */
  public List<Path> alsoReads(Path file) {
    return List.of();
  }

  /** The other files that writing this one replaces. */
  public List<Path> alsoWrites(Path file) {
    return List.of();
  }

  /** Reads a skeleton with its motion. */
  public Clip readClip(ReadRequest request) {
    throw new InputException(request.file() + " holds " + holds.phrase() + ", not a clip");
  }

  /** Reads only the skeleton. */
  public Skeleton readSkeleton(ReadRequest request) {
    throw new InputException(request.file() + " holds no skeleton; name a BVH or ASF file");
  }

  /** Reads a skeleton in its bind pose, whether or not the file has a motion for it. */
  public Skeleton readCharacter(ReadRequest request) {
    return holds == FileContent.SKELETON ? readSkeleton(request) : readClip(request).skeleton();
  }

  /**
   * Writes clips on one skeleton as named animations.
   *
   * @param keep whether those of the file that the skeleton came from stay
   */
  public void writeAnimations(Map<String, Clip> clips, boolean keep, Path file, NoteSink notes) {
    throw new InputException(
        "cannot write " + file + ": " + name + " holds no named animations; end the name in .glb");
  }

  /** Writes a clip, if {@link #writes} has it, and tells of what the format made necessary. */
  public void writeClip(Clip clip, Path file, NoteSink notes) {
    throw new UnsupportedOperationException(name + " holds no clip");
  }

  /** Reads markers or columns. */
  public Recording readRecording(ReadRequest request) {
    throw new InputException(
        request.file() + " holds " + holds.phrase() + ", not markers or columns");
  }

  /**
   * The file of a recording, if {@link #writes} has that, with notes on what it has no place for.
   */
  public OutputFiles.Content contentOf(Recording recording, Path file, NoteSink notes) {
    throw new UnsupportedOperationException(name + " holds no recording");
  }
}
