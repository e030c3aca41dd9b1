package io.warpfront.format.internal.scene;

import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.FileFormat;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.List;

/** A format whose files hold a scene with any number of animations. */
public abstract class SceneFormat extends FileFormat {
  protected SceneFormat(String name, List<String> extensions, FileContent... writes) {
    super(name, extensions, FileContent.CLIP, writes);
  }

  /** Parses a file. */
  public abstract AnimationFile open(Path file);

  @Override
  public Clip readClip(ReadRequest request) {
    AnimationFile file = open(request.file());
    AnimationChoice choice = AnimationChoice.of(request.file(), file.names(), request.animation());
    return file.read(choice.index(), request.rate(), request.notes()).withName(choice.clipName());
  }

  @Override
  public Skeleton readSkeleton(ReadRequest request) {
    return readClip(request).skeleton();
  }

  @Override
  public Skeleton readCharacter(ReadRequest request) {
    return open(request.file()).character(request.notes());
  }
}
