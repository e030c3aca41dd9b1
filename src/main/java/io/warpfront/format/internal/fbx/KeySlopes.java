package io.warpfront.format.internal.fbx;

import java.util.List;

/**
 * The slopes with which a curve arrives at one of its keys and leaves it. A file states them only
 * for tangents that were set by hand. The others follow from the neighbouring keys.
 */
record KeySlopes(double arriving, double leaving) {
  static KeySlopes of(List<FbxKey> keys, int index) {
    FbxKey key = keys.get(index);
    FbxKey before = keys.get(Math.max(0, index - 1));
    FbxKey after = keys.get(Math.min(keys.size() - 1, index + 1));
    double stated = before.has(FbxKey.TCB) ? 0 : before.second();
    if (!key.isCubic()) {
      return new KeySlopes(stated, 0);
    }
    if (key.has(FbxKey.TCB)) {
      return kochanekBartels(before, key, after);
    }
    if (key.has(FbxKey.GIVEN_SLOPES)) {
      return new KeySlopes(stated, key.first());
    }
    return new KeySlopes(
        automatic(before, key, after, -stated), automatic(before, key, after, key.first()));
  }

  private static KeySlopes kochanekBartels(FbxKey before, FbxKey key, FbxKey after) {
    double slack = (1 - key.first()) * (isInner(before, key, after) ? 0.5 : 1);
    double past = slack * (1 + key.third()) * before.slopeTo(key);
    double future = slack * (1 - key.third()) * key.slopeTo(after);
    double corner = key.second() * (past - future);
    return new KeySlopes(past + future - corner, past + future + corner);
  }

  /** The bias, in percent, leans the tangent towards the line to the next key or to the last. */
  private static double automatic(FbxKey before, FbxKey key, FbxKey after, double bias) {
    double past = before.slopeTo(key);
    double future = key.slopeTo(after);
    double slope = before.slopeTo(after);
    if (!isInner(before, key, after)) {
      boolean flat = key.has(FbxKey.MONOTONE) || (key.has(FbxKey.CLAMPED) && slope == 0);
      return flat ? 0 : key.has(FbxKey.CHORD) ? slope : slope + steepening(bias, bias);
    }
    if (key.has(FbxKey.CLAMPED) && past * future == 0) {
      return 0;
    }
    if (!key.has(FbxKey.CHORD)) {
      // Halfway between the chord and the tangent of the parabola through the three keys.
      slope = (past + future) / 2;
      double lean = (bias > 0 ? future : past) - slope;
      slope += lean * Math.abs(bias) / 100 + steepening(bias, Math.abs(lean) > 1e-5 ? lean : bias);
    }
    if (!key.has(FbxKey.MONOTONE)) {
      return slope;
    }
    double steepest =
        Math.min(Math.abs(past) / before.arrivingWeight(), Math.abs(future) / key.leavingWeight());
    return past * slope > 0 && future * slope > 0
        ? Math.copySign(Math.min(Math.abs(slope), steepest), slope)
        : 0;
  }

  /** Past 500 percent, a bias also adds a slope of its own, so that it can tilt a straight line. */
  private static double steepening(double bias, double direction) {
    double excess = Math.max(0, Math.abs(bias) / 100 - 5);
    return Math.copySign(40 * excess * excess, direction);
  }

  private static boolean isInner(FbxKey before, FbxKey key, FbxKey after) {
    return before.time() < key.time() && key.time() < after.time();
  }
}
