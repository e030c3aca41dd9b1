package io.warpfront.format.internal.acclaim;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.internal.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
