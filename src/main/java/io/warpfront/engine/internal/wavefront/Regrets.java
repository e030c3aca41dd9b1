package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.internal.Cores;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * How much worse than the best warp is the best one through each node. The grid is swept forwards
 * and backwards, and the two scores are added in the rows where tiles end. Every warp crosses those
 * rows, so their good nodes fence in all good warps.
 */
final class Regrets {
  /** The usual rows of nodes from one sampled row to the next. The grid has a multiple of it. */
  static final int USUAL_SPACING = 32;

  private static final int CHUNK = 64;

  /** The nodes by which the region is widened, since a finer warp rounds differently. */
  private static final double WIDENING = 2;

  /** The edges in one strip of the sweep, unless one row of tiles needs more. */
  private static final int STRIP_EDGES = 4096;

  // The problem's size, and not its curves, which are large and needed only for the sweeps.
  private final int n;
  private final int m;
  private final int window;

  private final Backend.Program program;
  private final Geometry geometry;
  private final int spacing;
  private final LongConsumer tilesDone;
  private final Progress progress;

  /** The stored scores count in this, so that any unit of length fits a float. */
  private final double unit;

  /** The best score through each node of the sampled rows, in chunks made as they are reached. */
  private final float[][][] through;

  /** The best score of a warp that starts in column 0, or ends in column m, by strip of rows. */
  private final double[] starting;

  private final double[] ending;
  private final double best;

  private interface Visitor {
    void visit(int sample, int j, double score);
  }

  Regrets(
      Backend.Program program,
      Problem problem,
      Region region,
      LongConsumer tilesDone,
      Progress progress) {
    this.n = problem.n();
    this.m = problem.m();
    this.window = problem.window();
    this.program = program;
    this.tilesDone = tilesDone;
    this.progress = progress;
    spacing = program.geometry().height() < USUAL_SPACING ? USUAL_SPACING / 2 : USUAL_SPACING;
    geometry = program.geometry().withTiles(spacing, program.geometry().slots());
    unit = problem.totalLength() > 0 ? problem.totalLength() : 1;
    int strips = problem.n() / spacing;
    through = new float[strips + 1][m / CHUNK + 1][];
    starting = new double[strips];
    ending = new double[strips];
    Arrays.fill(starting, Double.NEGATIVE_INFINITY);
    Arrays.fill(ending, Double.NEGATIVE_INFINITY);

    Grid grid = new Grid(problem, geometry, region);
    Exits ends = sweep(grid, 0, this::put);
    // Sampled nodes that the backward sweep does not reach must not keep their forward scores.
    float[][][] forward = through.clone();
    Arrays.setAll(through, sample -> new float[m / CHUNK + 1][]);
    Grid reversed = new Grid(problem.reversed(), geometry, region.reversed());
    Exits starts =
        sweep(
            reversed,
            0.5,
            (fromEnd, back, score) -> {
              int sample = strips - fromEnd;
              double sum = score + get(forward, sample, m - back);
              if (sum > Double.NEGATIVE_INFINITY) {
                put(sample, m - back, sum + grid.terms().atNode(sample * spacing, m - back) / 2);
              }
            });
    for (int j = 1; j <= m; j++) {
      put(strips, j, ends.inLastRow(j).score());
      put(0, m - j, starts.inLastRow(j).score());
    }
    for (int i = 1; i <= problem.n(); i++) {
      int strip = (i - 1) / spacing;
      ending[strip] = Math.max(ending[strip], ends.inLastColumn(i).score());
      int mirrored = strips - 1 - strip;
      starting[mirrored] = Math.max(starting[mirrored], starts.inLastColumn(i).score());
    }
    best = ends.best().score();
  }

  /** Whether any warp gets through. */
  boolean hasWarp() {
    return best > Double.NEGATIVE_INFINITY;
  }

  /** A region that holds every warp whose energy is within a margin of the least. */
  Region within(double margin) {
    // The last term allows for the rounding of floats, where landmark terms are huge.
    double least = best - margin / 2 - 1e-6 * Math.abs(best);
    List<Region.Box> boxes = new ArrayList<>();
    BitSet above = goodNodes(0, least);
    for (int strip = 0; strip < starting.length; strip++) {
      BitSet below = goodNodes(strip + 1, least);
      BitSet exits = (BitSet) below.clone();
      above.set(0, above.get(0) || starting[strip] >= least);
      exits.set(m, exits.get(m) || ending[strip] >= least);
      addBoxes(strip, above, exits, boxes);
      above = below;
    }
    return new Region(boxes);
  }

