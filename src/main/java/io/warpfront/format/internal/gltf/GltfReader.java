package io.warpfront.format.internal.gltf;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.scene.AnimationFile;
import io.warpfront.format.internal.scene.CharacterRig;
import io.warpfront.format.internal.scene.FileSpace;
import io.warpfront.format.internal.scene.SceneSampler;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.internal.clip.SourceTimes;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a file's animations, or its character alone. */
final class GltfReader implements AnimationFile {
  private final GltfFile file;
  private @Nullable GltfNodes parsedNodes;

  GltfReader(GltfFile file) {
    this.file = file;
  }

  @Override
  public List<String> names() {
    return NodeAnimation.names(file);
  }

  @Override
  public Clip read(int index, OptionalDouble rate, NoteSink notes) {
    GltfNodes nodes = nodes();
    NodeAnimation animation = new NodeAnimation(nodes, index);
    CharacterRig rig = CharacterRig.moving(nodes.scene, animation.nodes(), notes);
    SceneSampler sampler = new SceneSampler(rig, animation, rate);
    return sample(
        sampler,
        root -> {
          Joint marked = SourceCharacter.mark(root, nodes, index);
          return animation.exceeds(rig)
              ? SourceTimes.mark(marked, animation.start(), sampler.end())
              : marked;
        });
  }

  @Override
  public Skeleton character(NoteSink notes) {
    GltfNodes nodes = nodes();
    SceneSampler sampler = SceneSampler.atRest(CharacterRig.resting(nodes.bound(), notes));
    return sample(sampler, root -> SourceCharacter.mark(root, nodes, SourceCharacter.AT_REST))
        .skeleton();
  }

  private Clip sample(SceneSampler sampler, UnaryOperator<Joint> source) {
    return sampler.clip(FileSpace.GLTF, MeshOutlines.of(nodes(), sampler.jointFrames()), source);
  }

  /** Listing the animations needs neither the nodes nor the buffers. */
  private GltfNodes nodes() {
    if (parsedNodes == null) {
      parsedNodes = new GltfNodes(file);
      file.detach();
    }
    return parsedNodes;
  }
}
