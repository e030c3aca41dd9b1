package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs programs as a user would: in their own process, from a folder, with an environment. */
public record Shell(Path folder, Map<String, String> environment) {
  static final Path JAR = Path.of("target/warpfront.jar").toAbsolutePath();
  private static final Set<String> NOT_COPIED = Set.of(".git", "target", "node_modules");

  public static Shell in(Path folder) {
    return new Shell(folder, Map.of("JAVA_HOME", System.getProperty("java.home")));
  }

  Shell with(String variable, Object value) {
    Map<String, String> extended = new HashMap<>(environment);
    extended.put(variable, value.toString());
    return new Shell(folder, extended);
  }

  public Cli run(Object... command) throws IOException, InterruptedException {
    return start(command).await();
  }

  Job start(Object... command) throws IOException {
    Path out = Files.createTempFile("warpfront", ".out");
    Path err = Files.createTempFile("warpfront", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    // The JVM announces these on standard error, which the tests want clean.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    return new Job(process, out, err);
  }

  /** Copies the repository, with the packaged jar as the only thing built. */
  static void copyCheckout(Path copy) throws IOException {
    Path root = Path.of("").toAbsolutePath();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path source, BasicFileAttributes attributes)
              throws IOException {
            if (!source.equals(root) && NOT_COPIED.contains(source.getFileName().toString())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(copy.resolve(root.relativize(source)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path source, BasicFileAttributes attributes)
              throws IOException {
            Path target = copy.resolve(root.relativize(source));
            Files.copy(source, target, StandardCopyOption.COPY_ATTRIBUTES);
            return FileVisitResult.CONTINUE;
          }
        });
    Files.copy(JAR, Files.createDirectory(copy.resolve("target")).resolve("warpfront.jar"));
  }

  /** A running program. */
  record Job(Process process, Path out, Path err) {
    Cli await() throws IOException, InterruptedException {
      try {
        assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the program ended").isTrue();
        return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    }
  }
}
