package io.warpfront.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a test may need from the machine. A test that lacks it is skipped, and says why. */
public final class Needs {
  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

  private Needs() {}

  /** A file or folder of the real data, such as {@code data/cmu/16_21.amc}. */
  public static Path data(String relative) {
    String root = System.getenv("WARPFRONT_DATA");
    if (root == null || root.isEmpty()) {
      skip("real data (WARPFRONT_DATA is not set)");
    }
    return Path.of(root).resolve(relative);
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    installed(found.isPresent(), name);
    return found.orElseThrow();
  }

  /** Something that bin/test installs: with CI=true its absence is a failure. */
  public static void installed(boolean present, String what) {
    if (present) {
      return;
    }
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(what + " is missing, and CI=true forbids skipping; run bin/test");
    }
    skip(what);
  }

  /** Something that bin/test does not install. */
  public static void optional(boolean present, String what) {
    if (!present) {
      skip(what);
    }
  }

  private static void skip(String what) {
    if (REPORTED.add(what)) {
      System.err.println("SKIPPING the tests that need " + what);
    }
    abort("needs " + what);
  }
}
