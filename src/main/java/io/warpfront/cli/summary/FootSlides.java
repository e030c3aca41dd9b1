package io.warpfront.cli.summary;

import io.warpfront.cli.print.Text;
import io.warpfront.motion.Body;
import io.warpfront.motion.Gait;
import org.jspecify.annotations.Nullable;

/** The foot slide of a clip, as tables and JSON show it. */
public final class FootSlides {
  private FootSlides() {}

  /** Null for a body without legs. */
  public static @Nullable Double of(Body body) {
    return body.hasLegs() ? Gait.of(body).footSlide() : null;
  }

  public static String text(@Nullable Double slide) {
    return slide == null ? "-" : Text.format("%.3f", slide);
  }
}
