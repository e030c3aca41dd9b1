package io.warpfront.cli;

import java.io.IOException;

/**
 * One command. An implementation carries picocli's {@code @Command}, with an example under {@code
 * footer}, and is listed in {@link Commands}. It fails by throwing; {@link Failure} chooses the
 * message and the exit status.
 */
interface Subcommand {
  void run(Console console) throws IOException;
}
