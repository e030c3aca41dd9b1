package io.warpfront.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The drivers that {@code bin/install-drivers} keeps apart from the machine's own. */
public enum OtherDriver {
  /** Intel's runtime for CPUs. */
  INTEL,
  /** Mesa's Rusticl, on its software device. */
  RUSTICL;

  /** The environment in which a new process sees this driver alone. Skips the test without it. */
  public Map<String, String> environment() {
    String usual = System.getenv("HOME") + "/.cache/warpfront-test-drivers";
    Path folder = Path.of(System.getenv().getOrDefault("WARPFRONT_DRIVERS", usual));
    String name = name().toLowerCase(Locale.ROOT);
    Path file = folder.resolve(name + ".icd");
    Needs.installed(Files.exists(file), "the " + name + " OpenCL driver (bin/install-drivers)");
    String vendors = file.toString();
    return switch (this) {
      case INTEL ->
          Map.of("OCL_ICD_VENDORS", vendors, "LD_PRELOAD", folder + "/intel/lib/libstdc++.so.6");
      case RUSTICL -> Map.of("OCL_ICD_VENDORS", vendors, "RUSTICL_ENABLE", "llvmpipe");
    };
  }
}
