package io.warpfront.motion.internal.clip;

import io.warpfront.motion.Joint;
import io.warpfront.motion.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The outermost vertices of the part of a mesh that a joint carries, such as the heel and the toe
 * of a shoe. Each is an offset from the joint at rest, and turns with it.
 */
public final class SkinOutline {
  private static final String KEY = "skin.outline";

  /** Towards the faces, edges and corners of a cube. */
  private static final List<Vec3> DIRECTIONS =
      IntStream.range(0, 27)
          .filter(k -> k != 13)
          .mapToObj(k -> new Vec3(k % 3 - 1, k / 3 % 3 - 1, Math.floorDiv(k, 9) - 1))
          .toList();

  private final Vec3[] outermost = new Vec3[DIRECTIONS.size()];
  private final double[] reach = new double[DIRECTIONS.size()];

  private SkinOutline(Vec3 first) {
    Arrays.fill(outermost, first);
    Arrays.setAll(reach, k -> first.dot(DIRECTIONS.get(k)));
  }

  /** A joint's outline, which is empty if it carries no mesh. */
  public static List<Vec3> of(Joint joint) {
    return joint.attributes().get(KEY) instanceof Vec3[] vertices ? List.of(vertices) : List.of();
  }

  /** Adds a vertex to one of several outlines, unless it is no point in space. */
  public static void add(Map<Integer, SkinOutline> outlines, int key, Vec3 vertex) {
    if (Double.isFinite(vertex.length())) {
      outlines.computeIfAbsent(key, unused -> new SkinOutline(vertex)).add(vertex);
    }
  }

  private void add(Vec3 vertex) {
    for (int k = 0; k < reach.length; k++) {
      double along = vertex.dot(DIRECTIONS.get(k));
      if (along > reach[k]) {
        reach[k] = along;
        outermost[k] = vertex;
      }
    }
  }

  /** A joint with this outline. */
  public Joint on(Joint joint) {
    return joint.withAttribute(KEY, Stream.of(outermost).distinct().toArray(Vec3[]::new));
  }
}
