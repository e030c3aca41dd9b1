package io.warpfront.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a second JVM on the tests' class path. */
public final class Jvm {
  private Jvm() {}

  public static ProcessBuilder running(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return new ProcessBuilder(command).redirectErrorStream(true);
  }
}
