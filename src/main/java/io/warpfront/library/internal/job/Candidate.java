package io.warpfront.library.internal.job;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.library.Item;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JointSpace;
import java.util.List;
import java.util.Optional;

/** An item that is usable by itself, before it is known which others it fits. */
public record Candidate(Item item, Optional<Body> body) {
  /** Throws an {@link InputException} if the options leave nothing of a clip to match. */
  static Candidate of(Item item, ClipOptions options) {
    Optional<Body> body = item.clip().map(clip -> Body.of(clip, options));
    if (body.isPresent() && body.get().clip().frames() - body.get().firstFrame() < 2) {
      throw new InputException(item + ": at least 2 frames of motion are needed");
    }
    if (body.isEmpty() && options.autoLandmarks() > 0) {
      throw new InputException(item + ": a curve has no gait to take landmarks from");
    }
    return new Candidate(item, body);
  }

  String name() {
    return item.name();
  }

  /** Equal for items from one source: the same channels, or the same joints at the same rate. */
  Object kind() {
    if (body.isEmpty()) {
      return channels();
    }
    Clip clip = body.get().clip();
    return List.of(
        Math.round(clip.rate()),
        clip.skeleton().joints().stream().map(it -> it.name() + " " + it.parent()).toList());
  }

  /** Why this cannot be matched with another, if it cannot. */
  Optional<String> misfit(Candidate other, ClipOptions options) {
    if (body.isPresent() != other.body.isPresent()) {
      return Optional.of("it is " + noun() + ", but " + other.name() + " is " + other.noun());
    }
    if (body.isPresent()) {
      return misfit(List.of(other, this), options);
    }
    return channels() == other.channels()
        ? Optional.empty()
        : Optional.of(
            "it has " + channels() + " channels, but " + other.name() + " has " + other.channels());
  }

  /** Why some clips share no joint space, if they do not. */
  static Optional<String> misfit(List<Candidate> clips, ClipOptions options) {
    try {
      space(clips, options);
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }

  static JointSpace space(List<Candidate> clips, ClipOptions options) {
    return JointSpace.of(clips.stream().map(clip -> clip.body.orElseThrow()).toList(), options);
  }

  private int channels() {
    return item.curve().map(Curve::channels).orElseThrow();
  }

  private String noun() {
    return body.isPresent() ? "a motion capture" : "a curve";
  }
}
