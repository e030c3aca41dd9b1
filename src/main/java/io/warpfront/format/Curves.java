package io.warpfront.format;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.format.internal.csv.RecordingTable;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.recording.Recording;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes curves and warps as CSV. Written numbers read back exactly. */
public final class Curves {
  private Curves() {}

  /** Reads a curve with the default options. */
  public static Curve read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a curve with one sample in each row. A column that counts time, frames or rows is left
   * out. The curve has a rate only if the options give one. It has no names and no gaps; {@link
   * Recordings#read} keeps both.
   */
  public static Curve read(Path file, ReadOptions options) {
    FileFormat format = Formats.of(file);
    if (format.holds != FileContent.TABLE && format.holds != FileContent.RECORDING) {
      throw new InputException(file + " holds motion capture, but a curve in CSV is needed here");
    }
    Recording table = Recordings.read(file, options);
    for (int k = 0; table.hasGaps() && k < table.frames() * table.columns(); k++) {
      if (Double.isNaN(table.value(k / table.columns(), k % table.columns()))) {
        throw new InputException(
            file + " has a gap in frame " + k / table.columns() + "; read it as a recording");
      }
    }
    Curve curve = table.toCurve();
    return options.rate.isPresent() ? curve.withRate(options.rate.getAsDouble()) : curve;
  }

  /** Writes a curve under the header {@code x,y,z}, or {@code x1,x2,…} if it has more channels. */
  public static void write(Curve curve, Path file) {
    RecordingTable.write(Recording.of(curve), file);
  }

  /**
   * Writes the warp of each of a match's stretches, of which there may be none. With gaps the
   * header is {@code stretch,a,b}, from stretch 0, and otherwise {@code a,b}.
   */
  public static void writeStretches(Match match, Path file) {
    List<Stretch> stretches = match.stretches();
    boolean numbered = match.options().gaps();
    CsvWriter.write(
        file,
        numbered ? List.of("stretch", "a", "b") : List.of("a", "b"),
        csv -> {
          for (int stretch = 0; stretch < stretches.size(); stretch++) {
            Warp warp = stretches.get(stretch).warp();
            for (int node = 0; node < warp.size(); node++) {
              (numbered ? csv.number(stretch) : csv)
                  .number(warp.a(node))
                  .number(warp.b(node))
                  .endRow();
            }
          }
        });
  }
}
