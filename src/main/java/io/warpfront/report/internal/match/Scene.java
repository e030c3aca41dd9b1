package io.warpfront.report.internal.match;

import io.warpfront.curve.Notes;
import io.warpfront.format.internal.Json;
import io.warpfront.shape.Match;
import java.util.List;

/**
 * The part of a report that depends on what was matched.
 *
 * @param kind the name of its markup and of its script: {@code clips} or {@code curves}
 * @param joints the joints that counted; none for curves
 * @param byLimbs whether those are limbs
 * @param notes the match's own, and what the page thinned or left out
 */
public record Scene(
    String kind, Match match, Json data, List<String> joints, boolean byLimbs, Notes notes) {

  /** The heading of the things that counted. */
  String jointsTitle() {
    return byLimbs ? "Limbs" : "Joints";
  }
}
