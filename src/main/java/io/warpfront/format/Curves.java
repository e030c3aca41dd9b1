package io.warpfront.format;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Warp;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.format.internal.csv.CurveReader;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.shape.Match;
import io.warpfront.shape.Stretch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes curves and warps as CSV. Written numbers read back exactly. */
public final class Curves {
  private Curves() {}

  /** Reads a curve with the default options. */
  public static Curve read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a curve with one sample in each row. A column headed {@code time}, {@code t}, {@code
   * frame} or {@code index} is left out. The curve has a rate only if the options give one.
   */
  public static Curve read(Path file, ReadOptions options) {
    if (Formats.of(file).holds() != FileContent.TABLE) {
      throw new InputException(file + " holds motion capture, but a curve in CSV is needed here");
    }
    Curve curve = TextFile.read(file, options.notes(), CurveReader::read);
    return options.rate().isPresent() ? curve.withRate(options.rate().getAsDouble()) : curve;
  }

  /** Writes a curve under the header {@code x,y,z}, or {@code x1,x2,…} if it has more channels. */
  public static void write(Curve curve, Path file) {
    CsvWriter.write(
        file,
        coordinateNames(curve),
        csv -> {
          for (int sample = 0; sample < curve.samples(); sample++) {
            writeSample(csv, curve, sample);
          }
        });
  }

  /** Writes several shapes of one dimension under the header {@code step,x,y,…}, from step 0. */
  public static void writeSteps(List<Curve> shapes, Path file) {
    if (shapes.stream().mapToInt(Curve::channels).distinct().count() != 1) {
      throw new InputException("cannot write " + file + ": it needs shapes of one dimension");
    }
    List<String> header = coordinateNames(shapes.get(0));
    header.add(0, "step");
    CsvWriter.write(
        file,
        header,
        csv -> {
          for (int step = 0; step < shapes.size(); step++) {
            for (int sample = 0; sample < shapes.get(step).samples(); sample++) {
              writeSample(csv.number(step), shapes.get(step), sample);
            }
          }
        });
  }

  /** Writes a warp's nodes under the header {@code a,b}. */
  public static void writeWarp(Warp warp, Path file) {
    writeWarps(List.of(warp), false, file);
  }

  /**
   * Writes the warp of each of a match's stretches, of which there may be none. With gaps the
   * header is {@code stretch,a,b}, from stretch 0, and otherwise {@code a,b}.
   */
  public static void writeStretches(Match match, Path file) {
    writeWarps(
        match.stretches().stream().map(Stretch::warp).toList(), match.options().gaps(), file);
  }

  private static void writeWarps(List<Warp> warps, boolean numbered, Path file) {
    CsvWriter.write(
        file,
        numbered ? List.of("stretch", "a", "b") : List.of("a", "b"),
        csv -> {
          for (int stretch = 0; stretch < warps.size(); stretch++) {
            Warp warp = warps.get(stretch);
            for (int node = 0; node < warp.size(); node++) {
              (numbered ? csv.number(stretch) : csv)
                  .number(warp.a(node))
                  .number(warp.b(node))
                  .endRow();
            }
          }
        });
  }

  private static void writeSample(CsvWriter csv, Curve curve, int sample) {
    for (int channel = 0; channel < curve.channels(); channel++) {
      csv.number(curve.get(sample, channel));
    }
    csv.endRow();
  }

  private static List<String> coordinateNames(Curve curve) {
    List<String> names = new ArrayList<>();
    for (int c = 0; c < curve.channels(); c++) {
      names.add(curve.channels() <= 3 ? "xyz".substring(c, c + 1) : "x" + (c + 1));
    }
    return names;
  }
}
