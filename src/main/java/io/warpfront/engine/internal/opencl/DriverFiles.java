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
record DriverFiles(Path place, List<Path> files) {
  private static final String LOADER = "libOpenCL.so.1";
  private static final Path USUAL_PLACE = Path.of("/etc/OpenCL/vendors");
  private static final String NVIDIA = "libnvidia-opencl.so.1";

  /** Where packages and container runtimes put NVIDIA's driver. */
  private static final String NVIDIA_FOLDERS =
      "/usr/local/nvidia/lib64:/usr/lib/x86_64-linux-gnu:/usr/lib/aarch64-linux-gnu:/usr/lib64:/usr/lib";

  /** The files that the loader reads: those of the folder or file in the environment, if any. */
  static DriverFiles ofMachine() {
    Path place =
        Stream.of("OCL_ICD_VENDORS", "OPENCL_VENDOR_PATH")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .findFirst()
            .map(Path::of)
            .orElse(USUAL_PLACE);
    if (!Platform.isLinux() || !Files.exists(place)) {
      return new DriverFiles(place, List.of());
    }
    try (Stream<Path> files = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
      return new DriverFiles(
          place, files.filter(f -> f.toString().endsWith(".icd")).sorted().toList());
    } catch (IOException e) {
      return new DriverFiles(place, List.of());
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
    DriverFiles drivers = ofMachine();
    Optional<String> nvidia = drivers.unannouncedNvidia();
    boolean hasDriver = !drivers.files.isEmpty() || nvidia.isPresent();
    return "its loader could not be loaded ("
        + fault.get()
        + ")"
        + (hasDriver ? "; install it (Debian: ocl-icd-libopencl1)" : remedy)
        + nvidia.map(more -> "; " + more).orElse("");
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

  /** Containers are often given NVIDIA's driver without the file that announces it. */
  Optional<String> unannouncedNvidia() {
    if (!Platform.isLinux()
        || files.stream().anyMatch(file -> libraryIn(file).orElse("").contains("nvidia"))) {
      return Optional.empty();
    }
    String folders = System.getenv().getOrDefault("LD_LIBRARY_PATH", "") + ":" + NVIDIA_FOLDERS;
    Path file = (Files.isRegularFile(place) ? USUAL_PLACE : place).resolve("nvidia.icd");
    return Stream.of(folders.split(":"))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, NVIDIA).toAbsolutePath())
        .filter(Files::exists)
        .findFirst()
        .map(
            library ->
                "NVIDIA's OpenCL driver is installed, but no .icd file in "
                    + place
                    + " announces it, so its cards are not used; write the line "
                    + library
                    + " into "
                    + file
                    + ", or into such a file in a folder of yours that OCL_ICD_VENDORS names");
  }

  private static Optional<String> whyNotLoaded(Path file) {
    Optional<String> library = libraryIn(file);
    if (library.isEmpty()) {
      return Optional.of("the file cannot be read");
    }
    return library.get().isEmpty()
        ? Optional.of("the file names no library")
        : whyNotLoaded(library.get());
  }

  private static Optional<String> libraryIn(Path file) {
    try {
      return Optional.of(Files.readString(file).lines().findFirst().orElse("").strip());
    } catch (IOException e) {
      return Optional.empty();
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
