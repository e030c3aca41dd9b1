package io.warpfront.motion.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import org.junit.jupiter.api.Test;

class ReframingTest {
  @Test
  void equalsTheTwoProductsAndCanBeUndone() {
    Rotation outer = Rotation.of(new Vec3(0.3, -1.1, 2));
    Rotation inner = Rotation.of(new Vec3(-0.7, 0.2, 0.9));
    Rotation own = Rotation.of(new Vec3(1.5, 0.4, -0.6));
    Rotation product = outer.times(own).times(inner);
    Reframing reframing = new Reframing(outer, inner);
    assertThat(reframing.apply(own).inverse().times(product).angle()).isLessThan(1e-14);
    assertThat(reframing.undo(product).inverse().times(own).angle()).isLessThan(1e-14);
  }
}
