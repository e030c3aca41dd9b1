package io.warpfront.cli;

import io.warpfront.cli.print.Console;
import java.io.File;
import java.util.Arrays;

/**
 * Runs the usual commands on the examples, so that the launcher can archive the classes they load.
 */
final class Rehearsal {
  /** {@code <} starts the name of an example, and {@code >} that of a result. */
  static final String COMMANDS =
      """
      match <walk.bvh <limp.bvh --auto-landmarks 1
      blend <walk.bvh <limp.bvh -o >blend.bvh --report >blend.html --json
      match <wave2.csv <wave3.csv --json
      join <walk.bvh <limp.bvh -o >join.glb
      loop <walk.bvh -o >loop.bvh
      info <trial1.c3d
      distances <walk.bvh <limp.bvh
      search <walk.bvh <limp.bvh
      mean <walk.bvh <limp.bvh -o >mean.bvh
      cycles <walk.bvh
      align <wave2.csv <wave3.csv
      sync <cameras.csv <sensor.csv
      devices
      """;

  private Rehearsal() {}

  /** Takes the folder of the examples, and an empty one for the results. */
  public static void main(String[] folders) {
    Main.prepareProcess();
    for (String command : COMMANDS.lines().toList()) {
      Main.run(Console.ofProcess(), arguments(command, folders[0], folders[1]));
    }
    Main.main(new String[] {"--version"});
  }

  static String[] arguments(String command, String examples, String results) {
    return Arrays.stream(command.split(" ", -1))
        .map(word -> word.startsWith("<") ? examples + File.separator + word.substring(1) : word)
        .map(word -> word.startsWith(">") ? results + File.separator + word.substring(1) : word)
        .toArray(String[]::new);
  }
}
