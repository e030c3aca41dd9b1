package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.scene.AnimationChoice;
import io.warpfront.format.internal.scene.CharacterRig;
import io.warpfront.format.internal.scene.NodeTransform;
import io.warpfront.format.internal.scene.SceneMotion;
import io.warpfront.format.internal.scene.SceneTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of a file's animations: the keys of each node that it moves, and how to sample them. */
final class NodeAnimation implements SceneMotion {
  /** Keys sparser than this are a keyframed curve, not frames. */
  private static final double SLOWEST_RATE = 10;

  private static final double USUAL_RATE = 30;
  private static final double FASTEST_GUESS = 240;

  private final Map<Integer, KeyTrack> translations = new HashMap<>();
  private final Map<Integer, KeyTrack> rotations = new HashMap<>();
  private final Map<Integer, KeyTrack> scales = new HashMap<>();
  private final List<KeyTrack> tracks = new ArrayList<>();

  private final GltfNodes nodes;
  private final GltfFile file;
  private final JsonNode animation;
  private final String place;
  private final double start;

  NodeAnimation(GltfNodes nodes, int index) {
    this.nodes = nodes;
    this.file = nodes.file;
    this.animation = file.entry("animations", index);
    this.place = "animations[" + index + "]";
    AccessorReader accessors = new AccessorReader(file);
    for (JsonNode channel : animation.path("channels")) {
      ChannelTarget target = ChannelTarget.of(channel);
      if (!target.isTransform()) {
        continue;
      }
      if (target.node() >= file.count("nodes")) {
        throw file.error("a channel of " + place + " names a node that is missing");
      }
      KeyTrack track = track(channel, accessors);
      var same =
          target.isRotation() ? rotations : target.path().equals("scale") ? scales : translations;
      if (same.put(target.node(), track) != null) {
        throw file.error(
            place + " animates the " + target.path() + " of nodes[" + target.node() + "] twice");
      }
      tracks.add(track);
    }
    if (tracks.isEmpty()) {
      throw file.error(place + " moves no node; morph targets and materials are not read");
    }
    this.start = tracks.stream().mapToDouble(track -> track.times()[0]).min().orElseThrow();
  }

  /** The animations' names, in order. */
  static List<String> names(GltfFile file) {
    return AnimationChoice.names(
        IntStream.range(0, file.count("animations"))
            .mapToObj(index -> file.tree.path("animations").path(index).path("name").asText(""))
            .toList());
  }

  /** The keys of one of this animation's channels. */
  KeyTrack track(JsonNode channel, AccessorReader accessors) {
    JsonNode sampler = animation.path("samplers").path(channel.path("sampler").asInt(-1));
    if (!sampler.isObject()) {
      throw file.error("a channel of " + place + " names a sampler that is missing");
    }
    return new KeyTrack(sampler, ChannelTarget.of(channel), accessors, file);
  }

  /** The channels that do not turn, shift or scale a joint of a rig. */
  List<JsonNode> channelsBeside(CharacterRig rig) {
    Set<Integer> joints =
        rig.joints().stream().map(CharacterRig.Bone::node).collect(Collectors.toSet());
    return animation
        .path("channels")
        .valueStream()
        .filter(
            channel -> {
              ChannelTarget target = ChannelTarget.of(channel);
              return !(target.isTransform() && joints.contains(target.node()));
            })
        .toList();
  }

  /** Whether it animates what a clip on a rig cannot hold, such as a prop or a changing scale. */
  boolean exceeds(CharacterRig rig) {
    return !channelsBeside(rig).isEmpty()
        || scales.values().stream().anyMatch(KeyTrack::changesScale);
  }

  @Override
  public Set<Integer> nodes() {
    Set<Integer> keyed = new TreeSet<>(translations.keySet());
    keyed.addAll(rotations.keySet());
    keyed.addAll(scales.keySet());
    return keyed;
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public double duration() {
    return tracks.stream().mapToDouble(t -> t.times()[t.times().length - 1]).max().orElseThrow()
        - start();
  }

  @Override
  public long bytes() {
    return file.bytesLoaded();
  }

  @Override
  public int keys() {
    return densest().length;
  }

  /**
   * The rate at which the animation was baked, if the keys of its densest track fall on frames.
   * Otherwise a multiple of 30 that is no sparser than they are.
   */
  @Override
  public double rate() {
    float[] times = densest();
    double span = (double) times[times.length - 1] - times[0];
    if (span <= 0) {
      return USUAL_RATE;
    }
    double shortest = span;
    for (int key = 1; key < times.length; key++) {
      double gap = (double) times[key] - times[key - 1];
      shortest = gap > 0 ? Math.min(shortest, gap) : shortest;
    }
    double mean = (times.length - 1) / span;
    // Exporters drop keys that add nothing, so the shortest gap may be the frame.
    for (double rate : new double[] {mean, Math.rint(span / shortest) / span}) {
      if (rate >= SLOWEST_RATE - 1e-3
          && (rate == mean || rate <= FASTEST_GUESS + 1)
          && fallOnFrames(times, rate)) {
        boolean whole = Math.abs(rate - Math.rint(rate)) < 2e-4 * rate;
        return whole ? Math.rint(rate) : FrameRates.ofFrameTime(1 / rate);
      }
    }
    return Math.min(FASTEST_GUESS, USUAL_RATE * Math.ceil(mean / USUAL_RATE));
  }

  @Override
  public void place(double time, List<Integer> some, SceneTransform[] placed) {
    nodes.place(some, node -> at(time, node), placed);
  }

  /** A node's transform at a time. */
  NodeTransform at(double time, int node) {
    NodeTransform rest = nodes.local(node);
    KeyTrack translation = translations.get(node);
    KeyTrack rotation = rotations.get(node);
    KeyTrack scale = scales.get(node);
    return new NodeTransform(
        translation == null ? rest.translation() : translation.vector(time),
        rotation == null ? rest.rotation() : rotation.rotation(time),
        scale == null ? rest.scale() : scale.vector(time));
  }

  private float[] densest() {
    return tracks.stream()
        .map(KeyTrack::times)
        .max(Comparator.comparingInt(t -> t.length))
        .orElseThrow();
  }

  private static boolean fallOnFrames(float[] times, double rate) {
    return IntStream.range(0, times.length)
        .mapToDouble(key -> ((double) times[key] - times[0]) * rate)
        .allMatch(frame -> Math.abs(frame - Math.rint(frame)) < 0.05);
  }
}
