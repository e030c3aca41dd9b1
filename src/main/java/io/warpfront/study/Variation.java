package io.warpfront.study;

import io.warpfront.study.internal.signal.PrincipalComponents;
import io.warpfront.study.internal.signal.Spread;
import java.util.Arrays;
import java.util.List;

/** How the inputs of a group vary in one respect, such as their aligned values or their warps. */
final class Variation {
  private final double[][] values;
  private final List<Mode> modes;

  /** Takes each input's values, point after point. In the modes a gap counts as the mean. */
  Variation(double[][] values, int columns, int modeCount) {
    this.values = values;
    double[] mean = new Spread(values).mean();
    double[][] filled = new double[values.length][mean.length];
    for (int input = 0; input < values.length; input++) {
      double[] own = values[input];
      Arrays.setAll(
          filled[input], k -> !Double.isNaN(own[k]) ? own[k] : Double.isNaN(mean[k]) ? 0 : mean[k]);
    }
    double perPoint = Math.sqrt((double) columns / mean.length);
    this.modes =
        new PrincipalComponents(filled, modeCount)
            .components().stream()
                .map(component -> new Mode(component, mean, columns, perPoint))
                .toList();
  }

  double[] values(int input) {
    return values[input];
  }

  List<Mode> modes() {
    return modes;
  }
}
