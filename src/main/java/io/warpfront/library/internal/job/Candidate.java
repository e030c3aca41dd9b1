package io.warpfront.library.internal.job;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.NoteList;
import io.warpfront.library.Item;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JointSpace;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.SharedChannels;
import io.warpfront.recording.internal.marker.MarkerRig;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.List;
import java.util.Optional;

/**
 * An item that is usable by itself, before it is known which others it fits.
 *
 * @param body a clip's, or that of a trial's limbs if it is to be matched with clips
 * @param recording what is matched if there is no body; a curve is a table without a header
 */
public record Candidate(
    Item item, Optional<Body> body, Optional<Recording> recording, Notes notes) {
  /**
   * Throws an {@link InputException} if the options leave nothing of an item to match.
   *
   * @param asLimbs whether a trial that shows the limbs is taken as a clip
   */
  static Candidate of(Item item, Job job, boolean asLimbs) {
    ClipOptions options = job.clipOptions();
    NoteList notes = new NoteList();
    Optional<Vec3> up = job.recordingOptions().ups().stream().findFirst();
    Optional<Body> body =
        item.clip()
            .map(clip -> Body.of(clip, options))
            .or(
                () ->
                    item.recording()
                        .filter(trial -> asLimbs && MarkerRig.showsLimbs(trial))
                        .map(trial -> Body.of(MarkerRig.fit(trial, up, notes))));
    if (body.isPresent() && body.get().clip().frames() - body.get().firstFrame() < 2) {
      throw new InputException(item + ": at least 2 frames of motion are needed");
    }
    if (body.isEmpty() && options.autoLandmarks() > 0) {
      throw new InputException(item + ": a curve has no gait to take landmarks from");
    }
    if (job.recordingOptions().eventLandmarks()
        && item.recording().map(Recording::events).orElse(List.of()).isEmpty()) {
      throw new InputException(item + ": it has no events to take landmarks from");
    }
    Optional<Recording> recording =
        item.recording()
            .or(() -> item.curve().map(curve -> Recording.of(curve).withName(item.name())))
            .filter(it -> body.isEmpty());
    recording.ifPresent(alone -> SharedChannels.of(List.of(alone), job.recordingOptions()));
    return new Candidate(item, body, recording, notes.all());
  }

  String name() {
    return item.name();
  }

  /** Equal for items from one source: the same channels, or the same joints at the same rate. */
  Object kind() {
    if (body.isEmpty()) {
      return recording.orElseThrow().signals().stream()
          .filter(signal -> signal.name().isEmpty() || !SignalNames.isUnlabelled(signal.name()))
          .map(signal -> SignalNames.key(signal.name()))
          .sorted()
          .toList();
    }
    Clip clip = body.get().clip();
    return List.of(
        Math.round(clip.rate()),
        clip.skeleton().joints().stream().map(it -> it.name() + " " + it.parent()).toList());
  }

  /** Why this cannot be matched with another, if it cannot. */
  Optional<Note> misfit(Candidate other, Job job) {
    if (body.isPresent() != other.body.isPresent()) {
      return Optional.of(
          Note.of("it is " + noun() + ", but " + other.name() + " is " + other.noun()));
    }
    Optional<Note> misfit = misfit(List.of(other, this), job);
    if (misfit.isPresent() && isTable() && other.isTable() && channels() != other.channels()) {
      return Optional.of(
          Note.of(
              "it has "
                  + channels()
                  + " channels, but "
                  + other.name()
                  + " has "
                  + other.channels()));
    }
    return misfit;
  }

  /** Why some clips, or some recordings, have no space in common, if they do not. */
  static Optional<Note> misfit(List<Candidate> all, Job job) {
    try {
      if (all.get(0).body.isPresent()) {
        space(all, job.clipOptions());
      } else {
        SharedChannels.of(recordings(all), job.recordingOptions());
      }
      return Optional.empty();
    } catch (InputException refusal) {
      return Optional.of(refusal.note());
    }
  }

  static JointSpace space(List<Candidate> clips, ClipOptions options) {
    return JointSpace.of(clips.stream().map(clip -> clip.body.orElseThrow()).toList(), options);
  }

  static List<Recording> recordings(List<Candidate> all) {
    return all.stream().map(candidate -> candidate.recording.orElseThrow()).toList();
  }

  /** Whether this is a plain table or a curve. */
  boolean isTable() {
    return recording.filter(Recording::isTable).isPresent();
  }

  private int channels() {
    return recording.orElseThrow().columns();
  }

  private String noun() {
    return body.isPresent()
        ? "a motion capture"
        : isTable() ? "a curve" : "a trial that shows no limbs";
  }
}
