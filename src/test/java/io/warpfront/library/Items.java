package io.warpfront.library;

import io.warpfront.curve.Curve;
import io.warpfront.shape.Shapes;
import java.util.List;
import java.util.stream.IntStream;

/** Generated items for the tests of libraries. */
public final class Items {
  private Items() {}

  /** A smooth open curve, which differs with the seed. */
  public static Curve curve(int seed, int samples) {
    return Shapes.sample(samples, Shapes.wiggle(7919L * seed, 2, false));
  }

  /** Curves of some 30 samples, called "0", "1" and so on. */
  public static List<Item> curves(int count) {
    return IntStream.range(0, count).mapToObj(k -> Item.of("" + k, curve(k, 30 + k % 7))).toList();
  }

  /** A straight curve. The distance of two is the difference of their second arguments. */
  public static Item segment(String name, double rootOfLength) {
    return Item.of(name, Curve.of(new double[] {0, rootOfLength * rootOfLength}, 1));
  }

  public static double[] entries(DistanceMatrix matrix) {
    int size = matrix.names().size();
    return IntStream.range(0, size * size)
        .mapToDouble(k -> matrix.get(k / size, k % size))
        .toArray();
  }
}
