package io.warpfront.format;

import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.recording.Recording;
import java.nio.file.Path;

/**
 * Reads and writes marker trials and tables: C3D, TRC, MOT, STO and CSV. The exports of Vicon
 * Nexus, Qualisys, OptiTrack Motive and DeepLabCut are read too.
 */
public final class Recordings {
  private Recordings() {}

  /** Reads a recording with the default options. */
  public static Recording read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a recording with its names, units, rate, gaps and events. It is named after the file. */
  public static Recording read(Path file, ReadOptions options) {
    return Formats.of(file).readRecording(options.request(file)).withName(file.toString());
  }

  /**
   * Writes a recording in the format of the file's extension: c3d, trc, mot, sto or csv. Gaps are
   * written as gaps.
   *
   * @return notes on what the format has no place for
   */
  public static Notes write(Recording recording, Path file) {
    NoteList notes = new NoteList();
    FileFormat format = Formats.forOutput(file, FileContent.RECORDING);
    OutputFiles.write(file, format.contentOf(recording, file, notes));
    return notes.all();
  }
}
