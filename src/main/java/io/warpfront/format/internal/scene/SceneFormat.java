package io.warpfront.format.internal.scene;

import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;

/** A format whose files hold a scene with any number of animations. */
public interface SceneFormat extends FileFormat {
  /** Parses a file. */
  AnimationFile open(Path file);

  @Override
  default FileContent holds() {
    return FileContent.CLIP;
  }

  @Override
  default Clip readClip(ReadRequest request) {
    AnimationFile file = open(request.file());
    AnimationChoice choice = AnimationChoice.of(request.file(), file.names(), request.animation());
    return file.read(choice.index(), request.rate(), request.notes()).withName(choice.clipName());
  }

  @Override
  default Skeleton readSkeleton(ReadRequest request) {
    return readClip(request).skeleton();
  }

  @Override
  default Skeleton readCharacter(ReadRequest request) {
    return open(request.file()).character(request.notes());
  }
}
