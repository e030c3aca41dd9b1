package io.warpfront.curve;

/** Where a landmark's miss is measured. */
public enum LandmarkSpace {
  /** Along the parameter; hard bounds are in samples. */
  TIME,
  /** Between the two points of the curve; hard bounds are shares of that curve's length. */
  CURVE
}
