package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.InputException;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.packed.KernelShape;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;

/**
 * The best kernel shape found for each device, in a properties file. A key is {@code
 * v1/profile/compute units/device name}, and its value a {@link KernelShape#code}.
 */
public record TunedShapes(Path file) {
  /** The file in {@code WARPFRONT_CONFIG}, else in the user's usual folder for settings. */
  public static TunedShapes ofUser() {
    Path folder =
        folder("WARPFRONT_CONFIG")
            .orElseGet(
                () ->
                    folder("XDG_CONFIG_HOME")
                        .or(() -> folder("LOCALAPPDATA"))
                        .orElse(Path.of(System.getProperty("user.home"), ".config"))
                        .resolve("warpfront"));
    return new TunedShapes(folder.resolve("tuning.properties"));
  }

  /** Remembers a shape, and keeps all other entries. */
  public void remember(ClDevice device, KernelShape shape) {
    try {
      Properties entries = read();
      entries.setProperty(key(device, shape.lanes() > 1 ? Profile.CPU : Profile.GPU), shape.code());
      Path folder = Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      Path draft = Files.createTempFile(folder, "tuning", ".part");
      try {
        try (Writer writer = Files.newBufferedWriter(draft)) {
          entries.store(writer, "Kernel shapes: lanes,items,vectors,height,unroll");
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file + ": cannot save the tuning (" + e + ")", e);
    }
  }

  /** The remembered shape. A damaged file is reported, and does not stop a match. */
  Optional<KernelShape> find(ClDevice device, Profile profile, Consumer<String> notes) {
    try {
      return Optional.ofNullable(read().getProperty(key(device, profile))).map(KernelShape::parse);
    } catch (IOException | IllegalArgumentException e) {
      notes.accept(file + " is damaged (" + e.getMessage() + "), so the usual kernel shape ran");
      return Optional.empty();
    }
  }

  private Properties read() throws IOException {
    Properties entries = new Properties();
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        entries.load(reader);
      }
    }
    return entries;
  }

  private static String key(ClDevice device, Profile profile) {
    return String.join(
        "/",
        "v1",
        profile.name().toLowerCase(Locale.ROOT),
        Integer.toString(device.limits().computeUnits()),
        device.name());
  }

  private static Optional<Path> folder(String variable) {
    return Optional.ofNullable(System.getenv(variable)).filter(v -> !v.isEmpty()).map(Path::of);
  }
}
