package io.warpfront.cli.option;

import io.warpfront.cli.print.FootSlides;
import io.warpfront.cli.print.Phase;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Vec3;
import io.warpfront.shape.Match;
import java.util.List;
import java.util.Map;

/**
 * Inputs that were read and matched.
 *
 * @param readSeconds the time taken by reading and by making the curves
 * @param laterSeconds the time of the work after the match, which grows as that is done
 */
public record MatchedPair(ItemMatch items, double readSeconds, Map<Phase, Double> laterSeconds) {
  public Match match() {
    return items.match();
  }

  /** How the skeletons were read, if there are any. */
  public ClipOptions clipOptions() {
    return slides().options();
  }

  /** The same for a result on B's skeleton. */
  public ClipOptions clipOptionsOfB() {
    List<Vec3> ups = clipOptions().ups();
    return ups.isEmpty() ? clipOptions() : clipOptions().withUp(ups.get(1), ups.get(1));
  }

  public Item a() {
    return items.items().get(0);
  }

  public Item b() {
    return items.items().get(1);
  }

  /** Measures the feet of the inputs and of their blends, where those are clips. */
  public FootSlides slides() {
    return items
        .clips()
        .map(clips -> new FootSlides(clips.bodies(), clips.matches().get(0).clipOptions()))
        .orElse(FootSlides.NONE);
  }
}
