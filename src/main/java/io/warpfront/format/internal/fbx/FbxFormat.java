package io.warpfront.format.internal.fbx;

import io.warpfront.format.internal.WholeFiles;
import io.warpfront.format.internal.scene.AnimationFile;
import io.warpfront.format.internal.scene.SceneFormat;
import java.nio.file.Path;
import java.util.List;

/** FBX 6 and 7, binary or text. Skeletons and takes are read, and meshes are only measured. */
public final class FbxFormat extends SceneFormat {
  public FbxFormat() {
    super("FBX", List.of("fbx"));
  }

  @Override
  public boolean recognises(byte[] opening) {
    return FbxFile.isOne(opening);
  }

  @Override
  public AnimationFile open(Path file) {
    return new FbxReader(new FbxFile(file, WholeFiles.bytesOf(file)));
  }
}
