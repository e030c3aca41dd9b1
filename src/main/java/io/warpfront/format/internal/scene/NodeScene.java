package io.warpfront.format.internal.scene;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a file says of its nodes, apart from any one animation.
 *
 * @param rest where each node is when nothing is animated
 * @param skins the joints of each skin or skeleton; those that share a joint are one character
 * @param deforms whether the skins have a mesh
 * @param moved the nodes that some animation turns or shifts
 * @param shifted those that some animation shifts
 */
public record NodeScene(
    NodeTree tree,
    List<SceneTransform> rest,
    List<Set<Integer>> skins,
    boolean deforms,
    Set<Integer> moved,
    Set<Integer> shifted) {
  /** A pose of the same skeleton changes its bones' lengths by less than this share in all. */
  private static final double STRETCH = 0.2;

  /** A node at rest; -1 stands for the scene. */
  public SceneTransform rest(int node) {
    return node < 0 ? SceneTransform.ORIGIN : rest.get(node);
  }

  /**
   * This scene resting in a bind pose, in which the other nodes follow their parents. A bind pose
   * that does not fit the skeleton, as a careless exporter leaves it, is passed over.
   */
  public NodeScene boundAt(Map<Integer, Affine> bound) {
    SceneTransform[] posed = rest.toArray(SceneTransform[]::new);
    BitSet changed = new BitSet();
    double length = 0;
    double stretch = 0;
    for (int node : tree.order()) {
      int parent = tree.parent(node);
      Affine own = rest(node).matrix();
      Affine matrix = bound.get(node);
      if (matrix == null && parent >= 0 && changed.get(parent)) {
        matrix = posed[parent].matrix().times(rest(parent).matrix().inverse()).times(own);
      }
      if (matrix != null && Double.isFinite(matrix.inverse().origin().length())) {
        posed[node] = rest(node).movedTo(matrix);
        changed.set(node);
      }
      if (bound.containsKey(node) && bound.containsKey(parent)) {
        double bone = own.origin().minus(rest(parent).position()).length();
        length += bone;
        stretch += Math.abs(posed[node].position().minus(posed[parent].position()).length() - bone);
      }
    }
    return stretch <= STRETCH * length
        ? new NodeScene(tree, List.of(posed), skins, deforms, moved, shifted)
        : this;
  }
}
