package io.warpfront.cli.command;

import io.warpfront.cli.print.Console;
import java.io.IOException;

/**
 * One command. An implementation carries picocli's {@code @Command}, with an example under {@code
 * footer}, and is listed in {@link Commands}. It fails by throwing; {@code Failure} chooses the
 * message and the exit status.
 */
public interface Subcommand {
  void run(Console console) throws IOException;
}
