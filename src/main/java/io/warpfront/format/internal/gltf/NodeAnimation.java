package io.warpfront.format.internal.gltf;

import de.javagl.jgltf.impl.v2.Animation;
import de.javagl.jgltf.impl.v2.AnimationChannel;
import de.javagl.jgltf.impl.v2.AnimationSampler;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FrameRates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of a file's animations: the keys of each node that it moves, and how to sample them. */
final class NodeAnimation {
  /** Keys sparser than this are a keyframed curve, not frames. */
  private static final double SLOWEST_RATE = 10;

  private static final double USUAL_RATE = 30;
  private static final double FASTEST_GUESS = 240;

  private final Map<Integer, KeyTrack> translations = new HashMap<>();
  private final Map<Integer, KeyTrack> rotations = new HashMap<>();
  private final Map<Integer, KeyTrack> scales = new HashMap<>();
  private final List<KeyTrack> tracks = new ArrayList<>();

  private boolean skipsChannels;

  NodeAnimation(GltfFile file, int index) {
    Animation animation = file.get("animations", index, Animation.class);
    String place = "animations[" + index + "]";
    List<AnimationSampler> samplers = file.require(animation.getSamplers(), place + ".samplers");
    AccessorReader accessors = new AccessorReader(file);
    for (AnimationChannel listed : file.require(animation.getChannels(), place + ".channels")) {
      AnimationChannel channel = file.require(listed, "a channel of " + place);
      var target = file.require(channel.getTarget(), "a channel's target in " + place);
      Integer node = target.getNode();
      if (node == null || "weights".equals(target.getPath())) {
        skipsChannels = true;
        continue;
      }
      int sampler = file.require(channel.getSampler(), "a channel's sampler in " + place);
      if (node < 0 || node >= file.count("nodes") || sampler < 0 || sampler >= samplers.size()) {
        throw file.error("a channel of " + place + " names a node or a sampler that is missing");
      }
      String path = file.require(target.getPath(), "a channel's path in " + place);
      int width = path.equals("rotation") ? 4 : 3;
      AnimationSampler keys = file.require(samplers.get(sampler), "a sampler of " + place);
      KeyTrack track = new KeyTrack(keys, width, accessors, file);
      if ((width == 4 ? rotations : path.equals("scale") ? scales : translations).put(node, track)
          != null) {
        throw file.error(place + " animates the " + path + " of nodes[" + node + "] twice");
      }
      tracks.add(track);
    }
    if (tracks.isEmpty()) {
      throw file.error(place + " moves no node; morph targets and materials are not read");
    }
  }

  /** The animations' names, in order. One without a name is called by its index. */
  static List<String> names(GltfFile file) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < file.count("animations"); index++) {
      String name = file.tree().path("animations").path(index).path("name").asText("");
      names.add(name.isBlank() ? String.valueOf(index) : name);
    }
    return names;
  }

  /** The index of the animation with a name, or else with that index, or else the only one. */
  static int choose(GltfFile file, Optional<String> wish) {
    List<String> names = names(file);
    if (names.isEmpty()) {
      throw file.error("it holds no animation; export it with its animations");
    }
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    List<Integer> fitting = all;
    String fault = "it holds " + names.size() + " animations";
    if (wish.isPresent()) {
      String asked = wish.get();
      fitting =
          Stream.<IntPredicate>of(
                  k -> names.get(k).equals(asked),
                  k -> String.valueOf(k).equals(asked),
                  k -> names.get(k).equalsIgnoreCase(asked))
              .map(test -> all.stream().filter(test::test).toList())
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse(List.of());
      fault =
          (fitting.isEmpty() ? "no animation is" : "several animations are")
              + " called '"
              + asked
              + "'";
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    List<String> choices =
        (fitting.isEmpty() ? all : fitting).stream().map(k -> k + " " + names.get(k)).toList();
    throw file.error(
        Note.of(
            fault + "; give ",
            Setting.ANIMATION,
            " the name or index of one: " + Wording.list(choices)));
  }

  /** The nodes that this animation has keys for. */
  Set<Integer> nodes() {
    Set<Integer> nodes = new TreeSet<>(translations.keySet());
    nodes.addAll(rotations.keySet());
    nodes.addAll(scales.keySet());
    return nodes;
  }

  /** Whether it animates what a clip cannot hold: morph targets, materials or a changing scale. */
  boolean exceedsAClip() {
    return skipsChannels || scales.values().stream().anyMatch(KeyTrack::changesScale);
  }

  /** The time of the first key, in seconds. */
  double start() {
    return tracks.stream().mapToDouble(track -> track.times()[0]).min().orElseThrow();
  }

  /** The seconds from the first key to the last. */
  double duration() {
    return tracks.stream().mapToDouble(t -> t.times()[t.times().length - 1]).max().orElseThrow()
        - start();
  }

  /** The most keys in one track. */
  int keys() {
    return densest().length;
  }

  /**
   * The rate at which the animation was baked, if the keys of its densest track fall on frames.
   * Otherwise a multiple of 30 that is no sparser than they are.
   */
  double rate() {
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

  /** A node's transform at a time, given that at rest. */
  NodeTransform at(double time, int node, NodeTransform rest) {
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
