package io.warpfront.study;

import io.warpfront.shape.internal.math.Vectors;
import io.warpfront.study.internal.signal.PrincipalComponents;
import io.warpfront.study.internal.signal.PrincipalComponents.Component;
import io.warpfront.study.internal.signal.Sampling;
import io.warpfront.study.internal.signal.Spread;
import java.util.Arrays;
import java.util.List;

/** One way in which a group varies: a principal component of its shapes or its warps. Immutable. */
public final class Mode {
  private final Component component;
  private final double[] mean;
  private final int columns;
  private final double unit;

  /** Scores are those of the component, times {@code unit}. */
  private Mode(Component component, double[] mean, int columns, double unit) {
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

  /** The modes of some inputs' values, each point after point. A gap counts as the mean. */
  static List<Mode> of(double[][] values, int columns, int count) {
    double[] mean = new Spread(values).mean();
    double[][] filled = new double[values.length][mean.length];
    for (int input = 0; input < values.length; input++) {
      double[] own = values[input];
      Arrays.setAll(
          filled[input], k -> !Double.isNaN(own[k]) ? own[k] : Double.isNaN(mean[k]) ? 0 : mean[k]);
    }
    double perPoint = Math.sqrt((double) columns / mean.length);
    return new PrincipalComponents(filled, count)
        .components().stream()
            .map(component -> new Mode(component, mean, columns, perPoint))
            .toList();
  }
}
