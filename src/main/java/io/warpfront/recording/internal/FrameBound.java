package io.warpfront.recording.internal;

import io.warpfront.recording.Parameters;

/** Parameters that also hold something for each frame of their file, and so must follow an edit. */
public interface FrameBound extends Parameters {
  /** Those of a part that skips so many frames. */
  Parameters after(int skipped);

  /** Those of a recording whose frames are no longer the file's. */
  Parameters retimed();
}
