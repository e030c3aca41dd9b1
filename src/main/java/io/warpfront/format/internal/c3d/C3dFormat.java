package io.warpfront.format.internal.c3d;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.recording.Recording;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/** Points, analog channels, events and parameters in one binary file. */
public final class C3dFormat extends FileFormat {

  public C3dFormat() {
    super("C3D", List.of("c3d"), FileContent.RECORDING, FileContent.RECORDING);
  }

  @Override
  public boolean recognises(byte[] opening) {
    return C3dReader.recognises(opening);
  }

  @Override
  public Recording readRecording(ReadRequest request) {
    try (FileChannel channel = FileChannel.open(request.file())) {
      return C3dReader.read(channel, request);
    } catch (IOException e) {
      throw FileErrors.unreadable(request.file(), e);
    }
  }

  @Override
  public OutputFiles.Content contentOf(Recording recording, Path file, NoteSink notes) {
    return new C3dWriter(recording, file, notes);
  }
}
