package io.warpfront.format.internal.csv;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.format.internal.WritableSignals;
import io.warpfront.format.internal.text.Separators;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import io.warpfront.recording.Recording;
import java.nio.file.Path;
import java.util.List;

/** A table with any common separator. With a skeleton from another file, it can hold a clip. */
public final class CsvFormat extends FileFormat {
  static final List<String> EXTENSIONS = List.of("csv");

  public CsvFormat() {
    super(
        "CSV",
        EXTENSIONS,
        FileContent.TABLE,
        FileContent.TABLE,
        FileContent.CLIP,
        FileContent.RECORDING);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return TextFile.openingPasses(opening, Separators::findsNumbers);
  }

  @Override
  public boolean takesSkeleton() {
    return true;
  }

  @Override
  public Clip readClip(ReadRequest request) {
    return TextFile.read(
        request, text -> ClipTable.read(text, skeleton(text, request), request.rate()));
  }

  private static Skeleton skeleton(TextFile table, ReadRequest request) {
    return request
        .skeletonFile()
        .map(request.skeletons())
        .orElseThrow(
            () ->
                table.error(
                    0,
                    Note.of(
                        "a CSV file holds no skeleton; if it holds a clip's channels,"
                            + " name their BVH or ASF file with ",
                        Setting.SKELETON)));
  }

  @Override
  public void writeClip(Clip clip, Path file, NoteSink notes) {
    ClipTable.writeChannels(clip, file);
  }

  @Override
  public Recording readRecording(ReadRequest request) {
    return TextFile.read(request, text -> TableReader.read(text, request.rate()));
  }

  @Override
  public OutputFiles.Content contentOf(Recording recording, Path file, NoteSink notes) {
    WritableSignals.noteLosses(recording, file, notes);
    return RecordingTable.content(recording);
  }
}
