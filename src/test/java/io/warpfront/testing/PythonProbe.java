package io.warpfront.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the script that probes a program from conda-forge, with that program's own Python. */
final class PythonProbe {
  private PythonProbe() {}

  static Path python(String program) {
    String usual = System.getProperty("user.home") + "/.cache/warpfront-test-" + program;
    String variable = "WARPFRONT_" + program.toUpperCase(Locale.ROOT);
    return Path.of(System.getenv().getOrDefault(variable, usual), "bin", "python");
  }

  static List<String> run(String program, Object... arguments)
      throws IOException, InterruptedException {
    Path script = Path.of("src/test/resources", program + "-probe.py").toAbsolutePath();
    List<String> command = new ArrayList<>(List.of(python(program).toString(), script.toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    // OpenSim starts a log in the working folder.
    Process process =
        new ProcessBuilder(command)
            .directory(Path.of(System.getProperty("java.io.tmpdir")).toFile())
            .redirectErrorStream(true)
            .start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException(program + " failed: " + lines);
    }
    return lines;
  }
}