  /** Joins each run of entries to the exits that a warp can reach from it. */
  private void addBoxes(int strip, BitSet entries, BitSet exits, List<Region.Box> boxes) {
    int reach = spacing * window;
    int top = strip * spacing;
    for (int first = entries.nextSetBit(0); first >= 0; ) {
      int last = entries.nextClearBit(first) - 1;
      // A steep step may jump over a sampled row, so a run without an exit is kept too.
      int end = Math.max(last + spacing, exits.previousSetBit(last + reach));
      boxes.add(Region.Box.around(n, m, top, top + spacing, first, end, WIDENING));
      first = entries.nextSetBit(last + 1);
    }
    for (int first = exits.nextSetBit(0); first >= 0; ) {
      int last = exits.nextClearBit(first) - 1;
      boxes.add(Region.Box.around(n, m, top, top + spacing, first - spacing, last, WIDENING));
      first = exits.nextSetBit(last + 1);
    }
  }

  private BitSet goodNodes(int sample, double least) {
    BitSet good = new BitSet();
    for (int chunk = 0; chunk < through[sample].length; chunk++) {
      float[] scores = through[sample][chunk];
      for (int k = 0; scores != null && k < CHUNK; k++) {
        if (unit * scores[k] >= least) {
          good.set(chunk * CHUNK + k);
        }
      }
    }
    return good;
  }

  /** Sweeps a grid in strips that keep all their edges, and visits the inner sampled rows. */
  private Exits sweep(Grid grid, double shareBefore, Visitor visitor) {
    Frame frame = new Frame(grid, Frame.ORIGIN + 1, true);
    int wanted = (int) Math.min(STRIP_EDGES, 2 * grid.live().size());
    int room = Math.max(2 * grid.columns(), Math.min(wanted, geometry.budget().most() / 4));
    try (Sweeper sweeper = program.open(List.of(grid), frame.endEdge() + 2 * room)) {
      sweeper.seed(Frame.seedsOf(List.of(frame)));
      Block.Surround above = frame;
      for (int first = 0, turn = 0; first < grid.rows(); turn = 1 - turn) {
        int end = stripEnd(grid, first, room);
        Block strip = Block.strip(frame, above, first, end - 1, frame.endEdge() + turn * room);
        new Scheduler(sweeper, geometry).sweep(List.of(strip), tilesDone);
        List<Edge> edges = new ArrayList<>();
        for (int row = first; row < Math.min(end, grid.rows() - 1); row++) {
          for (int column : grid.live().columns(row).toArray()) {
            edges.add(Edge.below(strip.tile(row, column)));
          }
        }
        visit(edges, sweeper.read(edges), visitor);
        above = strip.checkpoints();
        first = end;
        progress.advanced(shareBefore + 0.5 * end / grid.rows());
      }
      return Exits.read(sweeper, frame);
    }
  }

  private static int stripEnd(Grid grid, int first, int room) {
    int end = first;
    for (int edges = 0; end < grid.rows(); end++) {
      edges += 2 * grid.live().count(end, 0, grid.columns(), 1);
      if (edges > room) {
        break;
      }
    }
    return end;
  }

  /** The edges come row by row, and each row has its own scores to write. */
  private static void visit(List<Edge> edges, List<Edge.Scores> scores, Visitor visitor) {
    int[] firsts =
        IntStream.rangeClosed(0, edges.size())
            .filter(
                k ->
                    k == 0
                        || k == edges.size()
                        || edges.get(k).tile().row() != edges.get(k - 1).tile().row())
            .toArray();
    Cores.forEach(
        firsts.length - 1,
        row -> {
          for (int k = firsts[row]; k < firsts[row + 1]; k++) {
            Tile tile = edges.get(k).tile();
            for (int j = tile.startJ() + 1; j <= tile.endJ(); j++) {
              visitor.visit(tile.row() + 1, j, scores.get(k).at(tile.endI(), j));
            }
          }
        });
  }

  private void put(int sample, int j, double score) {
    if (score > Double.NEGATIVE_INFINITY) {
      float[][] chunks = through[sample];
      if (chunks[j / CHUNK] == null) {
        chunks[j / CHUNK] = new float[CHUNK];
        Arrays.fill(chunks[j / CHUNK], Float.NEGATIVE_INFINITY);
      }
      chunks[j / CHUNK][j % CHUNK] = (float) (score / unit);
    }
  }

  private double get(float[][][] scores, int sample, int j) {
    float[] chunk = scores[sample][j / CHUNK];
    return chunk == null ? Double.NEGATIVE_INFINITY : unit * chunk[j % CHUNK];
  }
}
