package io.warpfront.report.internal.picture;

import io.warpfront.engine.internal.bench.Breakdown;
import io.warpfront.engine.internal.bench.Case;
import io.warpfront.engine.internal.bench.Measurement;
import io.warpfront.engine.internal.bench.Series;
import io.warpfront.engine.internal.bench.Workload;
import io.warpfront.report.internal.page.Markup;
import java.util.List;
import java.util.Locale;

/**
 * A benchmark as three log-log panels, one for each sweep, and a bar for each workload. The axes
 * are the same on every machine, so that two plots can be laid side by side.
 */
public final class BenchPlot {
  private static final int LEFT = 76;
  private static final int TOP = 44;
  private static final int PANEL_WIDTH = 270;
  private static final int PANEL_HEIGHT = 300;
  private static final int GAP = 24;
  private static final int INSET = 26;
  private static final int LEGEND_TOP = TOP + PANEL_HEIGHT + 72;
  private static final int LEGEND_ROW = 22;
  private static final int BARS_TOP = 44;
  private static final int BAR_ROW = 18;
  private static final int BAR_WIDTH = 2 * PANEL_WIDTH + GAP - 70;
  private static final int FIRST_DECADE = 5;
  private static final List<String> DECADES =
      List.of("100 k", "1 M", "10 M", "100 M", "1 G", "10 G", "100 G", "1 T");

  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final List<String> DASHES = List.of("none", "7 4", "2 3");

  /** The parts of a workload's time, dark for the device's and light for the host's. */
  private static final List<String> PARTS = List.of("Kernels", "Transfers", "Host", "Refining");

  private static final List<String> SHADES = List.of("#263445", "#b8860b", "#8b9bb0", "#d3dae3");

  private final StringBuilder svg = new StringBuilder();
  private final List<Series> all;

  private BenchPlot(List<Series> all) {
    this.all = all;
  }

  public static String svg(List<Series> series) {
    return new BenchPlot(series).draw();
  }

