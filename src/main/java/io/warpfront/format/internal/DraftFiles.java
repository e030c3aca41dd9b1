package io.warpfront.format.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Names drafts, and removes those that killed runs left behind. A run locks its draft before the
 * first byte, and the system drops that lock however the run ends.
 */
final class DraftFiles {
  private static final String NAMES = ".warpfront-[0-9a-f]*.tmp";

  /** An empty draft that is younger than this may be about to get its lock. */
  private static final int YOUNG_SECONDS = 60;

  /** Each folder is cleared once, before it has a draft of ours, whose lock a look would drop. */
  private static final Set<Path> CLEARED = new HashSet<>();

  private DraftFiles() {}

  /** A new name for a draft of the target. */
  static synchronized Path beside(Path target) throws IOException {
    Path folder = target.toAbsolutePath().resolveSibling(".").toRealPath();
    if (CLEARED.add(folder)) {
      try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, NAMES)) {
        drafts.forEach(DraftFiles::removeIfLeftBehind);
      } catch (IOException | DirectoryIteratorException unlisted) {
        // A folder may take files without showing them.
      }
    }
    return folder.resolve(
        ".warpfront-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  static void lock(FileChannel draft) {
    try {
      draft.lock();
    } catch (IOException unsupported) {
      // Where there are no locks, no run can take one to remove the draft either.
    }
  }

  private static void removeIfLeftBehind(Path draft) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(draft, BasicFileAttributes.class, NOFOLLOW_LINKS);
      boolean young =
          file.lastModifiedTime().toInstant().plusSeconds(YOUNG_SECONDS).isAfter(Instant.now());
      if (file.isRegularFile() && (file.size() > 0 || !young)) {
        try (FileChannel channel = FileChannel.open(draft, WRITE)) {
          if (channel.tryLock() != null) {
            Files.delete(draft);
          }
        }
      }
    } catch (IOException | OverlappingFileLockException notOurs) {
      // It is in use, or another user's.
    }
  }
}
