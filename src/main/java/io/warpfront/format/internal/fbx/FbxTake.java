package io.warpfront.format.internal.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a file says of a take: which curves move which models, in which layers. No key is read yet.
 *
 * @param start in seconds; not before {@code stop} if the file does not say
 */
record FbxTake(String name, double start, double stop, List<Layer> layers) {
  /**
   * An animation layer. The lowest sets the values, and each of the others changes them.
   *
   * @param weight in percent
   * @param composesTurns whether rotations are mixed as wholes, and not angle by angle
   */
  record Layer(
      int mode, Input weight, boolean composesTurns, boolean multipliesScales, List<Track> tracks) {
    static final int ADDITIVE = 0;
    static final int PASSTHROUGH = 2;
  }

  /** The three numbers of one part of a model. */
  record Track(FbxObject model, ModelPart part, List<Input> axes) {}

  /**
   * One number.
   *
   * @param curve the record with its keys, which may be absent
   * @param fixed its value without keys; NaN for the model's own
   */
  record Input(FbxRecord curve, double fixed) {}

  private static final List<String> AXES = List.of("X", "Y", "Z");

  /**
   * A file's takes, in order. Exporters add empty ones, as Mixamo adds "Take 001" to each download.
   * Those count only if there is no other.
   */
  static List<FbxTake> all(FbxFile file) {
    Map<String, FbxRecord> listed = new HashMap<>();
    file.takes().forEach(take -> listed.putIfAbsent(take.values().text(0), take));
    Map<FbxObject, Layer> layers = new HashMap<>();
    List<FbxTake> takes =
        file.hasStacks()
            ? file.objects("AnimationStack").stream()
                .map(s -> ofStack(file, s, listed.getOrDefault(s.name(), FbxRecord.NONE), layers))
                .toList()
            : file.takes().stream().map(take -> ofChannels(file, take)).toList();
    List<FbxTake> keyed =
        takes.stream().filter(take -> take.keyedTracks().findAny().isPresent()).toList();
    return keyed.isEmpty() ? takes : keyed;
  }

  /** The tracks that have a curve. */
  Stream<Track> keyedTracks() {
    return layers.stream()
        .flatMap(layer -> layer.tracks().stream())
        .filter(track -> track.axes().stream().anyMatch(axis -> axis.curve().exists()));
  }

  private static FbxTake ofStack(
      FbxFile file, FbxObject stack, FbxRecord listing, Map<FbxObject, Layer> known) {
    FbxProperties properties = file.properties(stack);
    double start = properties.number("LocalStart", 0);
    double stop = properties.number("LocalStop", 0);
    if (stop <= start) {
      start = listing.child("LocalTime").values().number(0);
      stop = listing.child("LocalTime").values().number(1);
    }
    List<Layer> layers =
        stack.members("AnimationLayer").stream()
            .filter(layer -> file.properties(layer).number("Mute", 0) == 0)
            .map(layer -> known.computeIfAbsent(layer, unused -> layer(file, layer)))
            .toList();
    double ticks = file.ticksPerSecond();
    return new FbxTake(stack.name(), start / ticks, stop / ticks, layers);
  }

  private static Layer layer(FbxFile file, FbxObject layer) {
    FbxProperties properties = file.properties(layer);
    Input weight = new Input(FbxRecord.NONE, properties.number("Weight", 100));
    List<Track> tracks = new ArrayList<>();
    for (FbxObject node : layer.members("AnimationCurveNode")) {
      for (FbxObject.Link link : file.targets(node)) {
        Optional<ModelPart> part = ModelPart.named(link.property());
        if (part.isPresent() && link.target().type().equals("Model")) {
          FbxProperties fixed = file.properties(node);
          List<Input> axes =
              AXES.stream()
                  .map(axis -> new Input(curve(node, axis), fixed.number("d|" + axis, Double.NaN)))
                  .toList();
          tracks.add(new Track(link.target(), part.get(), axes));
        } else if (link.property().equals("Weight") && link.target().equals(layer)) {
          weight = new Input(curve(node, "Weight"), weight.fixed());
        }
      }
    }
    return new Layer(
        (int) properties.number("BlendMode", Layer.ADDITIVE),
        weight,
        properties.number("RotationAccumulationMode", 0) == 0,
        properties.number("ScaleAccumulationMode", 0) == 0,
        tracks);
  }

  private static FbxRecord curve(FbxObject node, String channel) {
    return node.sources().stream()
        .filter(link -> link.property().equals("d|" + channel) || link.property().equals(channel))
        .map(link -> link.source().record())
        .findFirst()
        .orElse(FbxRecord.NONE);
  }

  /** Version 6 lists each model's channels under the take, with T, R and S one level down. */
  private static FbxTake ofChannels(FbxFile file, FbxRecord take) {
    List<Track> tracks = new ArrayList<>();
    for (FbxRecord listed : take.children("Model")) {
      file.object(listed.values().identifier(0))
          .filter(model -> model.type().equals("Model"))
          .ifPresent(
              model -> {
                addChannels(model, listed, tracks);
                addChannels(model, channel(listed, "Transform"), tracks);
              });
    }
    FbxValues span = take.child("LocalTime").values();
    double ticks = file.ticksPerSecond();
    Layer only = new Layer(Layer.ADDITIVE, new Input(FbxRecord.NONE, 100), true, true, tracks);
    return new FbxTake(
        take.values().text(0), span.number(0) / ticks, span.number(1) / ticks, List.of(only));
  }

  private static void addChannels(FbxObject model, FbxRecord owner, List<Track> tracks) {
    for (FbxRecord vector : owner.children("Channel")) {
      ModelPart.named(vector.values().text(0))
          .ifPresent(
              part ->
                  tracks.add(
                      new Track(
                          model,
                          part,
                          AXES.stream().map(axis -> input(channel(vector, axis))).toList())));
    }
  }

  private static Input input(FbxRecord channel) {
    return new Input(
        channel.child("Key").exists() ? channel : FbxRecord.NONE,
        channel.child("Default").values().number(0));
  }

  private static FbxRecord channel(FbxRecord owner, String name) {
    return owner.children("Channel").stream()
        .filter(channel -> channel.values().text(0).equals(name))
        .findFirst()
        .orElse(FbxRecord.NONE);
  }
}
