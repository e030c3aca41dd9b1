package io.warpfront.shape;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Notes;
import io.warpfront.curve.Warp;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Two curves, lined up. Positions count the frames of the curves as they were given, whatever was
 * cropped or resampled on the way. Immutable.
 *
 * <p>With free ends or a chain, the warp, the ranges, the curves and the geodesics run from the
 * start of the first shared stretch to the end of the last. If there are no {@link #stretches()},
 * they throw an {@link io.warpfront.curve.InputException} that says so.
 */
public interface Match {
  /**
   * The refined warp, or the grid's without refinement. It runs from the start of both ranges to
   * their ends. For closed curves b starts at B's best starting point and runs once around, past
   * B's end. In a chain it runs straight from one stretch to the next.
   */
  Warp warp();

  /** The optimal warp with nodes on the grid. */
  Warp gridWarp();

  /**
   * The stretches that A and B share, in order. Pinned ends give one, free ends one or none, and a
   * chain any number, of which no two overlap.
   */
  List<Stretch> stretches();

  /** What only A has: each run of two or more frames that lies in no stretch. */
  List<FrameRange> leftOutA();

  /** What only B has, likewise. */
  List<FrameRange> leftOutB();

  /** The frames of A that were searched, whether matched or left out. */
  FrameRange searchedA();

  /** The frames of B that were searched. */
  FrameRange searchedB();

  /**
   * The square root of the grid warp's elastic energy plus the skip cost of what is left out,
   * without landmark terms.
   */
  double distance();

  /** The grid warp's energy with all its terms: the optimum of the search. */
  double gridEnergy();

  /** Whether the grid warp is the proven optimum; in a chain, between the ends of each stretch. */
  boolean exact();

  /**
   * The optimum that the second search found, if verification was asked for. Unless the match is
   * {@link #exact()}, this may be less than {@link #gridEnergy()}.
   */
  OptionalDouble verifiedEnergy();

  /** The λ used. */
  double lambda();

  /** The landmarks used, each with the bound that held for it. */
  List<Landmark> landmarks();

  /** φ(a): the position of B that a landmark's position in A went to. */
  double reached(Landmark landmark);

  /** φ(a) − b in frames of B; for closed curves, the short way round. */
  double miss(Landmark landmark);

  /** The matrix applied to B, as rows, if rotation was ignored. */
  Optional<double[][]> rotation();

  /** The factor applied to A; 1 unless scale was ignored. */
  double scaleA();

  /** The factor applied to B; 1 unless scale was ignored. */
  double scaleB();

  /** The frames of A that were matched. */
  FrameRange rangeA();

  /** The frames of B that were matched. */
  FrameRange rangeB();

  /**
   * A as matched: cropped, smoothed, resampled and scaled. Its samples are evenly spread over the
   * warp's span in A. If it is closed, its last sample repeats its first.
   */
  Curve a();

  /** B as matched, likewise, and turned about its centroid. A closed B keeps its first sample. */
  Curve b();

  /** B's own coordinates in A's timing: one sample for each frame of {@link #rangeA()}. */
  Curve aligned();

  /**
   * The geodesic from {@link #a()} to {@link #b()} along the warp, with one sample for each of A's.
   * Corners of B that fall between two of them are cut.
   */
  Geodesic geodesic();

  /** The same, with a further sample for every corner of B, so that it ends on B's very polygon. */
  Geodesic geodesicThroughCorners();

  /**
   * For comparison: the geodesic under the uniform warp. A closed B keeps the start that was found.
   */
  Geodesic unwarpedGeodesic();

  /**
   * For comparison: the path between those same ends on which every sample moves in a straight
   * line. It is longer than the geodesic, and its speed varies.
   */
  Geodesic linearPath();

  /**
   * The length of {@link #geodesic()}. Between jagged outlines that would cut corners, so there it
   * is the length through all corners, along the refined warp or the grid's, whichever is shorter.
   */
  double geodesicLength();

  /** The options that this match was made with. */
  MatchOptions options();

  /** What ran the search. */
  Execution execution();

  /** What the user should hear: resampling, crossing landmarks, a warp that touches the band. */
  Notes notes();
}
