package io.warpfront.shape.internal.stretch;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.CurveArrays;
import io.warpfront.shape.internal.math.Polygons;
import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.shape.internal.math.Warps;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Places the ends of a matched stretch by the poses there. The elastic energy sees velocities only,
 * and where the motion is slow, noise outweighs them, so its ends stray by several frames. Each end
 * of the query is slid and stretched evenly along the capture, to the least squared difference of
 * positions, less the difference that the two have on average.
 */
final class StretchEnds {
  /** The query's samples that are fitted at each end, and the furthest that an end moves. */
  private static final int SPAN = 32;

  /** The span is at most this part of the query. */
  private static final int PARTS = 6;

  /** How far the inner side of the span may move from where the warp has it. */
  private static final int PLAY = 5;

  private final Curve query;
  private final Curve capture;
  private final Warp warp;
  private final int span;
  private final double[] queryMean;
  private final double[] captureMean;
  private final double scale;

  /** The warp leads from all the query's samples to some of the capture's. */
  StretchEnds(Curve query, Curve capture, Warp warp, boolean ignoreScale) {
    int n = query.samples() - 1;
    Curve aligned = Polygons.sample(capture, Warps.at(warp, Polygons.evenly(n, n)), false);
    this.query = query;
    this.capture = capture;
    this.warp = warp;
    this.span = Math.min(SPAN, n / PARTS);
    this.queryMean = mean(query);
    this.captureMean = mean(aligned);
    this.scale = ignoreScale ? spread(aligned, captureMean) / spread(query, queryMean) : 1;
  }

  int first() {
    return place(0, 1);
  }

  int last() {
    return place(query.samples() - 1, -1);
  }

  private int place(int end, int inwards) {
    int outer = (int) warp.at(end);
    int inner = (int) Math.round(warp.at(end + inwards * span));
    int best = outer;
    double least = Double.POSITIVE_INFINITY;
    // Outwards from the warp's own end, which so wins a tie.
    for (int k = 0; k <= 2 * span; k++) {
      int from = outer + (k % 2 == 0 ? k : -k - 1) / 2;
      for (int to = inner - PLAY; to <= inner + PLAY; to++) {
        if (from >= 0 && from < capture.samples() && (to - from) * inwards > 0) {
          double misfit = misfit(end, inwards, from, to);
          best = misfit < least ? from : best;
          least = Math.min(least, misfit);
        }
      }
    }
    return best;
  }

  private double misfit(int end, int inwards, int from, int to) {
    double sum = 0;
    for (int i = 0; i <= span; i++) {
      double[] pose = capture.at(from + (double) (to - from) * i / Math.max(1, span));
      for (int c = 0; c < pose.length; c++) {
        double gap =
            scale * (query.get(end + inwards * i, c) - queryMean[c]) - (pose[c] - captureMean[c]);
        sum += gap * gap;
      }
    }
    return sum;
  }

  private static double[] mean(Curve curve) {
    return Vectors.mean(IntStream.range(0, curve.samples()).mapToObj(curve::at).toList());
  }

  private static double spread(Curve curve, double[] mean) {
    double[] squares = new double[curve.samples()];
    Arrays.setAll(squares, i -> CurveArrays.squaredDistance(curve.at(i), mean));
    return Math.sqrt(Arrays.stream(squares).sum());
  }
}
