package io.warpfront.motion;

import io.warpfront.curve.Warp;
import io.warpfront.shape.internal.geodesic.ElasticGeodesic;
import io.warpfront.shape.internal.math.Warps;

/**
 * How matched inputs are blended. Immutable.
 *
 * @param weight B's share
 * @param scheme the scheme
 * @param cleanup whether drift is removed and feet are planted
 * @param allCorners whether a blend of tables has a row for every corner of B
 */
public record BlendOptions(double weight, Scheme scheme, boolean cleanup, boolean allCorners) {
  /** The way from A to B. Landmarks belong to the match, and act through {@link #WARPED}. */
  public enum Scheme {
    /** The elastic geodesic along the match's warp. */
    WARPED,
    /** The elastic geodesic, with B stretched uniformly. */
    UNWARPED,
    /** Linear interpolation of Euler angles, with B stretched uniformly. */
    LINEAR;

    /** The warp that this scheme blends along, given that of the match. */
    public Warp timing(Warp matched) {
      return this == WARPED ? matched : Warps.straight(matched);
    }
  }

  private static final BlendOptions DEFAULTS = new BlendOptions(0.5, Scheme.WARPED, true, false);

  public BlendOptions {
    ElasticGeodesic.checkWeight(weight);
  }

  /** Halfway along the warped geodesic, with cleanup. */
  public static BlendOptions defaults() {
    return DEFAULTS;
  }

  /** Sets B's share, from 0, which gives A, to 1, which gives B. */
  public BlendOptions withWeight(double weight) {
    return new BlendOptions(weight, scheme, cleanup, allCorners);
  }

  /** Chooses the scheme. */
  public BlendOptions withScheme(Scheme scheme) {
    return new BlendOptions(weight, scheme, cleanup, allCorners);
  }

  /** Removes the geodesic's drift and keeps planted feet planted, or leaves the plain result. */
  public BlendOptions withCleanup(boolean cleanup) {
    return new BlendOptions(weight, scheme, cleanup, allCorners);
  }

  /** For tables: adds a row for every corner of B to the one for each sample of A. */
  public BlendOptions withAllCorners(boolean allCorners) {
    return new BlendOptions(weight, scheme, cleanup, allCorners);
  }
}
