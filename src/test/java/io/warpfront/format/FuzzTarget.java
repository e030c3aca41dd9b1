package io.warpfront.format;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.acclaim.AcclaimWriter;
import io.warpfront.format.internal.acclaim.AmcReader;
import io.warpfront.format.internal.acclaim.Asf;
import io.warpfront.format.internal.acclaim.AsfFitting;
import io.warpfront.format.internal.acclaim.AsfReader;
import io.warpfront.format.internal.bvh.BvhReader;
import io.warpfront.format.internal.bvh.BvhWriter;
import io.warpfront.format.internal.csv.ClipTable;
import io.warpfront.format.internal.csv.LabelReader;
import io.warpfront.format.internal.csv.LandmarkReader;
import io.warpfront.format.internal.csv.TableReader;
import io.warpfront.format.internal.fbx.FbxFuzzing;
import io.warpfront.format.internal.gltf.GltfFuzzing;
import io.warpfront.format.internal.skeleton.StoredSkeleton;
import io.warpfront.format.internal.text.TextFile;
import io.warpfront.format.internal.text.TextWriter;
import io.warpfront.motion.Clip;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Jazzer's way into the parsers. Any input must be read or refused in one line that names the file,
 * and whatever is read as a clip must be written in a form that can be read again.
 */
public final class FuzzTarget {
  private static final String NAME = "fuzzed";
  private static final OptionalDouble OWN_RATE = OptionalDouble.empty();
  private static final Asf LEG =
      TextFile.read(Samples.FOLDER.resolve("leg.asf"), note -> {}, AsfReader::read);

  private static List<String> parsers = List.of();

  private FuzzTarget() {}

  /**
   * Takes the parsers to try: any of bvh, gltf, fbx, asf, amc, csv and {@link
   * RecordingFuzzing#FORMATS}.
   */
  public static void fuzzerInitialize(String[] names) {
    parsers = List.of(names);
  }

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    for (String parser : parsers) {
      switch (parser) {
        case "bvh" -> clip(data, file -> BvhReader.read(file, OWN_RATE));
        case "gltf" -> GltfFuzzing.attempt(data);
        case "fbx" -> FbxFuzzing.attempt(data);
        case "amc" -> clip(data, file -> AmcReader.read(file, LEG, OWN_RATE));
        case "asf" -> clip(data, file -> atRest(AsfReader.read(file)));
        case "csv" -> {
          attempt(data, file -> TableReader.read(file, OWN_RATE));
          attempt(data, LandmarkReader::read);
          attempt(data, file -> LabelReader.read(file, Samples.FOLDER.resolve("labels.csv")));
          attempt(data, file -> ClipTable.read(file, LEG.skeleton(), OWN_RATE));
        }
        default -> {
          // When all parsers share one short run, these see only what looks like their own.
          FileFormat format = Objects.requireNonNull(RecordingFuzzing.FORMATS.get(parser), parser);
          if (format.recognises(data) || parsers.size() == 1) {
            RecordingFuzzing.attempt(format, data);
          }
        }
      }
    }
  }

  private static Clip atRest(Asf asf) {
    return Clip.wrap(asf.skeleton(), new double[asf.skeleton().columns()], 120);
  }

  private static void clip(byte[] data, Function<TextFile, Clip> parser) throws IOException {
    for (Clip clip : attempt(data, parser)) {
      if (isModest(clip)) {
        BvhReader.read(written(out -> BvhWriter.write(clip, out)), OWN_RATE);
        writeAsAmc(clip);
      }
    }
  }

  /** Sums of numbers near the limit may pass it. */
  private static boolean isModest(Clip clip) {
    double reach = 0;
    for (int j = 0; j < clip.skeleton().size(); j++) {
      reach += clip.skeleton().joint(j).offset().length();
      reach += clip.skeleton().joint(j).endSite().map(tip -> tip.length()).orElse(0.0);
    }
    for (double value : Samples.values(clip)) {
      reach += Math.abs(value);
    }
    return reach < 1e90;
  }

  private static void writeAsAmc(Clip clip) throws IOException {
    StoredSkeleton stored;
    try {
      stored = AsfFitting.of(clip, Path.of(NAME), note -> {});
    } catch (InputException slidingBones) {
      return;
    }
    Asf asf = AsfReader.read(written(out -> AcclaimWriter.writeAsf(stored.skeleton(), out)));
    AmcReader.read(written(out -> AcclaimWriter.writeAmc(clip, stored, out)), asf, OWN_RATE);
  }

  private static <T> List<T> attempt(byte[] data, Function<TextFile, T> parser) throws IOException {
    try {
      return List.of(parser.apply(open(data)));
    } catch (InputException e) {
      if (!e.getMessage().startsWith(NAME) || e.getMessage().lines().count() != 1) {
        throw new AssertionError("not one line that names the file", e);
      }
      return List.of();
    }
  }

  private static TextFile written(Consumer<TextWriter> body) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputFiles.Content content = TextWriter.content(body);
    content.writeTo(bytes);
    return open(bytes.toByteArray());
  }

  private static TextFile open(byte[] data) throws IOException {
    return TextFile.of(NAME, new ByteArrayInputStream(data), note -> {});
  }
}
