package io.warpfront.library.internal.pairs;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.pairs.PairMeasurer.Pair;
import io.warpfront.shape.internal.search.Searches;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Measures every pair of some items, in batches that a journal can keep. */
public final class AllPairs {
  /** The matrix of this many takes 1.6 GB. */
  static final int MOST_ITEMS = 20_000;

  /**
   * Pairs go band by band of this many rows, and within a band column by column, so that a batch
   * uploads few curves for its many pairs. The order is part of the journal's format.
   */
  private static final int BAND = 32;

  /**
   * No batch costs fewer cells. That is enough to repay a device's start, so the automatic engine
   * chooses the same for a resumed run as for an unbroken one.
   */
  private static final double LEAST_BATCH = 1e8;

  /** About what an interruption loses. */
  private static final double BATCH_SECONDS = 2;

  private static final int MOST_PAIRS_IN_A_BATCH = 1 << 16;

  private final Job job;
  private final List<PreparedItem> members;
  private final PairMeasurer measurer;

  /** Each pair as row · size + column. */
  private final int[] order;

  private final double[] triangle;
  private final double totalCost;
  private int done;
  private double doneCost;

  public AllPairs(Job job, List<PreparedItem> members) {
    if (members.size() < 2) {
      throw job.tooFew(
          Note.of("at least two inputs that can be matched with each other are needed"));
    }
    if (members.size() > MOST_ITEMS) {
      throw new InputException(
          members.size() + " inputs are more than the limit of " + MOST_ITEMS + " for a matrix");
    }
    this.job = job;
    this.members = members;
    this.measurer = new PairMeasurer(job);
    this.order = order(members.size());
    this.triangle = new double[order.length];
    this.totalCost = IntStream.range(0, order.length).mapToDouble(this::cost).sum();
  }

  /** Where the triangle of distances keeps an entry above the diagonal. */
  public static int place(int row, int column) {
    return column * (column - 1) / 2 + row;
  }

  /** The triangle of distances. */
  public double[] measure() {
    return measureRest(batch -> {});
  }

  public double[] measure(Path file, String tag) {
    try (Journal journal = Journal.open(file, JournalKey.of(members, job, tag), job)) {
      journal.replay(
          distance -> {
            measurer.count(pair(done), distance);
            enter(distance);
          },
          order.length);
      if (done > 0) {
        job.accept("resuming: " + done + " of " + order.length + " pairs are in " + file);
      }
      return measureRest(journal::append);
    }
  }

  private double[] measureRest(Consumer<double[]> keep) {
    double budget = LEAST_BATCH;
    while (done < order.length) {
      List<Pair> batch = nextBatch(budget);
      double cost = batch.stream().mapToDouble(measurer::cost).sum();
      double to = Math.min(1, (doneCost + cost) / totalCost);
      long started = System.nanoTime();
      double[] distances =
          measurer.measure(
              batch, Searches.part(job.options().progress(), doneCost / totalCost, to));
      double seconds = (System.nanoTime() - started) / 1e9;
      keep.accept(distances);
      for (double distance : distances) {
        enter(distance);
      }
      budget = Math.max(LEAST_BATCH, cost * Math.min(4, BATCH_SECONDS / seconds));
    }
    measurer.finish();
    return triangle;
  }

  /** Takes all that is left rather than leave less than the least batch. */
  private List<Pair> nextBatch(double budget) {
    List<Pair> batch = new ArrayList<>();
    double cost = 0;
    for (int k = done; k < order.length && batch.size() < MOST_PAIRS_IN_A_BATCH; k++) {
      if (cost >= budget && totalCost - doneCost - cost >= LEAST_BATCH) {
        break;
      }
      batch.add(pair(k));
      cost += cost(k);
    }
    return batch;
  }

  private void enter(double distance) {
    int size = members.size();
    triangle[place(order[done] / size, order[done] % size)] = distance;
    doneCost += cost(done);
    done++;
  }

  private Pair pair(int k) {
    return new Pair(members.get(order[k] / members.size()), members.get(order[k] % members.size()));
  }

  private double cost(int k) {
    return measurer.cost(pair(k));
  }

  private static int[] order(int size) {
    int[] order = new int[size * (size - 1) / 2];
    int next = 0;
    for (int top = 0; top < size; top += BAND) {
      for (int column = top + 1; column < size; column++) {
        for (int row = top; row < Math.min(column, top + BAND); row++) {
          order[next++] = row * size + column;
        }
      }
    }
    return order;
  }
}
