package io.warpfront.format.internal.scene;

import java.util.List;
import java.util.Set;

/** The animation in which a scene stays at rest. */
record Stillness(NodeScene scene) implements SceneMotion {
  @Override
  public Set<Integer> nodes() {
    return Set.of();
  }

  @Override
  public double start() {
    return 0;
  }

  @Override
  public double duration() {
    return 0;
  }

  @Override
  public double rate() {
    return 1;
  }

  @Override
  public int keys() {
    return 0;
  }

  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public void place(double time, List<Integer> nodes, SceneTransform[] placed) {
    nodes.forEach(node -> placed[node] = scene.rest(node));
  }
}
