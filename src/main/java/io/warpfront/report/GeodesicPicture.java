package io.warpfront.report;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.report.internal.picture.ShapeRow;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import java.nio.file.Path;
import java.util.stream.IntStream;

/**
 * An SVG picture of a planar geodesic: a row of shapes from A to B, all at one scale. Points of one
 * colour correspond. A numbered dot follows each landmark from A, and a ring on the last shape
 * shows where it was asked to go. Immutable.
 */
public final class GeodesicPicture {
  private static final int DEFAULT_STEPS = 7;

  private final Match match;
  private final Geodesic path;
  private final double[] weights;

  private GeodesicPicture(Match match, Geodesic path, double[] weights) {
    this.path = path;
    this.match = match;
    this.weights = weights;
  }

  /** Seven shapes along the geodesic of two curves with two channels. */
  public static GeodesicPicture of(Match match) {
    if (match.a().channels() != 2) {
      throw new InputException(
          "a picture needs planar curves, but these have "
              + match.a().channels()
              + " channels; write the shapes as CSV instead");
    }
    return new GeodesicPicture(match, match.geodesicThroughCorners(), evenly(DEFAULT_STEPS));
  }

  /** Shows another of the match's paths, such as {@link Match#linearPath()}. */
  public GeodesicPicture withPath(Geodesic path) {
    return new GeodesicPicture(match, path, weights);
  }

  /** Shows {@code count} evenly spaced shapes, A and B included. */
  public GeodesicPicture withSteps(int count) {
    return withWeights(evenly(count));
  }

  /** Shows the shapes at these weights, each from 0 for A to 1 for B. */
  public GeodesicPicture withWeights(double... weights) {
    if (weights.length < 2) {
      throw new InputException("a picture of a path needs at least 2 shapes");
    }
    return new GeodesicPicture(match, path, weights.clone());
  }

  /** The picture as an SVG document. */
  public String svg() {
    return new ShapeRow(match, path, weights).svg();
  }

  /** Writes the picture. An existing file is replaced only when the new one is whole. */
  public void write(Path file) {
    OutputFiles.writeText(file, svg());
  }

  private static double[] evenly(int count) {
    return IntStream.range(0, count).mapToDouble(step -> step / (count - 1.0)).toArray();
  }
}
