package io.warpfront.recording.internal.signal;

import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the quaternions among a table's columns. q and −q are one rotation, so signs are chosen.
 */
public final class Quaternions {
  public static final int WIDTH = 4;

  /** Files round, and resampling shortens. */
  private static final double SLACK = 0.05;

  private Quaternions() {}

  /** The first of each four signals in a row whose names differ in one letter, and of length 1. */
  public static List<Integer> firstSignals(Recording recording) {
    List<Integer> firsts = new ArrayList<>();
    for (int s = 0; s + WIDTH <= recording.signals().size(); s++) {
      if (shareStem(recording.signals().subList(s, s + WIDTH)) && hasLengthOne(recording, s)) {
        firsts.add(s);
        s += WIDTH - 1;
      }
    }
    return firsts;
  }

  private static boolean shareStem(List<Signal> four) {
    String first = four.get(0).name();
    return four.stream().allMatch(it -> it.width() == 1 && it.name().length() == first.length())
        && IntStream.range(0, first.length())
                .filter(k -> four.stream().anyMatch(it -> it.name().charAt(k) != first.charAt(k)))
                .count()
            == 1;
  }

  /** A tracker that has lost its body may write four zeros. */
  private static boolean hasLengthOne(Recording recording, int signal) {
    boolean seen = false;
    for (int frame = 0; frame < recording.frames(); frame++) {
      double square = 0;
      for (int axis = 0; axis < WIDTH; axis++) {
        square += Math.pow(recording.value(frame, recording.firstColumn(signal) + axis), 2);
      }
      if (square > 0 && Math.abs(square - 1) > 2 * SLACK) {
        return false;
      }
      seen |= square > 0;
    }
    return seen;
  }

  /** Changes signs in place, so that four columns run on without a jump. */
  public static void makeContinuous(double[][] columns) {
    for (int frame = 0, before = -1; frame < columns[0].length; frame++) {
      if (before >= 0 && dot(columns, before, columns, frame) < 0) {
        negate(columns, frame);
      }
      before = dot(columns, frame, columns, frame) > 0 ? frame : before;
    }
  }

  /** Changes all signs in place, if that brings four columns nearer to a model over the whole. */
  public static void agree(double[][] columns, double[][] model) {
    int frames = columns[0].length;
    double agreement =
        IntStream.range(0, frames)
            .mapToDouble(f -> dot(columns, f, model, (int) ((long) f * model[0].length / frames)))
            .filter(Double::isFinite)
            .sum();
    for (int frame = 0; agreement < 0 && frame < frames; frame++) {
      negate(columns, frame);
    }
  }

  private static double dot(double[][] a, int frameOfA, double[][] b, int frameOfB) {
    double sum = 0;
    for (int axis = 0; axis < WIDTH; axis++) {
      sum += a[axis][frameOfA] * b[axis][frameOfB];
    }
    return sum;
  }

  private static void negate(double[][] columns, int frame) {
    for (double[] column : columns) {
      column[frame] = 0 - column[frame];
    }
  }
}
