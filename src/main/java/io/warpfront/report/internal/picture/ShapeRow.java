package io.warpfront.report.internal.picture;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Wording;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.math.Polygons;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Lays out and draws the shapes of a {@link GeodesicPicture}. Sizes are in pixels. */
public final class ShapeRow {
  private static final double LARGEST_SHAPE = 190;
  private static final double NARROWEST_CELL = 60;
  private static final double MARGIN = 18;
  private static final double LINE_HEIGHT = 22;
  private static final double CAPTION_WIDTH = 420;

  /** Points nearer than this to the last one drawn are left out. */
  private static final double DETAIL = 0.4;

  private static final int COLOURS = 48;

  /** Blue through purple to amber, which the colour-blind can tell apart too. */
  private static final int[] OPEN_RAMP = {0x1b2a8a, 0x7a28a8, 0xc8437a, 0xee7d3c, 0xe8b70c};

  /** The same, and back through teal, so that a closed curve has no seam. */
  private static final int[] CLOSED_RAMP = {
    0x1b2a8a, 0x7a28a8, 0xc8437a, 0xee7d3c, 0xe8b70c, 0x5fb58a, 0x2388b8, 0x1b2a8a
  };

  private final Match match;
  private final double[] weights;
  private final List<Curve> shapes;

  /** From the frames of A to the samples of the shapes. */
  private final Warp samples;

  private final double scale;
  private final double cellWidth;
  private final double cellHeight;
  private final StringBuilder out = new StringBuilder();

  /** A shape's place: pixels are offset + scale · coordinate, with y upwards. */
  private record Cell(double left, double bottom, double scale) {
    double x(double[] point) {
      return left + scale * point[0];
    }

    double y(double[] point) {
      return bottom - scale * point[1];
    }
  }

  public ShapeRow(Match match, Geodesic geodesic, double[] weights) {
    double[] positions = geodesic.positions();
    this.match = match;
    this.weights = weights;
    this.shapes = Arrays.stream(weights).mapToObj(geodesic::at).toList();
    this.samples =
        Warp.of(positions, IntStream.range(0, positions.length).asDoubleStream().toArray());
    double largest = Math.max(extent(0), extent(1));
    this.scale = largest > 0 ? LARGEST_SHAPE / largest : 1;
    this.cellWidth = Math.max(NARROWEST_CELL, scale * extent(0) + 2 * MARGIN);
    this.cellHeight = scale * extent(1) + 2 * MARGIN;
  }

  private double extent(int channel) {
    return shapes.stream()
        .mapToDouble(shape -> Polygons.extent(shape, channel))
        .max()
        .orElseThrow();
  }

