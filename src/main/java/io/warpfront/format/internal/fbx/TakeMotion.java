package io.warpfront.format.internal.fbx;

import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.scene.SceneMotion;
import io.warpfront.format.internal.scene.SceneTransform;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays a take: reads its curves, and mixes its layers. */
final class TakeMotion implements SceneMotion {
  /** So many evenly spaced keys show the rate at which a capture was recorded. */
  private static final int BAKED_KEYS = 30;

  private final FbxFile file;
  private final FbxModels models;
  private final Map<Integer, Optional<FbxCurve>> curves = new HashMap<>();
  private final Map<Integer, List<Change>> changes = new HashMap<>();
  private final Set<Integer> keyed = new HashSet<>();
  private final double start;
  private final double stop;

  /** What one layer does to one part of a model. */
  private record Change(
      FbxTake.Layer layer,
      boolean lowest,
      DoubleUnaryOperator weight,
      ModelPart part,
      List<DoubleUnaryOperator> axes) {}

  TakeMotion(FbxFile file, FbxModels models, FbxTake take) {
    this.file = file;
    this.models = models;
    take.keyedTracks().forEach(track -> keyed.add(models.node(track.model())));
    for (int level = 0; level < take.layers().size(); level++) {
      FbxTake.Layer layer = take.layers().get(level);
      DoubleUnaryOperator weight = function(layer.weight(), 0);
      for (FbxTake.Track track : layer.tracks()) {
        int node = models.node(track.model());
        Vec3 own = track.part().in(models.model(node).parts());
        List<DoubleUnaryOperator> axes =
            IntStream.range(0, 3).mapToObj(c -> function(track.axes().get(c), own.get(c))).toList();
        List<Change> ofNode = changes.computeIfAbsent(node, unused -> new ArrayList<>());
        ofNode.add(new Change(layer, level == 0, weight, track.part(), axes));
        if (ofNode.size() > InputLimits.FBX_TRACKS) {
          throw file.error(InputLimits.exceeded("tracks for one node", InputLimits.FBX_TRACKS));
        }
      }
    }
    boolean stated = take.start() < take.stop();
    this.start = stated ? take.start() : keyTimes().mapToDouble(t -> t[0]).min().orElse(0);
    this.stop = stated ? take.stop() : keyTimes().mapToDouble(t -> t[t.length - 1]).max().orElse(0);
  }

  @Override
  public Set<Integer> nodes() {
    return keyed;
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public double duration() {
    return stop - start;
  }

  /** The scene's rate, or that of the keys if they were baked at twice that or more. */
  @Override
  public double rate() {
    double scene = file.rate();
    OptionalDouble step =
        keyTimes()
            .filter(times -> times.length >= BAKED_KEYS)
            .max(Comparator.comparingInt(times -> times.length))
            .map(times -> FrameRates.evenStep(times, 0.05))
            .orElse(OptionalDouble.empty());
    boolean denser = step.isPresent() && step.getAsDouble() * scene < 0.51;
    return denser ? FrameRates.ofFrameTime(step.getAsDouble()) : scene;
  }

  @Override
  public int keys() {
    return keyTimes().mapToInt(times -> times.length).max().orElse(0);
  }

  @Override
  public long bytes() {
    return file.size();
  }

  @Override
  public void place(double time, List<Integer> nodes, SceneTransform[] placed) {
    models.place(nodes, node -> parts(node, time), placed);
  }

  private Map<ModelPart, Vec3> parts(int node, double time) {
    FbxModel model = models.model(node);
    Map<ModelPart, Vec3> parts = model.parts();
    for (Change change : changes.getOrDefault(node, List.of())) {
      Vec3 value = vector(c -> change.axes().get(c).applyAsDouble(time));

      int mode = change.layer().mode();
      if (!change.lowest()
          && (mode == FbxTake.Layer.ADDITIVE || mode == FbxTake.Layer.PASSTHROUGH)) {
        double weight = Math.max(0, Math.min(1, change.weight().applyAsDouble(time) / 100));
        value = mixed(model, change, change.part().in(parts), value, weight);
      }
      parts.put(change.part(), value);
    }
    return parts;
  }

  /**
   * An additive layer adds a share of its value. The other kind also takes that share away below.
   */
  private static Vec3 mixed(FbxModel model, Change change, Vec3 below, Vec3 value, double weight) {
    boolean adds = change.layer().mode() == FbxTake.Layer.ADDITIVE;
    double kept = adds ? 1 : 1 - weight;
    if (change.part() == ModelPart.ROTATION && change.layer().composesTurns()) {
      Rotation from = model.rotation(below);
      Rotation to = adds ? from.times(model.rotation(value)) : model.rotation(value);
      return model.angles(RotationMath.towards(from, to, weight));
    }
    if (change.part() == ModelPart.SCALING && change.layer().multipliesScales()) {
      return vector(c -> power(below.get(c), kept) * power(value.get(c), weight));
    }
    return below.times(kept).plus(value.times(weight));
  }

  /** A power that keeps a mirror's sign. */
  private static double power(double scale, double exponent) {
    return exponent == 0 ? 1 : Math.copySign(Math.pow(Math.abs(scale), exponent), scale);
  }

  private static Vec3 vector(IntToDoubleFunction axis) {
    return new Vec3(axis.applyAsDouble(0), axis.applyAsDouble(1), axis.applyAsDouble(2));
  }

  private DoubleUnaryOperator function(FbxTake.Input input, double own) {
    double fixed = Double.isNaN(input.fixed()) ? own : input.fixed();
    return curves
        .computeIfAbsent(input.curve().offset(), unused -> FbxCurve.read(file, input.curve()))
        .<DoubleUnaryOperator>map(curve -> curve::at)
        .orElse(time -> fixed);
  }

  private Stream<double[]> keyTimes() {
    return curves.values().stream().flatMap(Optional::stream).map(FbxCurve::times);
  }
}
