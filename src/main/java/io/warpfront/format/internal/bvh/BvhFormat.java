package io.warpfront.format.internal.bvh;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Biovision Hierarchy: a skeleton and its motion in one text file. */
public final class BvhFormat extends FileFormat {
  public BvhFormat() {
    super("BVH", List.of("bvh"), FileContent.CLIP, FileContent.CLIP);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return WordCursor.someLineStartsWith(opening, Set.of("HIERARCHY"));
  }

  @Override
  public Clip readClip(ReadRequest request) {
    return TextFile.read(request, text -> BvhReader.read(text, request.rate()));
  }

  @Override
  public Skeleton readSkeleton(ReadRequest request) {
    return TextFile.read(request, text -> BvhHierarchy.read(text, new WordCursor(text)));
  }

  @Override
  public Skeleton readCharacter(ReadRequest request) {
    return readSkeleton(request);
  }

  @Override
  public void writeClip(Clip clip, Path file, NoteSink notes) {
    OutputFiles.write(file, TextWriter.content(out -> BvhWriter.write(clip, out)));
  }
}
