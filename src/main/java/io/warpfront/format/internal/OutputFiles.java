package io.warpfront.format.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes files whole or not at all. The content goes to a draft beside its target, which is renamed
 * once it is on the disk. A failure or the JVM's shutdown, as on Ctrl-C, removes the drafts. Those
 * of a run that was killed go with the next run that writes to their folder.
 */
public final class OutputFiles {
  /** The bytes of one file. */
  @FunctionalInterface
  public interface Content {
    /** Writes them to a buffered stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * A temporary file, open and locked, the file that it will replace, and the user's name for that.
   */
  private record Draft(Path path, FileChannel channel, Path target, Path name) {}

  private final List<Draft> drafts = new ArrayList<>();
  private boolean abandoned;

  private OutputFiles() {}

  /** Writes one file. */
  public static void write(Path file, Content content) {
    write(Map.of(file, content));
  }

  /** Writes files that belong together: none is replaced until all are whole. */
  public static void write(Map<Path, Content> files) {
    files.keySet().forEach(OutputFiles::check);
    OutputFiles batch = new OutputFiles();
    Thread cleanup = new Thread(batch::abandon, "warpfront-drafts");
    unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleanup));
    try {
      files.forEach(batch::draft);
      batch.commit();
    } finally {
      batch.abandon();
      unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleanup));
    }
  }

  private static void unlessShuttingDown(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException shuttingDown) {
      // The hooks are fixed by now, and one of them may be the caller, saving its work.
    }
  }

  /** Renaming would also replace a file that is marked read-only, so that is refused here. */
  private static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw FileErrors.refusal(file, "it is a folder; name a file");
    }
    if (!Files.isDirectory(folder)) {
      throw FileErrors.refusal(file, "there is no folder " + folder + "; create it first");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw FileErrors.refusal(file, "permission denied; choose another place");
    }
  }

  private void draft(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device cannot be replaced, and has no content to protect.
        try (FileChannel channel = FileChannel.open(file, WRITE)) {
          fill(new PipeOutput(Channels.newOutputStream(channel)), content);
        }
      } else {
        FileChannel channel = createDraft(file);
        fill(Channels.newOutputStream(channel), content);
        channel.force(false);
      }
    } catch (IOException e) {
      throw FileErrors.unwritable(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.unwritable(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    OutputStream out = new BufferedOutputStream(file);
    content.writeTo(out);
    out.flush();
  }

  /** A link is written through, and an existing file's permissions are kept. */
  private synchronized FileChannel createDraft(Path file) throws IOException {
    refuseIfAbandoned(file);
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file;
    Path path = DraftFiles.beside(target);
    FileChannel channel = FileChannel.open(path, CREATE_NEW, WRITE);
    drafts.add(new Draft(path, channel, target, file));
    DraftFiles.lock(channel);
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    // Some file systems have fixed permissions, and refuse even a change to the same.
    if (exists
        && view != null
        && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(target))) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
    return channel;
  }

  /** Holds the lock throughout, so that Ctrl-C cannot fall between the renames of a pair. */
  private synchronized void commit() {
    for (Draft draft : drafts) {
      refuseIfAbandoned(draft.name());
      try {
        Files.move(draft.path(), draft.target(), ATOMIC_MOVE);
      } catch (IOException e) {
        throw FileErrors.unwritable(draft.name(), e);
      }
    }
  }

  private void refuseIfAbandoned(Path file) {
    if (abandoned) {
      throw FileErrors.interrupted(file);
    }
  }

  /** Closes the drafts, and removes those that were not renamed. */
  private synchronized void abandon() {
    abandoned = true;
    for (Draft draft : drafts) {
      try {
        draft.channel().close();
        Files.deleteIfExists(draft.path());
      } catch (IOException e) {
        // The failure that led here is the one to report.
      }
    }
  }

  /** Writes text, in UTF-8. */
  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
