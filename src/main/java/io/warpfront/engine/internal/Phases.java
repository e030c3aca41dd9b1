package io.warpfront.engine.internal;

import io.warpfront.engine.Progress;

/** A listener that also wants to hear of the slow work that follows a search, phase by phase. */
public interface Phases extends Progress {
  /** Hears that a phase begins. The shares that follow are that phase's, from 0 again. */
  void begin(String phase);

  /** What hears a new phase: the listener itself if it knows of phases, and otherwise nothing. */
  static Progress begin(Progress listener, String phase) {
    if (listener instanceof Phases phases) {
      phases.begin(phase);
      return phases;
    }
    return Progress.NONE;
  }
}
