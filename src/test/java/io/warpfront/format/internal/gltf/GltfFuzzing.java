package io.warpfront.format.internal.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.motion.Clip;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The fuzzer's way through glTF: read, write with the mesh, and read what was written. */
public final class GltfFuzzing {
  private static final Path FOLDER = folder();

  private GltfFuzzing() {}

  /** Any input must be read, or refused in one line that names the file. */
  public static void attempt(byte[] data) throws IOException {
    Path file = Files.write(FOLDER.resolve("fuzzed.glb"), data);
    Clip clip;
    try {
      clip = Clips.read(file, ReadOptions.defaults().withAnimation("0"));
    } catch (InputException e) {
      if (!e.getMessage().contains(FOLDER.toString()) || e.getMessage().lines().count() != 1) {
        throw new AssertionError("not one line that names the file", e);
      }
      return;
    }
    if (clip.frames() < 1000) {
      ByteArrayOutputStream written = new ByteArrayOutputStream();
      GltfWriter.content(Map.of("clip", clip), false, file, note -> {}).writeTo(written);
      assertThat(
              new NodeAnimation(new GltfNodes(new GltfFile(file, written.toByteArray())), 0).keys())
          .isEqualTo(clip.frames());
    }
  }

  private static Path folder() {
    try {
      Path folder = Files.createTempDirectory("warpfront-fuzz").toRealPath();
      folder.toFile().deleteOnExit();
      folder.resolve("fuzzed.glb").toFile().deleteOnExit();
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
