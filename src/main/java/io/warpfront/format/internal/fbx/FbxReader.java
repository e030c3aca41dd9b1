package io.warpfront.format.internal.fbx;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.scene.AnimationChoice;
import io.warpfront.format.internal.scene.AnimationFile;
import io.warpfront.format.internal.scene.CharacterRig;
import io.warpfront.format.internal.scene.NodeScene;
import io.warpfront.format.internal.scene.SceneSampler;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Skeleton;
import java.util.List;
import java.util.OptionalDouble;

/** Reads a file's takes, or its character alone. */
final class FbxReader implements AnimationFile {
  private final FbxFile file;
  private final List<FbxTake> takes;
  private final FbxModels models;

  FbxReader(FbxFile file) {
    this.file = file;
    this.takes = FbxTake.all(file);
    this.models = new FbxModels(file);
  }

  @Override
  public List<String> names() {
    return AnimationChoice.names(takes.stream().map(FbxTake::name).toList());
  }

  @Override
  public Clip read(int index, OptionalDouble rate, NoteSink notes) {
    file.startReading();
    NodeScene scene = models.scene(takes);
    TakeMotion motion = new TakeMotion(file, models, takes.get(index));
    CharacterRig rig = CharacterRig.moving(scene, motion.nodes(), notes);
    if (!scene.skins().isEmpty() && !rig.isSkeleton()) {
      if (!file.objects("Constraint").isEmpty()) {
        throw file.error(
            "its take has keys for controls, but none for the skeleton;"
                + " export it with the animation baked onto the joints");
      }
      notes.accept(file.path() + ": the take moves no bone; took the nodes that it does move");
    }
    return sample(new SceneSampler(rig, motion, rate));
  }

  @Override
  public Skeleton character(NoteSink notes) {
    CharacterRig rig = CharacterRig.resting(models.scene(List.of()), notes);
    return sample(SceneSampler.atRest(rig)).skeleton();
  }

  private Clip sample(SceneSampler sampler) {
    return sampler.clip(
        file.space(), ClusterOutlines.of(file, models, sampler.jointFrames()), root -> root);
  }
}
