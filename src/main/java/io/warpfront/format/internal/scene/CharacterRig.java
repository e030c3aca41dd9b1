package io.warpfront.format.internal.scene;

import io.warpfront.curve.NoteSink;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Which of a file's nodes are the joints of a clip. They are the joints of the skin that an
 * animation moves most, with the animated nodes above and below them and the markers on them.
 * Without a skin they are the animated nodes. Nodes above the first joint never move, and count
 * through that joint's place in the scene.
 */
public final class CharacterRig {
  /** What follows a joint's name in that of the node at its tip, in files written here. */
  public static final String TIP = ".end";

  /** An IK foot lies within this share of the shin's length from the shin's end. */
  private static final double NEAR = 0.25;

  /**
   * One joint.
   *
   * @param node -1 for the scene, which is the root if no node is above all others
   * @param parent the index of another bone, or -1
   * @param isTip whether it only marks the end of the bone before it
   */
  public record Bone(int node, int parent, String name, boolean isTip) {}

  private final NodeScene scene;
  private final NodeTree tree;
  private final Set<Integer> skinned;
  private final Set<Integer> members = new LinkedHashSet<>();
  private final Map<Integer, List<Integer>> children = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  /** Parents before children. */
  final List<Bone> bones = new ArrayList<>();

  /** The rig that an animation moves, given the nodes for which that has keys. */
  public static CharacterRig moving(NodeScene scene, Set<Integer> animated, NoteSink notes) {
    // All takes of a character get one skeleton, so any animation's nodes count.
    return new CharacterRig(scene, animated, scene.moved(), scene.shifted()::contains, notes);
  }

  /** The rig of the largest character, whatever animations the file has. */
  public static CharacterRig resting(NodeScene scene, NoteSink notes) {
    return new CharacterRig(scene, Set.of(), Set.of(), node -> true, notes);
  }

  private CharacterRig(
      NodeScene scene,
      Set<Integer> keyed,
      Set<Integer> everMoved,
      IntPredicate shifted,
      NoteSink notes) {
    this.scene = scene;
    this.tree = scene.tree();
    Set<Integer> animated = keyed.isEmpty() ? possibleJoints() : keyed;
    this.skinned = skinJoints(animated, notes);
    Set<Integer> moved = skinned.isEmpty() ? animated : everMoved;
    Set<Integer> core = new HashSet<>(skinned.isEmpty() ? moved : skinned);
    int top = core.stream().reduce(tree::commonAncestor).orElseThrow();
    for (int up = top; up >= 0; up = tree.parent(up)) {
      top = moved.contains(up) ? up : top;
    }
    int root = top;
    Set<Integer> anchors = Set.copyOf(core);
    moved.stream().filter(node -> hangsFrom(node, anchors)).forEach(core::add);
    Set<Integer> inner = new HashSet<>(tree.withAncestors(core));
    for (int node : tree.order()) {
      boolean marker = tree.isMarker(node) && core.contains(tree.parent(node));
      if ((inner.contains(node) || marker) && tree.isWithin(node, root)) {
        members.add(node);
      }
    }
    if (members.size() > InputLimits.JOINTS) {
      throw tree.error(InputLimits.exceeded("joints", InputLimits.JOINTS));
    }

    for (int node : members) {
      int parent = shifted.test(node) && skinned.contains(node) ? limbOf(node) : tree.parent(node);
      List<Integer> siblings = children.computeIfAbsent(parent, unused -> new ArrayList<>());
      siblings.add(parent == tree.parent(node) ? siblings.size() : 0, node);
    }
    add(root, -1, core);
    if (bones.size() < members.size()) {
      throw tree.error("some joints lie at the ends of each other's limbs");
    }
  }

  public NodeScene scene() {
    return scene;
  }

  /** The bones that a clip poses: all but the scene and the tips. */
  public List<Bone> joints() {
    return bones.stream().filter(bone -> bone.node() >= 0 && !bone.isTip()).toList();
  }

  /** Whether the joints are those of a skin or a skeleton, and not just any nodes. */
  public boolean isSkeleton() {
    return !skinned.isEmpty();
  }

