package io.warpfront.report;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.ShortNames;
import io.warpfront.format.internal.Json;
import io.warpfront.library.DistanceMatrix;
import io.warpfront.report.internal.page.Markup;
import io.warpfront.report.internal.page.Page;
import io.warpfront.report.internal.page.ShellWords;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of distances as one self-contained HTML page: a heat map whose rows are clustered by
 * average linkage, with the tree of clusters beside it. Immutable.
 */
public final class HeatMap {
  /** The page for this many takes about 40 MB. */
  private static final int MOST_ITEMS = 4000;

  private static final String BODY =
      """
      <header class="masthead">
      <div><p class="brand">Warpfront</p><h1>Distances between %s inputs</h1></div>
      <dl class="facts" id="facts"></dl>
      </header>
      <main>
      <section class="card">
      <header><h2>Clustered by average linkage</h2>
      <div class="legend hint"><span id="near"></span><canvas id="ramp" width="256" height="1">\
      </canvas><span id="far"></span></div></header>
      <noscript><p>The heat map needs JavaScript.</p></noscript>
      <div class="scroller"><div class="chart" style="--count: %s">
      %s
      <div class="map" id="map" tabindex="0" role="application" \
      aria-label="Heat map. The arrow keys choose a pair.">\
      <canvas id="cells"></canvas><div id="row-mark"></div><div id="column-mark"></div></div>
      <ol class="names" id="rows"></ol><ol class="names" id="columns"></ol>
      </div></div>
      </section>
      <aside class="card">
      <div aria-live="polite"><h2 id="pair"></h2><p id="distance"></p></div>
      <p class="hint" id="how"></p>
      <table><thead><tr><th colspan="2" id="nearest"></th></tr></thead>\
      <tbody id="neighbours"></tbody></table>
      <div id="play" hidden><p class="hint">This writes a page that plays the pair:</p>
      <pre id="command" tabindex="0"></pre><button type="button" id="copy">Copy command</button>
      <p class="hint" id="status" role="status"></p></div>
      </aside>
      %s</main>
      """;

  private final DistanceMatrix matrix;
  private final Notes notes;

  /** The options of the command that plays a pair; null if the page offers none. */
  private final @Nullable String options;

  private HeatMap(DistanceMatrix matrix, Notes notes, @Nullable String options) {
    this.matrix = matrix;
    this.notes = notes;
    this.options = options;
  }

  /** The page of a matrix, with the matrix's notes. */
  public static HeatMap of(DistanceMatrix matrix) {
    checkSize(matrix.names().size());
    return new HeatMap(matrix, matrix.notes(), null);
  }

  /** Refuses a number of items that is too large for a page, before their distances are known. */
  public static void checkSize(int items) {
    if (items > MOST_ITEMS) {
      throw new InputException(
          items + " inputs are more than the limit of " + MOST_ITEMS + " for a heat map");
    }
  }

  /** Shows these notes in place of the matrix's own. */
  public HeatMap withNotes(List<String> notes) {
    return new HeatMap(matrix, Notes.from(notes), options);
  }

  /**
   * Offers, for the pair that the reader pins, the {@code match} command that plays it.
   *
   * @param options those under which the matrix was measured, as shell text; may be empty
   */
  public HeatMap withCommand(String options) {
    return new HeatMap(matrix, notes, options);
  }

  /** Writes the page, and replaces the file only when it is whole. */
  public void write(Path file) {
    int size = matrix.names().size();
    double greatest = greatest();
    Dendrogram tree =
        new Dendrogram(size, (row, column) -> Math.min(matrix.get(row, column), 2 * greatest));
    int[] order = tree.order();
    ShortNames cut = ShortNames.among(matrix.names());
    List<String> names = matrix.names().stream().map(cut::of).toList();
    Json data =
        new Json()
            .put("names", Arrays.stream(order).mapToObj(names::get).toList())
            .put("order", Arrays.stream(order).boxed().toList())
            .put("command", options == null ? null : command(names, options))
            .put("unit", greatest)
            .put("triangle", triangle(order, greatest));
    new Page("Distances between " + size + " inputs")
        .style("heat-map.css")
        .body(BODY.formatted(size, size, branches(tree), Markup.notesCard(cut.in(notes))))
        .script("heat-map.js", data)
        .write(file);
  }

  private static Json command(List<String> names, String options) {
    List<String> words =
        names.stream().map(name -> ShellWords.quoted(List.of(ShellWords.file(name)))).toList();
    return new Json().put("words", words).put("options", options);
  }

  /** The greatest finite distance, or 1 if none is above 0. */
  private double greatest() {
    double greatest = 0;
    for (int row = 0; row < matrix.names().size(); row++) {
      for (int column = 0; column < row; column++) {
        double distance = matrix.get(row, column);
        greatest = Double.isFinite(distance) ? Math.max(greatest, distance) : greatest;
      }
    }
    return greatest > 0 ? greatest : 1;
  }

  /** The entries below the diagonal, row by row, as big-endian floats in Base64. */
  private String triangle(int[] order, double unit) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * order.length * (order.length - 1) / 2);
    for (int row = 0; row < order.length; row++) {
      for (int column = 0; column < row; column++) {
        bytes.putFloat((float) (matrix.get(order[row], order[column]) / unit));
      }
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  /** The tree, with its root at x = 0, its leaves at x = 1, and one unit of y to a row. */
  private static String branches(Dendrogram tree) {
    int[] order = tree.order();
    double[] x = new double[2 * order.length - 1];
    double[] y = new double[x.length];
    for (int row = 0; row < order.length; row++) {
      x[order[row]] = 1;
      y[order[row]] = row + 0.5;
    }
    double top = tree.joins.stream().mapToDouble(Dendrogram.Join::height).max().orElse(0);
    List<String> forks = new ArrayList<>();
    for (Dendrogram.Join join : tree.joins) {
      int node = order.length + forks.size();
      x[node] = top > 0 ? 1 - join.height() / top : 0;
      y[node] = (y[join.one()] + y[join.other()]) / 2;
      forks.add(
          String.format(
              Locale.ROOT,
              "M%.3f %.2fH%.3fV%.2fH%.3f",
              x[join.one()],
              y[join.one()],
              x[node],
              y[join.other()],
              x[join.other()]));
    }
    return "<svg class=\"tree\" aria-hidden=\"true\" preserveAspectRatio=\"none\" viewBox=\"-0.02 0"
        + " 1.02 "
        + order.length
        + "\"><path d=\""
        + String.join("", forks)
        + "\"/></svg>";
  }
}
