package io.warpfront.cli.file;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FileErrors;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.registry.Formats;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns the files and folders of a command line into files, each once, folders in name order. */
public final class Folders {
  private static final List<String> INPUTS = Formats.inputExtensions();

  /** What earlier runs wrote is passed over without a word, as skeletons are. */
  private static final Set<String> RESULTS = Set.of("journal", "html", "svg");

  private static final int NAMED = 5;

  private final boolean recursive;
  private final Predicate<Path> isOwn;
  private final NoteSink notes;
  private final Set<String> seen = new HashSet<>();
  private final List<InputName> files = new ArrayList<>();
  private final List<Path> otherFiles = new ArrayList<>();
  private final List<Path> subfolders = new ArrayList<>();

  private Folders(boolean recursive, Predicate<Path> isOwn, NoteSink notes) {
    this.recursive = recursive;
    this.isOwn = isOwn;
    this.notes = notes;
  }

  /**
   * Lists the inputs. One that was named and does not exist is an error.
   *
   * @param isOwn the command's own files, such as its labels, which are no inputs
   */
  public static List<InputName> expand(
      List<InputName> arguments, boolean recursive, Predicate<Path> isOwn, NoteSink notes) {
    Folders folders = new Folders(recursive, isOwn, notes);
    for (InputName argument : arguments) {
      if (argument.table().isPresent()) {
        folders.files.add(argument);
      } else if (Files.notExists(argument.file())) {
        throw FileErrors.unreadable(argument.file(), new NoSuchFileException(argument.toString()));
      } else {
        folders.add(argument);
      }
    }
    String known = FileNames.alternatives(INPUTS);
    folders.noteSkipped(folders.otherFiles, "not " + known + "; name a file to have it read");
    folders.noteSkipped(folders.subfolders, "add --recursive to read folders within folders");
    if (folders.files.isEmpty()) {
      throw new InputException("found no " + known + " file in " + Wording.list(arguments, NAMED));
    }
    return folders.files;
  }

  /** The one spelling of a file, through links. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException brokenLink) {
      return file.toAbsolutePath().normalize();
    }
  }

  static String repeated(InputName input) {
    return input + " is among the inputs already, and counts once";
  }

  private void add(InputName input) {
    Path path = input.file();
    if (!seen.add(identity(path) + input.suffix())) {
      notes.accept(repeated(input));
    } else if (Files.isDirectory(path)) {
      entries(path).forEach(entry -> addEntry(input.inside(entry)));
    } else if (!isOwn.test(path)) {
      files.add(input);
    }
  }

  private void addEntry(InputName input) {
    Path entry = input.file();
    String extension = FileNames.extension(entry);
    if (String.valueOf(entry.getFileName()).startsWith(".")) {
      return;
    }
    if (Files.isDirectory(entry) && !recursive) {
      subfolders.add(entry);
    } else if (Files.isDirectory(entry) || (!isSpecial(entry) && Formats.isInput(entry))) {
      add(input);
    } else if (!RESULTS.contains(extension) && !Formats.companionExtensions().contains(extension)) {
      otherFiles.add(entry);
    }
  }

  /** Reading a pipe would wait for ever. */
  private static boolean isSpecial(Path entry) {
    return Files.exists(entry) && !Files.isRegularFile(entry);
  }

  private List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException failure) {
      notes.accept(
          "left out the folder " + folder + ": it cannot be listed; check its permissions");
      return List.of();
    }
  }

  private void noteSkipped(List<Path> paths, String reason) {
    List<Path> unread =
        paths.stream().filter(path -> !seen.contains(identity(path).toString())).toList();
    if (!unread.isEmpty()) {
      notes.accept("skipped " + Wording.list(unread, NAMED) + ": " + reason);
    }
  }
}
