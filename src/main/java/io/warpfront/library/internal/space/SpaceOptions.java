package io.warpfront.library.internal.space;

import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.MatchOptions;

/** All that says how items become curves and are matched. */
public record SpaceOptions(MatchOptions match, ClipOptions clips, RecordingOptions recordings) {
  public SpaceOptions with(MatchOptions other) {
    return new SpaceOptions(other, clips, recordings);
  }
}
