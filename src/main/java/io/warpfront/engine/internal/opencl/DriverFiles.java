package io.warpfront.engine.internal.opencl;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code .icd} files through which Linux registers OpenCL drivers, each naming a library.
 * OpenCL's loader passes over a driver that fails to load without a word, so this finds out why.
 */
record DriverFiles(List<Path> files) {
  private static final String LOADER = "libOpenCL.so.1";

  /** The files that the loader reads: those of the folder or file in the environment, if any. */
  static DriverFiles ofMachine() {
    Path place =
        Stream.of("OCL_ICD_VENDORS", "OPENCL_VENDOR_PATH")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst()
            .map(Path::of)
            .orElse(Path.of("/etc/OpenCL/vendors"));
    if (!Platform.isLinux() || !Files.exists(place)) {
      return new DriverFiles(List.of());
    }
    try (Stream<Path> files = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
      return new DriverFiles(files.filter(f -> f.toString().endsWith(".icd")).sorted().toList());
    } catch (IOException e) {
      return new DriverFiles(List.of());
    }
  }

  /** Why JOCL could not be linked: OpenCL's loader is missing, or JOCL's own code cannot run. */
  static String whyNoLibrary(LinkageError error, String remedy) {
    if (!Platform.isLinux()) {
      return "its library could not be loaded" + remedy;
    }
    Optional<String> fault = whyNotLoaded(LOADER);
    if (fault.isEmpty()) {
      return "JOCL's native code could not be loaded ("
          + String.valueOf(error.getMessage()).lines().findFirst().orElse("").strip()
          + "); set -Djava.io.tmpdir to a folder that allows programs";
    }
    return "its loader could not be loaded ("
        + fault.get()
        + ")"
        + (ofMachine().files.isEmpty() ? remedy : "; install it (Debian: ocl-icd-libopencl1)");
  }

  /** What is wrong with the drivers, given how many platforms the loader got from them. */
  List<String> faults(int platforms) {
    List<String> faults = new ArrayList<>();
    for (Path file : platforms < files.size() ? files : List.<Path>of()) {
      String driver = "the OpenCL driver in " + file + " is installed, but ";
      Optional<String> fault = whyNotLoaded(file);
      if (fault.isPresent()) {
        faults.add(driver + "failed to load (" + fault.get() + ")");
      } else if (platforms == 0) {
        faults.add(driver + "offers no platform; its card may be absent, or not open to this user");
      }
    }
    return faults;
  }

  private static Optional<String> whyNotLoaded(Path file) {
    try {
      String library = Files.readString(file).lines().findFirst().orElse("").strip();
      return library.isEmpty() ? Optional.of("the file names no library") : whyNotLoaded(library);
    } catch (IOException e) {
      return Optional.of("the file cannot be read");
    }
  }

  private static Optional<String> whyNotLoaded(String library) {
    try {
      SignalGuard.around(() -> NativeLibrary.getInstance(library));
      return Optional.empty();
    } catch (UnsatisfiedLinkError e) {
      // JNA's first line names the library, and its second gives the system's reason.
      return Optional.of(
          String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(library));
    }
  }
}
