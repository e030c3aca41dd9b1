package io.warpfront.engine.internal.wavefront;

import io.warpfront.curve.internal.Srv;
import io.warpfront.engine.internal.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;

/**
 * The optimal energies of many problems with one window, with no backtracking. As many curves as
 * fit are uploaded together; their grids are then swept in groups that share each launch.
 */
final class Batch {
  private static final long MOST_VALUES_IN_AN_UPLOAD = 1 << 24;
  private static final int MOST_GRIDS_IN_AN_UPLOAD = 1 << 14;

  private final Backend.Program program;
  private final Geometry geometry;
  private final LongConsumer cellsDone;
  private final double[] energies;
  private final List<Problem> problems;
  private long tiles;

  private record Entry(int index, Grid grid) {}

  Batch(Backend.Program program, List<Problem> problems, LongConsumer cellsDone) {
    this.program = program;
    this.geometry = program.geometry();
    this.problems = problems;
    this.cellsDone = cellsDone;
    this.energies = new double[problems.size()];
  }

  long tiles() {
    return tiles;
  }

  double[] energies() {
    List<Entry> upload = new ArrayList<>();
    Set<Srv> curves = Collections.newSetFromMap(new IdentityHashMap<>());
    long values = 0;
    for (int index = 0; index < problems.size(); index++) {
      Problem problem = problems.get(index);
      Grid grid = Grid.of(problem, geometry);
      if (grid.corridor().isClosed()) {
        energies[index] = Double.POSITIVE_INFINITY;
        cellsDone.accept(problem.cells());
        continue;
      }
      upload.add(new Entry(index, grid));
      values += problem.n(); // The corridor.
      values += curves.add(problem.a()) ? (long) problem.n() * problem.a().channels() : 0;
      values += curves.add(problem.b()) ? (long) problem.m() * problem.b().channels() : 0;
      if (values >= MOST_VALUES_IN_AN_UPLOAD || upload.size() == MOST_GRIDS_IN_AN_UPLOAD) {
        sweepUpload(upload);
        upload.clear();
        curves.clear();
        values = 0;
      }
    }
    if (!upload.isEmpty()) {
      sweepUpload(upload);
    }
    return energies;
  }

  private void sweepUpload(List<Entry> upload) {
    int[] needs = upload.stream().mapToInt(Batch::edgesOf).toArray();
    int room = Math.min(geometry.budget().spare(), geometry.budget().most() - 1);
    long total = 0;
    for (int need : needs) {
      room = Math.max(room, need);
      total += need;
    }
    List<Grid> grids = upload.stream().map(Entry::grid).toList();
    try (Sweeper sweeper = program.open(grids, 1 + (int) Math.min(room, total))) {
      for (int start = 0, end = 0; start < needs.length; start = end) {
        for (int used = 0; end < needs.length && used + needs[end] <= room; end++) {
          used += needs[end];
        }
        sweepGroup(sweeper, upload.subList(start, end));
      }
    }
  }

  private static int edgesOf(Entry entry) {
    Frame frame = new Frame(entry.grid, 0, true);
    return Block.whole(frame, Block.NO_CHECKPOINTS, frame.endEdge()).endEdge();
  }

  /** The frames' edges come first, so that one transfer seeds them all and one reads them. */
  private void sweepGroup(Sweeper sweeper, List<Entry> group) {
    List<Frame> frames = new ArrayList<>();
    int nextEdge = Frame.ORIGIN + 1;
    for (Entry entry : group) {
      frames.add(new Frame(entry.grid, nextEdge, true));
      nextEdge = frames.get(frames.size() - 1).endEdge();
    }
    List<Block> blocks = new ArrayList<>();
    for (Frame frame : frames) {
      blocks.add(Block.whole(frame, Block.NO_CHECKPOINTS, nextEdge));
      nextEdge = blocks.get(blocks.size() - 1).endEdge();
    }
    sweeper.seed(Frame.seedsOf(frames));
    long groupTiles = group.stream().mapToLong(entry -> entry.grid.live().size()).sum();
    long cellsInATile =
        group.stream().mapToLong(it -> it.grid.problem().cells()).sum() / groupTiles;
    tiles += groupTiles;
    new Scheduler(sweeper, geometry).sweep(blocks, swept -> cellsDone.accept(swept * cellsInATile));
    List<List<Edge>> exits = frames.stream().map(Frame::exits).toList();
    List<Edge.Scores> scores = sweeper.read(exits.stream().flatMap(List::stream).toList());
    for (int k = 0, first = 0; k < group.size(); first += exits.get(k++).size()) {
      Grid grid = group.get(k).grid;
      List<Edge.Scores> own = scores.subList(first, first + exits.get(k).size());
      double best = new Exits(grid, exits.get(k), own).best().score();
      energies[group.get(k).index] =
          Math.min(grid.borders().emptyEnergy(), grid.problem().totalLength() - 2 * best);
    }
  }
}
