package io.warpfront.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs ezc3d, an independent reader of C3D, through the Python that bin/test installs with it. */
public final class Ezc3d {
  private static final Path SCRIPT = Path.of("src/test/resources/ezc3d-probe.py");

  private Ezc3d() {}

  /** The lines that the script prints for some arguments. */
  public static List<String> run(Object... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(python().toString(), SCRIPT.toString()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines = process.inputReader(UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException("ezc3d failed: " + lines);
    }
    return lines;
  }

  private static Path python() {
    String usual = System.getProperty("user.home") + "/.cache/warpfront-test-ezc3d";
    Path python = Path.of(System.getenv().getOrDefault("WARPFRONT_EZC3D", usual), "bin", "python");
    Needs.installed(Files.isExecutable(python), "ezc3d");
    return python;
  }
}
