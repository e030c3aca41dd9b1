package io.warpfront.cli;

import io.warpfront.cli.print.Text;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Flags;
import io.warpfront.engine.DeviceException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user is told about an exception, and the exit status that goes with it. */
public record Failure(int status, String message) {
  static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  public static Failure of(Throwable thrown) {
    // Worker threads and readers wrap these two, whose remedy does not depend on where they struck.
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (isInterruption(cause)) {
        return new Failure(INTERRUPTED, "interrupted");
      }
      if (cause instanceof OutOfMemoryError) {
        return new Failure(BAD_INPUT, outOfMemory());
      }
    }
    if (thrown instanceof ParameterException usage) {
      return new Failure(BAD_INPUT, usage(usage));
    }
    if (thrown instanceof InputException input) {
      return new Failure(BAD_INPUT, Flags.spell(input.note()));
    }
    if (thrown instanceof DeviceException device) {
      return new Failure(FAILED, Flags.spell(device.note()));
    }
    if (thrown instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return of(unchecked.getCause());
    }
    if (thrown instanceof IOException io) {
      return new Failure(BAD_INPUT, describe(io));
    }
    return new Failure(
        FAILED, "internal error: " + thrown + "\nPlease report it, with the output of --debug.");
  }

  private static boolean isInterruption(Throwable thrown) {
    return thrown instanceof CancellationException
        || thrown instanceof InterruptedException
        || thrown instanceof InterruptedIOException
        || thrown instanceof ClosedByInterruptException;
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return Text.format(
        "out of memory: Java may use %d MB.\n"
            + "Allow more, as with WARPFRONT_OPTS=-Xmx%dg (or java -Xmx), or use shorter inputs.",
        megabytes, 2 * (megabytes / 1024 + 1));
  }

  private static String usage(ParameterException error) {
    String help = "See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    if (error.getCause() instanceof InvalidPathException path) {
      return "cannot use the file name '"
          + path.getInput()
          + "'.\nIf it has letters beyond ASCII, use a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    }
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unmatched(unmatched) + help;
    }
    String message = String.valueOf(error.getMessage());
    return Character.toLowerCase(message.charAt(0)) + message.substring(1) + "\n" + help;
  }

  private static String unmatched(UnmatchedArgumentException error) {
    boolean command = error.getCommandLine().getParent() == null;
    String kind =
        error.isUnknownOption()
            ? "unknown option"
            : command ? "unknown command" : "one argument too many:";
    List<String> near = error.getSuggestions();
    String guess = near.isEmpty() ? "" : "Did you mean " + near.get(0) + "? ";
    return kind + " '" + error.getUnmatched().get(0) + "'\n" + guess;
  }

  private static String describe(IOException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (message.contains("No space left") || message.contains("not enough space")) {
      return message + "\nFree some space, or write to another disk.";
    }
    return message;
  }
}
