package io.warpfront.format.internal.registry;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.acclaim.AmcFormat;
import io.warpfront.format.internal.acclaim.AsfFormat;
import io.warpfront.format.internal.bvh.BvhFormat;
import io.warpfront.format.internal.c3d.C3dFormat;
import io.warpfront.format.internal.csv.CsvFormat;
import io.warpfront.format.internal.fbx.FbxFormat;
import io.warpfront.format.internal.gltf.GltfFormat;
import io.warpfront.format.internal.opensim.MotFormat;
import io.warpfront.format.internal.opensim.TrcFormat;
import io.warpfront.format.internal.scene.SceneFormat;
import io.warpfront.format.internal.vendor.ExportFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** All formats. A new one is a folder with a {@link FileFormat}, and a line in this list. */
public final class Formats {
  private static final FileFormat CSV = new CsvFormat();

  /** In the order in which they are asked to recognise a file: the least particular comes last. */
  private static final List<FileFormat> ALL =
      List.of(
          new BvhFormat(), // One format to a line.
          new GltfFormat(),
          new FbxFormat(),
          new AmcFormat(),
          new AsfFormat(),
          new C3dFormat(),
          new TrcFormat(),
          new MotFormat(),
          ExportFormat.NEXUS,
          ExportFormat.QUALISYS,
          ExportFormat.MOTIVE,
          ExportFormat.DEEP_LAB_CUT,
          CSV);

  private static final int OPENING_BYTES = 1 << 18;

  private Formats() {}

  /** A file's format, or an error that lists the known ones. */
  public static FileFormat of(Path file) {

    return find(file)
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": this is in no format that Warpfront reads; export it as "
                        + FileNames.alternatives(inputExtensions())));
  }

  /**
   * A file's format. The extension decides. Under an unknown one, as in {@code walk.txt}, the first
   * bytes do. They also tell a program's export from a plain table, since both are called CSV. A
   * pipe can be read only once, so it is expected to bring a plain table.
   */
  public static Optional<FileFormat> find(Path file) {
    Optional<FileFormat> named = named(file).stream().findFirst();
    if (named.filter(format -> !format.equals(CSV)).isPresent() || !Files.isRegularFile(file)) {
      return named.or(() -> Optional.of(CSV));
    }
    byte[] opening = opening(file);
    return ALL.stream()
        .filter(format -> named.isEmpty() || format.holds == FileContent.RECORDING)
        .filter(format -> format.recognises(opening))
        .findFirst()
        .or(() -> named);
  }

  /**
   * Whether a file in a folder is an input: by its extension, or as a program's export with tabs.
   */
  public static boolean isInput(Path file) {
    String extension = FileNames.extension(file);
    return inputExtensions().contains(extension)
        || (extension.equals("tsv")
            && Files.isReadable(file)
            && find(file).filter(format -> !format.equals(CSV)).isPresent());
  }

  /** A file's format, if that can hold several animations. */
  public static Optional<SceneFormat> scenes(Path file) {
    return find(file).filter(SceneFormat.class::isInstance).map(SceneFormat.class::cast);
  }

  /** The format in which a file of this name is written, if there is one. */
  public static Optional<FileFormat> forOutput(Path file) {
    return named(file).stream().filter(format -> !format.writes.isEmpty()).findFirst();
  }

  /** The format in which to write some content, which the extension must name. */
  public static FileFormat forOutput(Path file, FileContent content) {
    return forOutput(file)
        .filter(format -> format.writes.contains(content))
        .orElseThrow(() -> FileNames.wrongExtension(file, content, outputExtensions(content)));
  }

  /** Whether a file of this name might be read with a skeleton from another file. */
  public static boolean mayTakeSkeleton(Path file) {
    List<FileFormat> named = named(file);
    return named.isEmpty() || named.stream().anyMatch(FileFormat::takesSkeleton);
  }

  /** The extensions under which some content can be written. */
  public static List<String> outputExtensions(FileContent content) {
    return extensions(format -> format.writes.contains(content));
  }

  /** The extensions of the files that can be matched. */
  public static List<String> inputExtensions() {
    return extensions(format -> format.holds != FileContent.SKELETON);
  }

  /** The extensions of the files that only go with another, such as skeletons. */
  public static List<String> companionExtensions() {
    return extensions(format -> format.holds == FileContent.SKELETON);
  }

  private static List<String> extensions(Predicate<FileFormat> wanted) {
    return ALL.stream().filter(wanted).flatMap(f -> f.extensions.stream()).distinct().toList();
  }

  private static List<FileFormat> named(Path file) {
    String extension = FileNames.extension(file);
    return ALL.stream().filter(format -> format.extensions.contains(extension)).toList();
  }

  private static byte[] opening(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(OPENING_BYTES);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }
}