  /** The bones' nodes and all above them, parents first. */
  public List<Integer> nodes() {
    return tree.withAncestors(members);
  }

  /** Without keys to go by, all nodes count but those that end a branch, if there are others. */
  private Set<Integer> possibleJoints() {
    Set<Integer> nodes = new HashSet<>();
    tree.order().stream().filter(node -> !tree.children(node).isEmpty()).forEach(nodes::add);
    scene.skins().forEach(nodes::addAll);
    if (nodes.isEmpty()) {
      throw tree.error("it holds no skeleton, and nothing in it moves; export it with its bones");
    }
    return nodes;
  }

  private void add(int node, int parent, Set<Integer> core) {
    List<Integer> below = children.getOrDefault(node, List.of());
    String tipName = node < 0 ? null : tree.name(node) + TIP;
    int tip =
        below.stream()
            .filter(
                child ->
                    !core.contains(child)
                        && tree.isMarker(child)
                        && tree.name(child).equals(tipName))
            .findFirst()
            .orElse(-1);
    int index = bones.size();
    bones.add(new Bone(node, parent, uniqueName(node), false));
    if (tip >= 0) {
      bones.add(new Bone(tip, index, uniqueName(tip), true));
    }
    below.stream().filter(child -> child != tip).forEach(child -> add(child, index, core));
  }

  private String uniqueName(int node) {
    String name = node < 0 ? "Scene" : tree.name(node).replaceAll("\\p{Cntrl}|\\R", " ").strip();
    if (name.length() > InputLimits.NAME_LENGTH) {
      throw tree.error(InputLimits.exceeded("characters in a name", InputLimits.NAME_LENGTH));
    }
    name = name.isEmpty() ? "node" + node : name;
    while (!names.add(name)) {
      name += "_" + node;
    }
    return name;
  }

  private boolean hangsFrom(int node, Set<Integer> anchors) {
    int up = node;
    while (up >= 0 && !anchors.contains(up)) {
      up = tree.parent(up);
    }
    return up >= 0;
  }

  /**
   * The parent that a joint has in the body. Rigs made for IK hang each foot from the root, and
   * move it to the end of the shin by translation. In a clip it hangs from the shin, and so follows
   * when the leg is blended.
   */
  private int limbOf(int joint) {
    int parent = tree.parent(joint);
    for (int end : members) {
      int limb = tree.parent(end);
      if (tree.isMarker(end)
          && !skinned.contains(end)
          && skinned.contains(limb)
          && limb != parent) {
        Vec3 place = scene.rest(end).position();
        double length = place.minus(scene.rest(limb).position()).length();
        if (place.minus(scene.rest(joint).position()).length() < NEAR * length
            && isRootFarAbove(parent, limb)
            && !tree.isWithin(limb, joint)) {
          return limb;
        }
      }
    }
    return parent;
  }

  /** Whether a node is the skin's root, with room for hips and a thigh between it and a limb. */
  private boolean isRootFarAbove(int top, int limb) {
    int thigh = tree.parent(limb);
    boolean root = top < 0 || !skinned.contains(tree.parent(top));
    return root && tree.isWithin(limb, top) && thigh != top && tree.parent(thigh) != top;
  }

  /** The joints of the most animated skin, with those of the skins that share a joint with it. */
  private Set<Integer> skinJoints(Set<Integer> animated, NoteSink notes) {
    List<Set<Integer>> skins =
        scene.skins().stream()
            .filter(joints -> joints.stream().anyMatch(node -> hangsFrom(node, animated)))
            .toList();
    Set<Integer> chosen = new HashSet<>();
    skins.stream()
        .max(Comparator.comparingLong(skin -> skin.stream().filter(animated::contains).count()))
        .ifPresent(chosen::addAll);
    skins.stream().filter(skin -> !Collections.disjoint(skin, chosen)).forEach(chosen::addAll);
    if (skins.stream()
        .anyMatch(
            skin ->
                skin.stream()
                    .anyMatch(node -> animated.contains(node) && !hangsFrom(node, chosen)))) {
      notes.accept(
          tree.file + ": it has several characters; took the one with the most animated joints");
    }
    return chosen;
  }
}