  private String draw() {
    int width = LEFT + 3 * (PANEL_WIDTH + GAP);
    int legendEnd = LEGEND_TOP + LEGEND_ROW * all.size();
    int bars = all.stream().mapToInt(series -> series.workloads().size()).sum();
    int height = legendEnd + (bars == 0 ? 0 : BARS_TOP + BAR_ROW * bars);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d' height='%2$d'"
            + " font-family='sans-serif' font-size='12' fill='#222'>",
        width, height);
    add("<rect width='100%%' height='100%%' fill='#fff'/>");
    add(
        "<text x='%d' y='26' font-size='15' font-weight='bold'>%s</text>",
        LEFT, "Warpfront's search");
    add(
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>Cells a second</text>",
        TOP + PANEL_HEIGHT / 2);
    for (int k = 0; k < DECADES.size(); k++) {
      double y = y(Math.pow(10, FIRST_DECADE + k)) + 4;
      add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, y, DECADES.get(k));
    }
    int left = LEFT;
    for (Case.Sweep sweep : Case.Sweep.values()) {
      panel(sweep, left);
      left += PANEL_WIDTH + GAP;
    }
    legend();
    if (bars > 0) {
      bars(legendEnd);
    }
    return svg.append("</svg>\n").toString();
  }

  private void panel(Case.Sweep sweep, int left) {
    for (int k = 0; k < DECADES.size(); k++) {
      double y = y(Math.pow(10, FIRST_DECADE + k));
      add("<path d='M%d %.1fh%d' stroke='#ddd'/>", left, y, PANEL_WIDTH);
    }
    String label = "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>";
    for (Case tick : sweep.cases()) {
      add(label, left + x(sweep, tick), TOP + PANEL_HEIGHT + 18, String.valueOf(sweep.of(tick)));
    }
    add(label, left + PANEL_WIDTH / 2.0, TOP + PANEL_HEIGHT + 40, caption(sweep));
    for (int k = 0; k < all.size(); k++) {
      StringBuilder points = new StringBuilder();
      for (Case measured : sweep.cases()) {
        for (Measurement found : all.get(k).measurements()) {
          if (found.measured().equals(measured) && found.correct()) {
            double x = left + x(sweep, measured);
            double y = y(found.cellsPerSecond());
            points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
            add("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x, y, colour(k));
          }
        }
      }
      line(points.toString(), k);
    }
  }

  private void legend() {
    for (int k = 0; k < all.size(); k++) {
      Series series = all.get(k);
      int y = LEGEND_TOP + LEGEND_ROW * k;
      line(LEFT + "," + (y - 4) + " " + (LEFT + 32) + "," + (y - 4), k);
      add(
          "<text x='%d' y='%d'>%s: %s (peak %.0f G multiply-adds a second)</text>",
          LEFT + 42,
          y,
          series.engine().name().toLowerCase(Locale.ROOT),
          Markup.escape(series.device()),
          series.peak() / 1e9);
    }
  }

  /** Each workload's time as a bar of shares, with the devices that ran it next to each other. */
  private void bars(int top) {
    int left = LEFT + PANEL_WIDTH + GAP;
    add(
        "<text x='%d' y='%d' font-size='15' font-weight='bold'>Where the time goes</text>",
        LEFT, top + 20);
    for (int part = 0; part < PARTS.size(); part++) {
      int x = left + 100 * part;
      add("<rect x='%d' y='%d' width='12' height='12' fill='%s'/>", x, top + 10, SHADES.get(part));
      add("<text x='%d' y='%d'>%s</text>", x + 17, top + 20, PARTS.get(part));
    }
    int y = top + BARS_TOP;
    List<Workload> workloads =
        all.stream()
            .flatMap(series -> series.workloads().stream())
            .map(Breakdown::workload)
            .distinct()
            .toList();
    for (Workload workload : workloads) {
      add("<text x='%d' y='%d'>%s</text>", LEFT, y, workload.name());
      for (int k = 0; k < all.size(); k++) {
        for (Breakdown found : all.get(k).workloads()) {
          if (found.workload().equals(workload)) {
            line((left - 42) + "," + (y - 4) + " " + (left - 10) + "," + (y - 4), k);
            bar(found, left, y);
            y += BAR_ROW;
          }
        }
      }
    }
  }

  private void bar(Breakdown found, int left, int y) {
    double[] parts = {found.kernels(), found.transfers(), found.host(), found.refinement()};
    double x = left;
    for (int part = 0; part < parts.length && found.seconds() > 0; part++) {
      double width = BAR_WIDTH * parts[part] / found.seconds();
      add(
          "<rect x='%.1f' y='%d' width='%.1f' height='12' fill='%s'/>",
          x, y - 10, width, SHADES.get(part));
      x += width;
    }
    String time = found.correct() ? String.format(Locale.ROOT, "%.3f s", found.seconds()) : "wrong";
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", left + BAR_WIDTH + 70, y, time);
  }

  private void line(String points, int series) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points, colour(series), DASHES.get(series % DASHES.size()));
  }

  private static String caption(Case.Sweep sweep) {
    String frames = Case.USUAL.frames() + " frames";
    String channels = Case.USUAL.channels() + " channels";
    String window = "window " + Case.USUAL.window();
    return switch (sweep) {
      case FRAMES -> "Frames (" + channels + ", " + window + ")";
      case CHANNELS -> "Channels (" + frames + ", " + window + ")";
      case WINDOW -> "Window (" + frames + ", " + channels + ")";
    };
  }

  private static double x(Case.Sweep sweep, Case measured) {
    List<Case> cases = sweep.cases();
    double first = sweep.of(cases.get(0));
    double span = Math.log(sweep.of(cases.get(cases.size() - 1)) / first);
    return INSET + (PANEL_WIDTH - 2 * INSET) * Math.log(sweep.of(measured) / first) / span;
  }

  private static double y(double cellsPerSecond) {
    double share = (Math.log10(cellsPerSecond) - FIRST_DECADE) / (DECADES.size() - 1);
    return TOP + PANEL_HEIGHT * (1 - Math.max(0, Math.min(1, share)));
  }

  private static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
