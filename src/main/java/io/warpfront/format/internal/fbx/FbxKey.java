package io.warpfront.format.internal.fbx;

/**
 * A key of a curve, and the way from it to the next key.
 *
 * @param time in seconds
 * @param flags the bits of {@code KeyAttrFlags}
 * @param first the slope that leaves the key; for an automatic key its bias, and for a TCB key its
 *     tension
 * @param second the slope that arrives at the next key; for a TCB key its continuity
 * @param third a TCB key's bias
 * @param leavingWeight how far the leaving tangent reaches, as a share of the time to the next key
 * @param arrivingWeight likewise for the tangent that arrives there
 */
record FbxKey(
    double time,
    double value,
    int flags,
    double first,
    double second,
    double third,
    double leavingWeight,
    double arrivingWeight) {
  static final int CONSTANT = 0x2;
  static final int LINEAR = 0x4;
  static final int CUBIC = 0x8;

  /** A constant key with this bit jumps to the next key's value at once. */
  static final int EARLY = 0x100;

  static final int TCB = 0x200;
  static final int GIVEN_SLOPES = 0x400;

  /** An automatic tangent is flat beside a key of the same value. */
  static final int CLAMPED = 0x1000;

  /** An automatic tangent is the chord between the neighbours. */
  static final int CHORD = 0x2000;

  /** An automatic tangent never overshoots the neighbours. */
  static final int MONOTONE = 0x4000;

  static final int LEAVING_WEIGHT = 0x1000000;
  static final int ARRIVING_WEIGHT = 0x2000000;

  /** The weight with which a Bézier curve runs evenly in time. */
  static final double EVEN = 1.0 / 3;

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  boolean isCubic() {
    return has(CUBIC) && !has(CONSTANT);
  }

  /** The slope of the straight line to a later key. */
  double slopeTo(FbxKey later) {
    return later.time > time ? (later.value - value) / (later.time - time) : 0;
  }
}
