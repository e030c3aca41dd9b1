package io.warpfront.cli.print;

import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.motion.Body;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Gait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The foot slide of a command's clips and of its results, as tables and JSON show it. It is null
 * without legs.
 */
public record FootSlides(List<Body> inputs, ClipOptions options) {
  /** For inputs that have no skeleton. */
  public static final FootSlides NONE = new FootSlides(List.of(), ClipOptions.defaults());

  public boolean areShown() {
    return !inputs.isEmpty();
  }

  public @Nullable Double ofInput(int index) {
    return areShown() ? of(inputs.get(index)) : null;
  }

  public @Nullable Double of(Item result) {
    return result.clip().map(clip -> of(Body.of(clip, options))).orElse(null);
  }

  private static @Nullable Double of(Body body) {
    return body.hasLegs() ? Gait.of(body).footSlide() : null;
  }

  public Json put(Json json, @Nullable Double slide) {
    return areShown() ? json.put("footSlide", slide) : json;
  }

  public static String text(@Nullable Double slide) {
    return slide == null ? "-" : Text.format("%.3f", slide);
  }
}
