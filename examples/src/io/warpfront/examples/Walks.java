package io.warpfront.examples;

import io.warpfront.format.Clips;
import io.warpfront.motion.Clip;
import java.nio.file.Path;
import java.util.Map;

/** Generates the example clips. Tests call it too, for walks at any rate. */
public final class Walks {
  private static final double RATE = 60;

  private Walks() {}

  /** Writes the clips into {@code examples}. */
  public static void main(String[] args) {
    files().forEach((name, clip) -> Clips.write(clip, Path.of("examples", name)));
  }

  /** The clips by file name, as they are written. */
  public static Map<String, Clip> files() {
    return Map.of(
        "walk.bvh", rounded(walk(RATE)),
        "limp.bvh", rounded(limp(RATE)),
        "step-low.bvh", rounded(stepLow(RATE)),
        "step-high.bvh", rounded(stepHigh(RATE)));
  }

  /** Nine brisk, even steps. */
  public static Clip walk(double rate) {
    Footsteps plan = new Footsteps().stand(0.35).step(48, 0.4, 2);
    for (int step = 0; step < 7; step++) {
      plan.step(64, 0.42, 2);
    }
    return Walker.walk(plan.step(0, 0.42, 3).stand(0.25), rate, 0);
  }

  /** A wait, then seven uneven steps: the sore right leg swings slowly, and is left in a hurry. */
  public static Clip limp(double rate) {
    Footsteps plan = new Footsteps().stand(1.3).step(40, 0.55, 1);
    for (int stride = 0; stride < 3; stride++) {
      plan.step(32, 0.3, 2).stand(0.16).step(stride < 2 ? 50 : 0, 0.64, 1).stand(0.08);
    }
    return Walker.walk(plan.stand(0.6), rate, 1);
  }

  /** A low obstacle, taken in stride with the left foot first. */
  public static Clip stepLow(double rate) {
    Footsteps plan = new Footsteps().stand(0.35).step(46, 0.4, 2).step(60, 0.42, 2);
    plan.step(60, 0.42, 2).step(68, 0.54, 20).step(60, 0.52, 18);
    plan.step(62, 0.42, 2).step(58, 0.42, 2).step(0, 0.42, 3);
    return Walker.walk(plan.stand(0.25), rate, 0);
  }

  /** A high obstacle: the figure pauses before it, climbs over slowly and stops behind it. */
  public static Clip stepHigh(double rate) {
    Footsteps plan = new Footsteps().stand(0.6).step(42, 0.46, 2).step(52, 0.48, 2);
    plan.step(40, 0.5, 2).stand(0.35).step(62, 0.95, 42).stand(0.1).step(42, 0.9, 36);
    plan.step(0, 0.5, 3);
    return Walker.walk(plan.stand(0.4), rate, 0);
  }

  /** Hundredths of a degree and of a centimetre keep the files small. */
  static Clip rounded(Clip clip) {
    int columns = clip.skeleton().columns();
    double[] values = new double[clip.frames() * columns];
    for (int k = 0; k < values.length; k++) {
      values[k] = Math.round(100 * clip.value(k / columns, k % columns)) / 100.0;
    }
    return Clip.wrap(clip.skeleton(), values, clip.rate());
  }
}
