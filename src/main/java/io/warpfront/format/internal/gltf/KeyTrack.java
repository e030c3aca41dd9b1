package io.warpfront.format.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The keys of one animated property, sampled as appendix C of the glTF specification says. */
final class KeyTrack {
  /** Key times are floats, so a frame that is meant to fall on a key may miss it by this share. */
  private static final double ROUNDING = 3e-7;

  private final float[] times;
  private final float[] values;
  private final int width;

  /** The numbers in an element of the values' accessor. */
  final int components;

  private final boolean turns;
  final boolean steps;
  private final boolean cubic;

  /** Whether the values are on or off, as whether a node is visible. */
  final boolean isSwitch;

  KeyTrack(JsonNode sampler, ChannelTarget target, AccessorReader accessors, GltfFile file) {
    int input = sampler.path("input").asInt(-1);
    int output = sampler.path("output").asInt(-1);
    String interpolation = sampler.path("interpolation").asText("LINEAR");
    if (!List.of("LINEAR", "STEP", "CUBICSPLINE").contains(interpolation)) {
      throw file.malformed("the interpolation " + interpolation);
    }
    this.steps = interpolation.equals("STEP");
    this.cubic = interpolation.equals("CUBICSPLINE");
    this.turns = target.isRotation();
    this.components = turns ? 4 : target.isTransform() ? 3 : accessors.width(output);
    this.times = accessors.read(input, 1);
    this.values = accessors.read(output, components);
    this.isSwitch = steps && components == 1 && accessors.holdsWholeBytes(output);
    // A key of morph weights has a scalar for each target.
    int elements = times.length * (cubic ? 3 : 1);
    this.width = components == 1 ? Math.max(1, values.length / elements) : components;
    if (values.length != (long) elements * width) {
      throw file.error(
          Wording.format(
              "accessors[%s] has %s values for %s key times",
              output, values.length / components, times.length));
    }
    for (int key = 0; key < times.length; key++) {
      if (key > 0 && times[key] < times[key - 1]) {
        throw file.error("the times in accessors[" + input + "] fall at key " + key);
      }
      if (turns && Arrays.stream(value(key, 0)).allMatch(part -> part == 0)) {
        throw file.error("accessors[" + output + "] has no rotation at key " + key);
      }
    }
  }

  /** In seconds, never falling. The caller must not change them. */
  float[] times() {
    return times;
  }

  Vec3 vector(double time) {
    double[] value = at(time);
    return new Vec3(value[0], value[1], value[2]);
  }

  /** Whether a track of scales changes by more than a float's rounding. */
  boolean changesScale() {
    Vec3 first = vector(times[0]);
    return IntStream.range(1, times.length)
        .anyMatch(key -> vector(times[key]).minus(first).length() > 1e-3 * first.length());
  }

  Rotation rotation(double time) {
    return GltfNodes.rotationOf(at(time));
  }

  /** The values in so many frames, given the time of each. */
  float[] sampled(int frames, DoubleUnaryOperator time) {
    if ((long) frames * width > InputLimits.SCENE_BYTES / Float.BYTES) {
      throw new InputException(InputLimits.exceeded("bytes of keys", InputLimits.SCENE_BYTES));
    }
    float[] sampled = new float[frames * width];
    for (int frame = 0; frame < frames; frame++) {
      double[] value = at(time.applyAsDouble(frame));
      if (turns) {
        NodeKeys.putRotation(GltfNodes.rotationOf(value), sampled, frame);
      }
      for (int c = 0; !turns && c < width; c++) {
        sampled[frame * width + c] = (float) value[c];
      }
    }
    return sampled;
  }

  private double[] at(double time) {
    int found = Arrays.binarySearch(times, (float) (time + ROUNDING * Math.abs(time)));
    int key = found >= 0 ? found : -found - 2;
    while (key + 1 < times.length && key >= 0 && times[key + 1] == times[key]) {
      key++;
    }
    if (key < 0 || key == times.length - 1 || steps) {
      return value(Math.max(0, key), 0);
    }
    double span = (double) times[key + 1] - times[key];
    double t = span > 0 ? Math.max(0, (time - times[key]) / span) : 1;
    double[] from = value(key, 0);
    double[] to = value(key + 1, 0);
    if (turns && !cubic) {
      Rotation turn = RotationMath.towards(GltfNodes.rotationOf(from), GltfNodes.rotationOf(to), t);
      return new double[] {turn.x(), turn.y(), turn.z(), turn.w()};
    }
    for (int c = 0; c < width; c++) {
      from[c] += (to[c] - from[c]) * (cubic ? t * t * (3 - 2 * t) : t);
    }
    if (cubic) {
      double[] leaving = value(key, 1);
      double[] arriving = value(key + 1, -1);
      for (int c = 0; c < width; c++) {
        from[c] += span * t * (1 - t) * ((1 - t) * leaving[c] - t * arriving[c]);
      }
    }
    return from;
  }

  /** A key's value if {@code part} is 0, its in-tangent if -1 and its out-tangent if 1. */
  private double[] value(int key, int part) {
    int start = width * (cubic ? 3 * key + 1 + part : key);
    double[] value = new double[width];
    Arrays.setAll(value, c -> values[start + c]);
    return value;
  }
}
