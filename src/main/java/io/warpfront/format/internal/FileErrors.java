package io.warpfront.format.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/** Turns the failures of the file system into messages with a cause and a remedy. */
public final class FileErrors {
  private FileErrors() {}

  /** The error for a file whose content is at fault. */
  public static InputException broken(Path file, String cause) {
    return new InputException(file + ": " + oneLine(cause));
  }

  /** A message that quotes a file, without that file's line breaks and control characters. */
  public static String oneLine(String message) {
    return message.replaceAll("\\R|\\p{Cntrl}", " ");
  }

  /** The error for a file that could not be opened or read. */
  public static InputException unreadable(Path file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "no such file; check its name and folder";
    } else if (Files.isDirectory(file)) {
      cause = "it is a folder; name a file in it";
    } else {
      cause = reason(failure);
    }
    return new InputException("cannot read " + file + ": " + cause, failure);
  }

  /** The error for a file that could not be written, or the cancellation that was behind it. */
  public static RuntimeException unwritable(Path file, IOException failure) {
    if (failure instanceof ClosedChannelException) {
      return interrupted(file);
    }
    String cause = reason(failure);
    String lower = cause.toLowerCase(Locale.ROOT);
    if (lower.contains("space") || lower.contains("quota")) {
      cause = "the disk is full; free some space, or write to another disk";
    } else {
      cause += "; choose another place";
    }
    return new InputException("cannot write " + file + ": " + cause, failure);
  }

  static CancellationException interrupted(Path file) {
    return new CancellationException("interrupted while writing " + file);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** A file cannot be written, for a cause that is found before the attempt. */
  public static InputException refusal(Path file, Object... cause) {
    return new InputException(Note.of("cannot write " + file + ": ", Note.of(cause)));
  }
}
