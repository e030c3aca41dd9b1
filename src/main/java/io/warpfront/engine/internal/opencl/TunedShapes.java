package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.InputException;
import io.warpfront.engine.Profile;
import io.warpfront.engine.internal.packed.KernelShape;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** The text that the file must have to remember a shape, and to keep all other entries. */
  public String with(ClDevice device, KernelShape shape) throws IOException {
    Properties entries;
    try {
      entries = read();
    } catch (IOException | IllegalArgumentException damaged) {
      throw new InputException(file + ": cannot save the tuning (" + damaged + ")", damaged);
    }
    entries.setProperty(key(device, shape.lanes() > 1 ? Profile.CPU : Profile.GPU), shape.code());
    StringWriter text = new StringWriter();
    entries.store(text, "Kernel shapes: lanes,items,vectors,height,unroll");
    return text.toString();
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
