package io.warpfront.format;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.c3d.C3dFormat;
import io.warpfront.format.internal.opensim.MotFormat;
import io.warpfront.format.internal.opensim.TrcFormat;
import io.warpfront.format.internal.vendor.ExportFormat;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.shape.MatchOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The part of {@link FuzzTarget} for markers and columns. What is read must be fit to match or be
 * refused, and must be written in a form that can be read again.
 */
final class RecordingFuzzing {
  static final Map<String, FileFormat> FORMATS =
      Map.of(
          "c3d", new C3dFormat(),
          "trc", new TrcFormat(),
          "mot", new MotFormat(),
          "nexus", ExportFormat.NEXUS,
          "qualisys", ExportFormat.QUALISYS,
          "motive", ExportFormat.MOTIVE,
          "deeplabcut", ExportFormat.DEEP_LAB_CUT);

  private static final Path FILE = temporaryFile();

  private RecordingFuzzing() {}

  static void attempt(FileFormat format, byte[] data) throws IOException {

    Recording recording;
    try {
      recording = read(format, data);
    } catch (InputException e) {
      if (!e.getMessage().startsWith(FILE.toString()) || e.getMessage().lines().count() != 1) {
        throw new AssertionError("not one line that names the file", e);
      }
      return;
    }
    prepare(recording);
    if (format.writes.contains(FileContent.RECORDING)) {
      writeAgain(format, recording);
    }
  }

  private static void prepare(Recording recording) {
    try {
      RecordingSpace.of(List.of(recording), RecordingOptions.defaults(), MatchOptions.defaults())
          .curve(recording);
    } catch (InputException tooLittleMeasured) {
      // Refusing is as good as matching; only another kind of exception is a fault.
    }
  }

  private static void writeAgain(FileFormat format, Recording recording) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      format.contentOf(recording, FILE, note -> {}).writeTo(bytes);
    } catch (InputException beyondTheFormat) {
      return;
    }
    if (read(format, bytes.toByteArray()).frames() != recording.frames()) {
      throw new AssertionError("the written file has another number of frames");
    }
  }

  private static Recording read(FileFormat format, byte[] data) throws IOException {
    return format.readRecording(ReadOptions.defaults().request(Files.write(FILE, data)));
  }

  private static Path temporaryFile() {
    try {
      Path file = Files.createTempFile("fuzzed", "");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
