package io.warpfront.library.internal.space;

import io.warpfront.curve.InputException;
import io.warpfront.library.Item;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JointSpace;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.MatchOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that says how items become curves and are matched. */
public record SpaceOptions(MatchOptions match, ClipOptions clips, RecordingOptions recordings) {
  public SpaceOptions with(MatchOptions other) {
    return new SpaceOptions(other, clips, recordings);
  }

  /** These options for a mean: loops are matched as closed curves, as a pair of them is. */
  public SpaceOptions closedForLoops(List<Item> items) {
    List<Body> loops = new ArrayList<>();
    for (Item item : items) {
      Optional<Body> body = item.clip().filter(clip -> item.range().isEmpty()).flatMap(this::loop);
      if (body.isEmpty()) {
        return this;
      }
      loops.add(body.get());
    }
    return loops.isEmpty() ? this : with(JointSpace.closedForLoops(loops, match));
  }

  /** A clip that the options do not fit is left out later, with the reason. */
  private Optional<Body> loop(Clip clip) {
    try {
      return Optional.of(Body.of(clip, clips)).filter(Body::isLoop);
    } catch (InputException unfit) {
      return Optional.empty();
    }
  }
}
