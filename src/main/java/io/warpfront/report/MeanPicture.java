package io.warpfront.report;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.library.Average;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.math.Polygons;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * An SVG picture of the mean of planar curves, over the inputs as they were matched. All share one
 * centre and one scale. Immutable.
 */
public final class MeanPicture {
  /** The most pixels from the centre to any point, along either axis. */
  private static final double REACH = 220;

  private static final double MARGIN = 20;

  private final Average mean;

  private MeanPicture(Average mean) {
    this.mean = mean;
  }

  /** The picture of a mean with two channels. */
  public static MeanPicture of(Average mean) {
    if (mean.curve().channels() != 2) {
      throw new InputException("a picture needs planar curves; write this mean as CSV instead");
    }
    return new MeanPicture(mean);
  }

  /** The picture as an SVG document. */
  public String svg() {
    Collection<Match> matches = mean.matches().values();
    double reach =
        Stream.concat(Stream.of(mean.curve()), matches.stream().map(Match::b))
            .mapToDouble(MeanPicture::reach)
            .max()
            .orElseThrow();
    double scale = reach > 0 ? REACH / reach : 1;
    StringBuilder inputs = new StringBuilder();
    mean.matches().forEach((name, match) -> inputs.append(line(name, match.b(), scale)));
    double half = REACH + MARGIN;
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%1$.0f" \
        viewBox="%2$.0f %2$.0f %1$.0f %1$.0f" role="img" fill="none" stroke-linejoin="round">
        <title>The mean of %3$d curves</title>
        <rect x="%2$.0f" y="%2$.0f" width="100%%" height="100%%" fill="#fff"/>
        <g stroke="#5c6678" stroke-opacity="0.35">
        %4$s</g>
        <g stroke="#0b6fc2" stroke-width="3">
        %5$s</g>
        </svg>
        """,
        2 * half,
        -half,
        matches.size(),
        inputs,
        line("The mean", mean.curve(), scale));
  }

  /** Writes the picture, and replaces the file only when it is whole. */
  public void write(Path file) {
    OutputFiles.writeText(file, svg());
  }

  private static double reach(Curve curve) {
    return Math.max(Polygons.extent(curve, 0), Polygons.extent(curve, 1)) / 2;
  }

  private static String line(String title, Curve curve, double scale) {
    double[] centre = {Polygons.middle(curve, 0), Polygons.middle(curve, 1)};
    StringJoiner points = new StringJoiner(" ");
    for (int sample = 0; sample < curve.samples(); sample++) {
      double x = scale * (curve.get(sample, 0) - centre[0]);
      double y = scale * (centre[1] - curve.get(sample, 1));
      points.add(String.format(Locale.ROOT, "%.1f,%.1f", x, y));
    }
    return "<polyline points=\""
        + points
        + "\"><title>"
        + Markup.escape(title)
        + "</title></polyline>\n";
  }
}
