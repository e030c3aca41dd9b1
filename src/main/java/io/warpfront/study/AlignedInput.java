package io.warpfront.study;

import io.warpfront.curve.Warp;
import io.warpfront.recording.Event;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.trial.Excerpt;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One input of an {@link AlignedGroup}: a whole item, or a cycle of one. Immutable. */
public final class AlignedInput {
  private final AlignedGroup group;
  private final int index;
  private final Excerpt excerpt;
  private final Warp warp;

  AlignedInput(AlignedGroup group, int index, Excerpt excerpt, Warp warp) {
    this.group = group;
    this.index = index;
    this.excerpt = excerpt;
    this.warp = warp;
  }

  /** The item's name. */
  public String name() {
    return excerpt.trial().name();
  }

  /** The number of the cycle within its item, from 1; empty for a whole item. */
  public OptionalInt cycle() {
    return excerpt.cycle() == 0 ? OptionalInt.empty() : OptionalInt.of(excerpt.cycle());
  }

  /** The item's frame at which it starts. */
  public double from() {
    return excerpt.from();
  }

  /** The frame at which it ends; for a closed curve, the one at which it is back at its start. */
  public double to() {
    return excerpt.to();
  }

  /** From the group's points to the item's frames. A closed warp runs past the item's end. */
  public Warp warp() {
    return warp;
  }

  /** Its values in the mean's timing: a row for each point, with NaN in gaps. */
  public double[][] aligned() {
    return Sampling.rows(group.aligned[index], group.channels().size());
  }

  /** Its values under a uniform stretch, for comparison. */
  public double[][] stretched() {
    return Sampling.rows(group.stretched[index], group.channels().size());
  }

  /** Its elastic distance from the mean, which timing does not affect. */
  public double shapeDistance() {
    return group.shapeDistances[index];
  }

  /**
   * How far its warp is from a uniform stretch: the root mean square, as a share of its duration.
   */
  public double timingDistance() {
    return group.timingDistances[index];
  }

  /**
   * Its place along each of {@link AlignedGroup#modes()}, as a root mean square over the points.
   */
  public double[] scores() {
    return group.modes().stream().mapToDouble(mode -> mode.score(index)).toArray();
  }

  /** Its place along each of {@link AlignedGroup#timingModes()}, as a share of its duration. */
  public double[] timingScores() {
    return group.timingModes().stream().mapToDouble(mode -> mode.score(index)).toArray();
  }

  /** What it is an outlier in, if it is one: {@code shape}, {@code timing}, or both. */
  public Optional<String> outlier() {
    return group.outlier(index);
  }

  /** Where one of the item's frames falls under a uniform stretch, from 0 to 100. */
  public double stretchedPercent(double frame) {
    return 100 * (frame - from()) / (to() - from());
  }

  /** Where it falls in the mean's timing. */
  public double alignedPercent(double frame) {
    double lap = frame < warp.b(0) && warp.b(warp.size() - 1) > to() ? to() - from() : 0;
    return 100 * warp.inverse().at(frame + lap) / (group.points() - 1);
  }

  /** The events between its ends, at the item's frames. */
  public List<Event> events() {
    return excerpt.events();
  }

  /** The item's name, and the number of the cycle. */
  @Override
  public String toString() {
    return excerpt.name();
  }
}