  public String svg() {
    double width = Math.ceil(Math.max(CAPTION_WIDTH, cellWidth * shapes.size()));
    double height = Math.ceil(cellHeight + 2.2 * LINE_HEIGHT);
    out.append(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$.0f" height="%2$.0f" \
            viewBox="0 0 %1$.0f %2$.0f" role="img" font-family="sans-serif" font-size="13" \
            text-anchor="middle">
            <title>The geodesic from A to B in %3$d shapes</title>
            <rect width="100%%" height="100%%" fill="#fff"/>
            """,
            width,
            height,
            shapes.size()));
    for (int k = 0; k < shapes.size(); k++) {
      drawCell(k, width / 2 + (k - (shapes.size() - 1) / 2.0) * cellWidth);
    }
    String legend = match.landmarks().isEmpty() ? "" : "; landmarks: ● reached, ○ asked for";
    text(width / 2, height - 10, "fill=\"#555\"", "distance " + brief(match.distance()) + legend);
    return out.append("</svg>\n").toString();
  }

  private void drawCell(int index, double centre) {
    Curve shape = shapes.get(index);
    double weight = weights[index];
    Cell cell =
        new Cell(
            centre - scale * Polygons.middle(shape, 0),
            cellHeight / 2 + scale * Polygons.middle(shape, 1),
            scale);
    drawOutline(shape, cell);
    List<Landmark> landmarks = match.landmarks();
    for (int k = 0; k < landmarks.size(); k++) {
      double[] reached = shape.at(samples.at(landmarks.get(k).a()));
      if (weight == 1) {
        drawTarget(cell, reached, target(landmarks.get(k)));
      }
      circle(cell, reached, "r=\"7\" fill=\"#222\"");
      text(cell.x(reached), cell.y(reached) + 3.5, "font-size=\"10\" fill=\"#fff\"", "" + (k + 1));
    }
    String label = weight == 0 ? "A" : weight == 1 ? "B" : brief(weight);
    text(centre, cellHeight + LINE_HEIGHT / 2, "fill=\"#222\"", label);
  }

  /** One polyline for each colour, over an equal share of A's frames. */
  private void drawOutline(Curve shape, Cell cell) {
    double first = samples.a(0);
    double frames = samples.a(samples.size() - 1) - first;
    out.append("<g fill=\"none\" stroke-width=\"2.5\" stroke-linecap=\"round\"")
        .append(" stroke-linejoin=\"round\">\n");
    for (int band = 0; band < COLOURS; band++) {
      double from = samples.at(first + frames * band / COLOURS);
      double to = samples.at(first + frames * (band + 1) / COLOURS);
      out.append("<polyline stroke=\"").append(colour((band + 0.5) / COLOURS));
      double[] drawn = shape.at(from);
      out.append("\" points=\"").append(pixels(cell, drawn));
      for (int sample = (int) from + 1; sample < to; sample++) {
        double[] point = shape.at(sample);
        if (scale * Math.hypot(point[0] - drawn[0], point[1] - drawn[1]) > DETAIL) {
          out.append(' ').append(pixels(cell, point));
          drawn = point;
        }
      }
      out.append(' ').append(pixels(cell, shape.at(to))).append("\"/>\n");
    }
    out.append("</g>\n");
  }

  /** The landmark's point on B as matched, which may have been cropped and resampled. */
  private double[] target(Landmark landmark) {
    Warp warp = match.gridWarp();
    double frames = warp.b(warp.size() - 1) - warp.b(0);
    return match
        .b()
        .at((landmark.b() - match.rangeB().from()) / frames * (match.b().samples() - 1));
  }

  private void drawTarget(Cell cell, double[] reached, double[] target) {
    out.append("<polyline stroke=\"#222\" stroke-dasharray=\"3 3\" points=\"")
        .append(pixels(cell, reached) + " " + pixels(cell, target) + "\"/>\n");
    circle(cell, target, "r=\"10\" fill=\"none\" stroke=\"#222\" stroke-width=\"1.5\"");
  }

  private void circle(Cell cell, double[] centre, String style) {
    out.append("<circle cx=\"" + pixel(cell.x(centre)) + "\" cy=\"" + pixel(cell.y(centre)))
        .append("\" " + style + "/>\n");
  }

  private void text(double x, double y, String style, String text) {
    out.append("<text x=\"" + pixel(x) + "\" y=\"" + pixel(y) + "\" " + style + ">")
        .append(Markup.escape(text) + "</text>\n");
  }

  private String colour(double share) {
    int[] ramp = match.options().closed() ? CLOSED_RAMP : OPEN_RAMP;
    double position = share * (ramp.length - 1);
    int stop = (int) position;
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int low = (ramp[stop] >> shift) & 0xff;
      int high = (ramp[stop + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(low + (position - stop) * (high - low)) << shift;
    }
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private static String pixels(Cell cell, double[] point) {
    return pixel(cell.x(point)) + "," + pixel(cell.y(point));
  }

  private static String pixel(double value) {
    return Double.toString(Math.round(10 * value) / 10.0);
  }

  private static String brief(double value) {
    return Wording.number(value, 3);
  }
}
