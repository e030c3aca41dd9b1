package io.warpfront.cli.file;

import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.csv.MemoryTable;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.format.internal.scene.SceneFormat;
import io.warpfront.shape.FrameRange;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An input as the user spelled it: {@code FILE}, then perhaps {@code #ANIMATION}, then perhaps
 * {@code @FROM:TO}. A file that really has such a name wins.
 *
 * @param wasFound whether it came from a folder or a list, so that the user did not name it
 * @param table what a program gave in place of the file, which then only lends outputs its name
 */
public record InputName(
    String spelled,
    Path file,
    Optional<String> animation,
    Optional<FrameRange> range,
    boolean wasFound,
    Optional<MemoryTable> table) {
  private static final Pattern WITH_RANGE = Pattern.compile("(?s)(.+)@([-+.\\d]*:[-+.\\d]*)");

  private InputName(
      String spelled,
      Path file,
      Optional<String> animation,
      Optional<FrameRange> range,
      boolean wasFound) {
    this(spelled, file, animation, range, wasFound, Optional.empty());
  }

  public static InputName of(MemoryTable table) {
    Path file = Path.of(FileNames.plain(table.name()) + ".csv");
    return new InputName(
        table.name(), file, Optional.empty(), Optional.empty(), false, Optional.of(table));
  }

  public static InputName parse(String text) {
    Optional<MatchResult> cropped = split(text, WITH_RANGE);
    String named = cropped.map(parts -> parts.group(1)).orElse(text);
    Optional<MatchResult> picked = split(named, FileNames.WITH_ANIMATION);
    Path file = Path.of(picked.map(parts -> parts.group(1)).orElse(named));
    String suffix = text.substring(picked.map(parts -> parts.end(1)).orElse(named.length()));
    return new InputName(
        file + suffix,
        file,
        picked.map(parts -> parts.group(2)),
        cropped.map(parts -> Numbers.range(parts.group(2))),
        false);
  }

  /** An entry of a list of files. */
  public static InputName listed(Path entry) {
    InputName name = parse(entry.toString());
    return new InputName(name.spelled, name.file, name.animation, name.range, true);
  }

  private static Optional<MatchResult> split(String text, Pattern suffix) {
    // Unlike a Path, a File may be asked about a name with a colon on Windows.
    Matcher parts = suffix.matcher(text);
    return !new File(text).exists() && parts.matches()
        ? Optional.of(parts.toMatchResult())
        : Optional.empty();
  }

  /** What follows the file's name. */
  String suffix() {
    return spelled.substring(file.toString().length());
  }

  /** The same frames of a file in this folder. */
  InputName inside(Path entry) {
    return new InputName(entry + suffix(), entry, animation, range, true);
  }

  /** The same frames of what was read from this file under a name, which may pick an animation. */
  InputName narrowedTo(String read) {
    String start = file + "#";
    return animation.isPresent() || !read.startsWith(start)
        ? this
        : new InputName(
            read + suffix(), file, Optional.of(read.substring(start.length())), range, true);
  }

  /** The name without its folders. */
  public String bare() {
    return table.isPresent() ? spelled : file.getFileName() + suffix();
  }

  /** Whether an option could pick the animation. Reading will refuse an unknown file. */
  public boolean takesAnimation() {
    return animation.isEmpty()
        && table.isEmpty()
        && (Files.notExists(file)
            || Formats.find(file).map(SceneFormat.class::isInstance).orElse(true));
  }

  public boolean takesSkeleton() {
    return table.isEmpty() && Formats.mayTakeSkeleton(file);
  }

  @Override
  public String toString() {
    return spelled;
  }
}
