package io.warpfront.engine.internal.opencl;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Run;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Backend;
import io.warpfront.engine.internal.wavefront.Edge;
import io.warpfront.engine.internal.wavefront.Geometry;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Sweeper;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.engine.internal.wavefront.TileTable;
import io.warpfront.engine.internal.wavefront.WavefrontEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Counts the launches that the real scheduler makes for a card of 68 compute units and 10 GiB.
 * Nothing is computed: the curves stand still, and only the nodes of a given path have a score.
 */
final class DescribedCard implements Backend, Backend.Program, Sweeper {
  private static final int WINDOW = 7;
  private static final int CHANNELS = 56;
  private static final ClDevice CARD =
      new ClDevice(
          0,
          "A card of 68 units",
          "",
          "",
          ClDevice.Kind.DISCRETE_GPU,
          new ClDevice.Limits(68, 1, 1024, 48 << 10, 10L << 28, 10L << 30),
          0);

  private final Plan plan =
      Plan.of(CARD, new Layout(Plan.usualShapes(CARD, Profile.GPU).get(0), WINDOW));
  private final Problem problem;
  private final int[] columnOfRow;
  private final List<Integer> launches = new ArrayList<>();
  private Launches cutter;

  /**
   * The counts of one search.
   *
   * @param meanColumns work-items times their columns, in a launch of the first sweep
   */
  record Counts(int sweepLaunches, double meanColumns, int tracingLaunches) {}

  private DescribedCard(Warp path) {
    int n = (int) path.a(path.size() - 1);
    problem = Problem.of(still(n), still((int) path.b(path.size() - 1)), WINDOW);
    columnOfRow = new int[n + 1];
    Arrays.fill(columnOfRow, -1);
    for (int node = 0; node < path.size(); node++) {
      columnOfRow[(int) path.a(node)] = (int) path.b(node);
    }
  }

  /** Takes a path of the window's steps. */
  static Counts count(Warp path) {
    DescribedCard card = new DescribedCard(path);
    Run run = new WavefrontEngine(card).solve(card.problem, Progress.NONE).run();
    long tiles = run.launch().orElseThrow().tiles();
    int sweeping = 0;
    long swept = 0;
    while (swept < tiles) {
      swept += card.launches.get(sweeping++);
    }
    var shape = card.plan.layout().shape();
    double columns = (double) swept / sweeping * shape.items() * shape.adjacent();
    return new Counts(sweeping, columns, card.launches.size() - sweeping);
  }

  @Override
  public void sweep(List<List<Tile>> wavefronts) {
    launches.addAll(cutter.of(wavefronts.stream().flatMap(List::stream).toList()));
  }

  @Override
  public List<Edge.Scores> read(List<Edge> edges) {
    return edges.stream().<Edge.Scores>map(edge -> this::score).toList();
  }

  @Override
  public IntFunction<TileTable> tabulate(List<Tile> tiles) {
    launches.addAll(cutter.of(tiles));
    return k -> new PathTable(tiles.get(k));
  }

  private double score(int i, int j) {
    boolean onPath = i >= 0 && j >= 0 && columnOfRow[i] == j;
    return onPath ? 0 : Double.NEGATIVE_INFINITY;
  }

  private final class PathTable implements TileTable {
    private static final int PITCH = 1024;

    private final Tile tile;

    PathTable(Tile tile) {
      this.tile = tile;
    }

    @Override
    public int index(int i, int j) {
      return (i - tile.startI() + WINDOW) * PITCH + j - tile.startJ() + WINDOW;
    }

    @Override
    public int rowStride() {
      return PITCH;
    }

    @Override
    public int columnStride() {
      return 1;
    }

    @Override
    public double score(int index) {
      int i = tile.startI() - WINDOW + index / PITCH;
      return DescribedCard.this.score(i, tile.startJ() - WINDOW + index % PITCH);
    }

    @Override
    public double product(int index) {
      return 0;
    }

    @Override
    public double passing(int index) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double base() {
      return 0;
    }

    @Override
    public double unit() {
      return 1;
    }
  }

  private static Srv still(int segments) {
    return Srv.of(Curve.of(new double[(segments + 1) * CHANNELS], CHANNELS));
  }

  @Override
  public EngineKind kind() {
    return EngineKind.OPENCL;
  }

  @Override
  public Program prepare(int window, boolean chains) {
    return this;
  }

  @Override
  public String device() {
    return CARD.name();
  }

  @Override
  public Geometry geometry() {
    return plan.geometry();
  }

  @Override
  public Optional<Run.Launch> launch(long tiles) {
    return Optional.of(new Run.Launch("gpu", plan.layout().shape().items(), tiles));
  }

  @Override
  public Sweeper open(List<Grid> grids, int edges) {
    cutter = new Launches(CARD.limits().computeUnits(), edges);
    return this;
  }

  @Override
  public void seed(List<Edge> edges) {}

  @Override
  public void close() {}
}
