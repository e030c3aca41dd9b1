package io.warpfront.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Has OpenSim read files, through the Python that bin/install-opensim installs with it. */
public final class OpenSim {
  private OpenSim() {}

  /** The lines that the script prints for some files. */
  public static List<String> read(List<Path> files) throws IOException, InterruptedException {
    Path python = PythonProbe.python("opensim");
    Needs.optional(Files.isExecutable(python), "OpenSim (bin/install-opensim)");
    return PythonProbe.run("opensim", files.toArray());
  }
}
