package io.warpfront.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One finished run of a whole command with {@code --json}, as GNU time measured it. */
record WholeCommand(JsonNode json, double seconds, double residentMebibytes) {
  /** Runs a launcher, such as {@code bin/warpfront}. */
  static WholeCommand run(Path launcher, Object... arguments)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("warpfront", ".json");
    Path times = Files.createTempFile("warpfront", ".txt");
    try {
      List<String> command =
          new ArrayList<>(
              List.of("time", "-f", "%e %M", "-o", times.toString(), launcher.toString()));
      Arrays.stream(arguments).map(Object::toString).forEach(command::add);
      command.add("--json");
      ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(out.toFile());
      if (builder.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() != 0) {
        throw new IOException(command + " failed");
      }
      String[] measured = Files.readString(times).strip().split(" ", -1);
      return new WholeCommand(
          new ObjectMapper().readTree(out.toFile()),
          Double.parseDouble(measured[0]),
          Double.parseDouble(measured[1]) / 1024);
    } finally {
      Files.delete(out);
      Files.delete(times);
    }
  }

  double seconds(String phase) {
    return json.path("seconds").path(phase).asDouble();
  }

  double outsideTheSearch() {
    return seconds - seconds("search");
  }
}
