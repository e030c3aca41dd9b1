package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.scene.AnimationFile;
import io.warpfront.format.internal.scene.SceneFormat;
import io.warpfront.motion.Clip;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** glTF 2.0, as JSON text or in the binary GLB container, which VRM's files are too. */
public final class GltfFormat extends SceneFormat {
  public GltfFormat() {
    super("glTF", List.of("glb", "gltf", "vrm", "vrma"), FileContent.CLIP);
  }

  @Override
  public boolean recognises(byte[] opening) {
    String text = new String(opening, UTF_8).strip();
    return GlbContainer.isOne(opening) || (text.startsWith("{") && text.contains("\"asset\""));
  }

  @Override
  public AnimationFile open(Path file) {
    return new GltfReader(GltfFile.read(file));
  }

  @Override
  public void writeClip(Clip clip, Path file, NoteSink notes) {
    writeAnimations(Map.of(FileNames.stem(file), clip), false, file, notes);
  }

  @Override
  public void writeAnimations(Map<String, Clip> clips, boolean keep, Path file, NoteSink notes) {
    OutputFiles.write(file, GltfWriter.content(clips, keep, file, notes));
  }
}
