package io.warpfront.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One finished run of a whole command, as GNU time measured it.
 *
 * @param json what it printed, if it had {@code --json}
 */
record WholeCommand(
    JsonNode json, double seconds, double processorSeconds, double residentMebibytes) {
  /**
   * Runs a launcher, such as {@code bin/warpfront}.
   *
   * @param javaOptions for the launcher's JVM
   * @throws IOException with the command's error, if it fails
   */
  static WholeCommand run(Path launcher, String javaOptions, Object... arguments)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("warpfront", ".json");
    Path err = Files.createTempFile("warpfront", ".txt");
    try {
      List<String> command =
          new ArrayList<>(List.of("time", "-q", "-f", "%e %U %S %M", launcher.toString()));
      Arrays.stream(arguments).map(Object::toString).forEach(command::add);
      ProcessBuilder builder =
          new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder.environment().put("WARPFRONT_OPTS", javaOptions);
      int status = builder.start().waitFor();
      List<String> said = new ArrayList<>(Files.readAllLines(err));
      String[] measured = said.remove(said.size() - 1).split(" ", -1);
      if (status != 0) {
        said.removeIf(line -> line.startsWith("note: "));
        throw new IOException("status " + status + ", " + String.join(" ", said));
      }
      return new WholeCommand(
          command.contains("--json")
              ? new ObjectMapper().readTree(out.toFile())
              : MissingNode.getInstance(),
          Double.parseDouble(measured[0]),
          Double.parseDouble(measured[1]) + Double.parseDouble(measured[2]),
          Double.parseDouble(measured[3]) / 1024);
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  double busyCores() {
    return processorSeconds / seconds;
  }

  /** Not a number unless the command tells the time of its search. */
  double outsideTheSearch() {
    return seconds - json.at("/seconds/search").asDouble(Double.NaN);
  }
}
