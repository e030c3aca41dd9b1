package io.warpfront.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times all that is not the search in whole commands on 100,000 frames, beside another version.
 * Takes the folder of {@link LongFiles}, the other version's launcher, "match" or "blend", the
 * number of rounds, and further options for both, such as a band that keeps the search short.
 */
public final class HostTime {
  private HostTime() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]);
    if (Files.notExists(folder.resolve("100k-b.bvh"))) {
      LongFiles.main(new String[] {Files.createDirectories(folder).toString()});
    }
    List<Object> command =
        args[2].equals("match")
            ? List.of("match", folder + "/100k-a.csv", folder + "/100k-b.csv")
            : List.of(
                "blend",
                folder + "/100k-a.bvh",
                folder + "/100k-b.bvh",
                "-o",
                folder + "/blend.bvh",
                "--report",
                folder + "/blend.html");
    Object[] arguments = Stream.concat(command.stream(), Stream.of(args).skip(4)).toArray();
    List<Path> launchers = List.of(Path.of(args[1]), Path.of("bin/warpfront"));
    WholeCommand[] best = new WholeCommand[launchers.size()];
    for (Path launcher : launchers) {
      // The first run builds the jar, and fills the caches of the launcher and of the driver.
      WholeCommand.run(
          launcher, "match", "examples/walk.bvh", "examples/limp.bvh", "--engine", "opencl");
    }
    for (int round = 0; round < Integer.parseInt(args[3]); round++) {
      for (int k = 0; k < best.length; k++) {
        WholeCommand run = WholeCommand.run(launchers.get(k), arguments);
        best[k] =
            best[k] == null || run.outsideTheSearch() < best[k].outsideTheSearch() ? run : best[k];
      }
    }
    for (int k = 0; k < best.length; k++) {
      System.out.printf(
          Locale.ROOT,
          "%s: %.2f s outside the search, %.0f MiB, refined energy %.2f, %s%n",
          launchers.get(k),
          best[k].outsideTheSearch(),
          best[k].residentMebibytes(),
          best[k].json().at("/refinement/energy").asDouble(),
          best[k].json().get("seconds"));
    }
    System.out.printf(
        Locale.ROOT,
        "%.2f times as fast%n",
        best[0].outsideTheSearch() / best[1].outsideTheSearch());
  }
}
