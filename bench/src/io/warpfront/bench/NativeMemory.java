package io.warpfront.bench;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Prints Linux's resident memory after each thousand matches of one matcher, which stays level if
 * nothing leaks. Fix the heap first: {@code WARPFRONT_OPTS='-Xms64m -Xmx64m -XX:+AlwaysPreTouch'}.
 * Takes the engine, opencl by default.
 */
public final class NativeMemory {
  private NativeMemory() {}

  public static void main(String[] args) throws IOException {
    EngineKind kind =
        args.length > 0 ? EngineKind.valueOf(args[0].toUpperCase(Locale.ROOT)) : EngineKind.OPENCL;
    Problem problem = new KnownWarp(400, 56).problem(7);
    MatchOptions options = MatchOptions.defaults().withLandmark(100, 110).withRefine(false);
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(kind))) {
      for (int match = 1; match <= 6000; match++) {
        matcher.match(problem.a().curve(), problem.b().curve(), options);
        if (match % 1000 == 0) {
          for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (line.startsWith("VmRSS")) {
              System.out.println(match + " matches: " + line);
            }
          }
        }
      }
    }
  }
}
