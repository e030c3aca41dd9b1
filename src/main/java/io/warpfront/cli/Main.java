package io.warpfront.cli;

import io.warpfront.cli.command.Commands;
import io.warpfront.cli.command.Subcommand;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.engine.Threads;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine;

/** The entry point of the {@code warpfront} command. */
public final class Main {
  private Main() {}

  /** Runs one command and exits: 0 done, 1 a device or a verification failed, 2 bad input. */
  public static void main(String[] args) {
    prepareProcess();
    int status;
    try (Interruption interruption = Interruption.ofCurrentThread()) {
      status = run(Console.ofProcess(), args);
      if (interruption.happened()) {
        return;
      }
    }
    System.exit(status);
  }

  /** Settles what all commands of a process share. */
  public static void prepareProcess() {
    Locale.setDefault(Locale.ROOT);
    // Spares picocli from loading Groovy, SQL and date classes, which no option takes.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  /** Runs one command in this process, and returns its exit status. */
  static int run(Console console, String... args) {
    return run(Commands.parserFor(args), console, args);
  }

  static int run(CommandLine parser, Console console, String... args) {
    parser.setOut(console.out());
    boolean debug = false;
    int threads = Threads.count();
    try {
      CommandLine.ParseResult parsed = parser.parseArgs(args);
      if (!CommandLine.printHelpIfRequested(parsed)) {
        Commands.Root root = parser.getCommand();
        debug = root.debug;
        Threads.limit(root.threads);
        if (parsed.hasSubcommand()) {
          Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
          run(command, root.quiet ? console.withoutProgress() : console);
        } else {
          parser.usage(console.err());
          return Failure.BAD_INPUT;
        }
      }
      console.finish();
      return 0;
    } catch (Exception | VirtualMachineError | LinkageError | AssertionError thrown) {
      Failure failure = Failure.of(thrown);
      console.error(failure.message());
      if (debug) {
        thrown.printStackTrace(console.err());
      }
      return failure.status();
    } finally {
      Threads.limit(threads);
      console.out().flush();
      console.err().flush();
    }
  }

  /** Any slow stretch that shows no progress of its own shows at least this. */
  private static void run(Subcommand command, Console console) throws IOException {
    ProgressBar anyWork = console.progress("Working");
    try (anyWork) {
      command.run(console);
    }
  }
}
