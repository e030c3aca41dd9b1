package io.warpfront.engine.internal.wavefront;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;

/** Hands wavefronts to a sweeper in batches that are short enough to report and to cancel. */
final class Scheduler {
  private final Sweeper sweeper;
  private final double batchWork;

  Scheduler(Sweeper sweeper, Geometry geometry) {
    this.sweeper = sweeper;
    this.batchWork = geometry.batchWork();
  }

  /**
   * Sweeps the blocks side by side: a wavefront holds the same anti-diagonal of each.
   *
   * @param swept hears the number of tiles in each batch
   */
  void sweep(List<Block> blocks, LongConsumer swept) {
    int diagonals = blocks.stream().mapToInt(Block::diagonals).max().orElse(0);
    List<List<Tile>> batch = new ArrayList<>();
    int tiles = 0;
    double work = 0;
    for (int diagonal = 0; diagonal < diagonals; diagonal++) {
      List<Tile> wavefront = new ArrayList<>();
      for (Block block : blocks) {
        block.addWavefront(diagonal, wavefront);
      }
      int start = 0;
      for (int k = 0; k < wavefront.size(); k++) {
        work += wavefront.get(k).work();
        tiles++;
        if (work >= batchWork || tiles == Geometry.MOST_TILES_IN_A_BATCH) {
          batch.add(wavefront.subList(start, k + 1));
          submit(batch);
          swept.accept(tiles);
          start = k + 1;
          tiles = 0;
          work = 0;
        }
      }
      if (start < wavefront.size()) {
        batch.add(wavefront.subList(start, wavefront.size()));
      }
    }
    if (tiles > 0) {
      submit(batch);
      swept.accept(tiles);
    }
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }

  private void submit(List<List<Tile>> batch) {
    stopIfInterrupted();
    sweeper.sweep(List.copyOf(batch));
    batch.clear();
  }
}
