package io.warpfront.format.internal.gltf;

import de.javagl.jgltf.impl.v2.AnimationSampler;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.RotationMath;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The keys of one animated property, sampled as appendix C of the glTF specification says. */
final class KeyTrack {
  /** Key times are floats, so a frame that is meant to fall on a key may miss it by this share. */
  private static final double ROUNDING = 3e-7;

  private final float[] times;
  private final float[] values;
  private final int width;
  private final boolean steps;
  private final boolean cubic;

  KeyTrack(AnimationSampler sampler, int width, AccessorReader accessors, GltfFile file) {
    this.times = accessors.read(sampler.getInput(), 1);
    this.values = accessors.read(sampler.getOutput(), width);
    this.width = width;
    this.steps = "STEP".equals(sampler.getInterpolation());
    this.cubic = "CUBICSPLINE".equals(sampler.getInterpolation());
    if (values.length != (long) times.length * width * (cubic ? 3 : 1)) {
      throw file.error(
          Wording.format(
              "accessors[%s] has %s values for %s key times",
              sampler.getOutput(), values.length / width, times.length));
    }
    for (int key = 0; key < times.length; key++) {
      if (key > 0 && times[key] < times[key - 1]) {
        throw file.error("the times in accessors[" + sampler.getInput() + "] fall at key " + key);
      }
      if (width == 4 && Arrays.stream(value(key, 0)).allMatch(part -> part == 0)) {
        throw file.error("accessors[" + sampler.getOutput() + "] has no rotation at key " + key);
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
    return NodeTransform.rotationOf(at(time));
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
    if (width == 4 && !cubic) {
      Rotation turn =
          RotationMath.towards(NodeTransform.rotationOf(from), NodeTransform.rotationOf(to), t);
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
