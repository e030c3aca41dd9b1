package io.warpfront.cli.option;

import io.warpfront.cli.print.Phase;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.shape.Match;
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

  public Item a() {
    return items.items().get(0);
  }

  public Item b() {
    return items.items().get(1);
  }
}
