package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** glTF 2.0, as JSON text or in the binary GLB container. */
public final class GltfFormat implements FileFormat {
  @Override
  public String name() {
    return "glTF";
  }

  @Override
  public List<String> extensions() {
    return List.of("glb", "gltf");
  }

  @Override
  public boolean recognises(byte[] opening) {
    String text = new String(opening, UTF_8).strip();
    return GlbContainer.isOne(opening) || (text.startsWith("{") && text.contains("\"asset\""));
  }

  @Override
  public FileContent holds() {
    return FileContent.CLIP;
  }

  @Override
  public Set<FileContent> writes() {
    return Set.of(FileContent.CLIP);
  }

  @Override
  public List<String> animations(Path file) {
    return NodeAnimation.names(GltfFile.read(file));
  }

  @Override
  public Clip readClip(ReadRequest request) {
    return GltfReader.read(
        GltfFile.read(request.file()), request.animation(), request.rate(), request.notes());
  }

  @Override
  public Skeleton readSkeleton(ReadRequest request) {
    return readClip(request).skeleton();
  }

  @Override
  public void writeClip(Clip clip, Path file, NoteSink notes) {
    OutputFiles.write(file, GltfWriter.content(clip, file, notes));
  }
}
