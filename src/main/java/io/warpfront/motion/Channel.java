package io.warpfront.motion;

/** One number that a joint takes in every frame: a coordinate, or an angle in degrees. */
public enum Channel {
  /** Replaces the x of the joint's offset. */
  X_POSITION,
  /** Replaces the y of the joint's offset. */
  Y_POSITION,
  /** Replaces the z of the joint's offset. */
  Z_POSITION,
  /** A turn about x. */
  X_ROTATION,
  /** A turn about y. */
  Y_ROTATION,
  /** A turn about z. */
  Z_ROTATION;

  /** 0, 1 or 2 for x, y or z. */
  public int axis() {
    return switch (this) {
      case X_POSITION, X_ROTATION -> 0;
      case Y_POSITION, Y_ROTATION -> 1;
      case Z_POSITION, Z_ROTATION -> 2;
    };
  }

  /** Whether this is an angle. */
  public boolean isRotation() {
    return this == X_ROTATION || this == Y_ROTATION || this == Z_ROTATION;
  }
}
