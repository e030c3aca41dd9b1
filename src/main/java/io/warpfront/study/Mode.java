package io.warpfront.study;

import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.PrincipalComponents.Component;
import io.warpfront.study.internal.signal.Sampling;

/** One way in which a group varies: a principal component of its shapes or its warps. Immutable. */
public final class Mode {
  private final Component component;
  private final double[] mean;
  private final int columns;
  private final double unit;

  /** Scores are those of the component, times {@code unit}. */
  Mode(Component component, double[] mean, int columns, double unit) {
    this.component = component;
    this.mean = mean;
    this.columns = columns;
    this.unit = unit;
  }

  /** The part of the group's variance that this mode explains, from 0 to 1. */
  public double share() {
    return component.share();
  }

  /** The standard deviation of the inputs' scores. */
  public double sd() {
    return unit * component.deviation();
  }

  /**
   * The mean, moved along this mode by so many standard deviations; a row for each point. A mode of
   * timing has one column: the share of an input's duration at which the point is reached.
   */
  public double[][] at(double deviations) {
    return Sampling.rows(
        Vectors.plus(mean, deviations * component.deviation(), component.direction()), columns);
  }

  double score(int input) {
    return unit * component.scores()[input];
  }
}
