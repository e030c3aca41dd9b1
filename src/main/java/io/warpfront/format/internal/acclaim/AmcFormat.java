package io.warpfront.format.internal.acclaim;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.skeleton.StoredSkeleton;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.format.internal.text.WordCursor;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Acclaim's motion file. Its skeleton is an ASF file, which is read and written with it. */
public final class AmcFormat extends FileFormat {
  public AmcFormat() {
    super("AMC", List.of("amc"), FileContent.CLIP, FileContent.CLIP);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return WordCursor.someLineStartsWith(
        opening, Set.of(":FULLY-SPECIFIED", ":DEGREES", ":RADIANS"));
  }

  @Override
  public boolean takesSkeleton() {
    return true;
  }

  @Override
  public List<Path> alsoReads(Path file) {
    return SkeletonFiles.beside(file).stream().toList();
  }

  @Override
  public List<Path> alsoWrites(Path file) {
    return List.of(SkeletonFiles.writtenWith(file));
  }

  @Override
  public Clip readClip(ReadRequest request) {
    return TextFile.read(request, text -> AmcReader.read(text, asf(request), request.rate()));
  }

  @Override
  public Skeleton readSkeleton(ReadRequest request) {
    return asf(request).skeleton();
  }

  private static Asf asf(ReadRequest request) {
    Path file =
        request
            .skeletonFile()
            .or(() -> SkeletonFiles.beside(request.file()))
            .orElseThrow(() -> SkeletonFiles.notFound(request.file()));
    return TextFile.read(file, request.notes(), AsfReader::read);
  }

  @Override
  public void writeClip(Clip clip, Path file, NoteSink notes) {
    StoredSkeleton stored = AsfFitting.of(clip, file, notes);
    OutputFiles.Content skeleton =
        TextWriter.content(out -> AcclaimWriter.writeAsf(stored.skeleton(), out));
    SkeletonFiles.requireHarmless(file, skeleton);
    OutputFiles.write(
        Map.of(
            SkeletonFiles.writtenWith(file),
            skeleton,
            file,
            TextWriter.content(out -> AcclaimWriter.writeAmc(clip, stored, out))));
  }
}
