package io.warpfront.format.internal.acclaim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.text.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the ASF file of an AMC file is. */
final class SkeletonFiles {
  private SkeletonFiles() {}

  static Optional<Path> beside(Path amc) {
    return stems(amc).stream()
        .flatMap(stem -> Stream.of(stem + ".asf", stem + ".ASF"))
        .map(amc::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  static Path writtenWith(Path amc) {
    return amc.resolveSibling(FileNames.stem(amc) + ".asf");
  }

  /**
   * Refuses to write an AMC file whose skeleton would change how another one reads, or would
   * replace a skeleton that is the user's own. The user named neither of them.
   */
  static void requireHarmless(Path amc, OutputFiles.Content skeleton) {
    Path asf = writtenWith(amc);
    try {
      ByteArrayOutputStream fresh = new ByteArrayOutputStream();
      skeleton.writeTo(fresh);
      List<String> harmed = new ArrayList<>();
      for (Path other : othersNamedAfter(amc)) {
        Optional<Path> own = beside(other).filter(it -> givesWay(it, asf));
        if (own.isPresent() && !Arrays.equals(Files.readAllBytes(own.get()), fresh.toByteArray())) {
          harmed.add(String.valueOf(other.getFileName()));
        }
      }
      String cause = "cannot write " + amc + ": its skeleton " + asf + " would replace ";
      if (!harmed.isEmpty()) {
        throw new InputException(
            cause + "that of " + TextFile.listed(harmed) + "; choose another name");
      }
      if (Files.isRegularFile(asf)
          && !Files.exists(amc)
          && !Files.readString(asf, ISO_8859_1).contains(AcclaimWriter.CREDIT)) {
        throw new InputException(cause + "a file that you did not name; choose another name");
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(amc, e);
    }
  }

  /** Of two skeletons that fit a motion's name, the one with the longer name is taken. */
  private static boolean givesWay(Path skeleton, Path other) {
    return FileNames.stem(skeleton).length() <= FileNames.stem(other).length();
  }

  private static List<Path> othersNamedAfter(Path amc) throws IOException {
    Path folder = amc.resolveSibling(".");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    String stem = FileNames.stem(amc);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> FileNames.extension(file).equals("amc"))
          .filter(file -> stems(file).stream().skip(1).anyMatch(stem::equals))
          .sorted()
          .toList();
    }
  }

  static InputException notFound(Path amc) {
    String places =
        stems(amc).stream()
            .map(stem -> amc.resolveSibling(stem + ".asf").toString())
            .collect(Collectors.joining(" and "));
    return new InputException(
        Note.of(
            amc + ": found no skeleton; looked for " + places + "; name it with ",
            Setting.SKELETON));
  }

  /** The file's own stem, then what precedes each of its underscores, the longest first. */
  private static List<String> stems(Path amc) {
    List<String> stems = new ArrayList<>();
    String stem = FileNames.stem(amc);
    for (int end = stem.length(); end > 0; end = stem.lastIndexOf('_', end - 1)) {
      stems.add(stem.substring(0, end));
    }
    return stems;
  }
}
