package io.warpfront.build;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jocl.LibUtils;

/** Makes what the archive for this platform has of its own: a Java runtime, and a smaller jar. */
public final class Standalone {
  /** The charsets are for names in Asian encodings. Aparapi finds arrays through Unsafe. */
  private static final String MODULES = "java.base,java.logging,jdk.charsets,jdk.unsupported";

  private Standalone() {}

  /** Takes the runnable jar, and the folder to fill anew. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[1]));
    for (Path old : under(folder)) {
      Files.delete(old);
    }
    link(folder.resolve("runtime"));
    Path jar = Files.copy(Path.of(args[0]), folder.resolve("warpfront.jar"));
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      for (Path entry : under(entries.getPath("/"))) {
        if (isForAnotherPlatform(entry.toString())) {
          Files.delete(entry);
        }
      }
    }
  }

  /** A folder with all that it holds, which comes first. */
  private static List<Path> under(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted(Comparator.reverseOrder()).toList();
    }
  }

  private static void link(Path runtime) throws IOException {
    String[] options = {
      "--add-modules",
      MODULES,
      "--output",
      runtime.toString(),
      "--strip-java-debug-attributes",
      "--no-header-files",
      "--no-man-pages"
    };
    if (ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, options) != 0) {
      throw new IOException("jlink failed; build without this archive with -P'!standalone'");
    }
  }

  /** Each of the three libraries with native code names platforms in its own way. */
  private static boolean isForAnotherPlatform(String entry) {
    if (!entry.matches(".*\\.(so|dll|dylib|jnilib|a)")) {
      return false;
    }
    String system = Platform.isWindows() ? "/win/" : Platform.isMac() ? "/osx/" : "/linux/";
    String processor = Platform.ARCH.replace('-', '_').replaceFirst("^arm$", "armhf");
    boolean ofJna = entry.contains("/" + Platform.RESOURCE_PREFIX + "/");
    boolean ofJocl =
        entry.contains("JOCL") && entry.contains(LibUtils.createPlatformLibraryName("") + ".");
    boolean ofAparapi = entry.startsWith(system) && entry.contains("_" + processor + ".");
    return !(ofJna || ofJocl || ofAparapi);
  }
}
