package io.warpfront.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Runs ezc3d, an independent reader of C3D, through the Python that bin/test installs with it. */
public final class Ezc3d {
  private Ezc3d() {}

  /** The lines that the script prints for some arguments. */
  public static List<String> run(Object... arguments) throws IOException, InterruptedException {
    Needs.installed(Files.isExecutable(PythonProbe.python("ezc3d")), "ezc3d");
    return PythonProbe.run("ezc3d", arguments);
  }
}
