package io.warpfront.library;

import static java.util.Comparator.comparing;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.motion.Clip;
import io.warpfront.motion.JointSpace;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.RecordingMixer;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.shape.Match;
import io.warpfront.shape.Mean;
import io.warpfront.shape.internal.KarcherMean;
import io.warpfront.shape.internal.math.Warps;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The elastic (Karcher) mean of a library. */
public final class Average extends Result {
  private final Mean mean;
  private final Map<String, Match> matches;
  private final Optional<Clip> clip;
  private final Optional<Recording> recording;

  private Average(
      Job job,
      Mean mean,
      Map<String, Match> matches,
      Optional<Clip> clip,
      Optional<Recording> recording) {
    super(job);
    this.mean = mean;
    this.matches = Collections.unmodifiableMap(matches);
    this.clip = clip;
    this.recording = recording;
  }

  static Average of(Job job, PreparedItems prepared) {
    if (job.hasLandmarks()) {
      throw new InputException("a mean takes no landmarks, since they belong to one pair");
    }
    if (prepared.space().isPresent() && job.options().closed()) {
      throw new InputException(
          Note.of("clips matched as closed curves cannot be averaged; drop ", Setting.CLOSED));
    }

    Mean mean =
        KarcherMean.of(
            job.searches(),
            prepared.members().stream().map(PreparedItem::curve).toList(),
            job.options(),
            job::leaveOut);
    Map<String, Note> leftOut = job.leftOut();
    List<PreparedItem> members =
        prepared.members().stream().filter(member -> !leftOut.containsKey(member.name())).toList();
    job.acceptAll(mean.notes());
    Map<String, Match> matches = new LinkedHashMap<>();
    for (int k = 0; k < members.size(); k++) {
      matches.put(members.get(k).name(), mean.matches().get(k));
    }
    Optional<Clip> clip = prepared.space().map(space -> clip(space, prepared, matches));
    clip.ifPresent(made -> job.acceptAll(made.notes()));
    Optional<Recording> recording =
        prepared.recordings().map(space -> recording(job, space, prepared, mean.curve(), matches));
    return new Average(job, mean, matches, clip, recording);
  }

  private static Recording recording(
      Job job,
      RecordingSpace space,
      PreparedItems prepared,
      Curve mean,
      Map<String, Match> matches) {
    List<RecordingMixer.Share> shares =
        referenceFirst(prepared, matches).stream()
            .map(
                member ->
                    new RecordingMixer.Share(
                        member.source().recording().orElseThrow(),
                        Objects.requireNonNull(matches.get(member.name())).warp(),
                        1.0 / matches.size()))
            .toList();
    if (!space.holdsTables()) {
      return RecordingMixer.mix(space, shares, job).withName("the mean");
    }
    Recording table = space.table(mean);
    double[] rows = IntStream.range(0, mean.samples()).asDoubleStream().toArray();
    for (RecordingMixer.Share share : shares) {
      table = space.withGapsOf(table, share.recording(), Warps.at(share.warp(), rows));
    }
    return (mean.rate().isPresent() ? table.withRate(mean.rate().getAsDouble()) : table)
        .withName("the mean");
  }

  private static List<PreparedItem> referenceFirst(
      PreparedItems prepared, Map<String, Match> matches) {
    return prepared.members().stream()
        .filter(member -> matches.containsKey(member.name()))
        .sorted(comparing(member -> !member.source().equals(prepared.reference())))
        .toList();
  }

  private static Clip clip(JointSpace space, PreparedItems prepared, Map<String, Match> matches) {
    List<PreparedItem> referenceFirst = referenceFirst(prepared, matches);
    return space.average(
        referenceFirst.stream().map(member -> member.source().body().orElseThrow()).toList(),
        referenceFirst.stream()
            .map(member -> Objects.requireNonNull(matches.get(member.name())).warp())
            .toList());
  }

  /** The mean as a curve; that of clips lies in their joint space. */
  public Curve curve() {
    return mean.curve();
  }

  /**
   * The mean of clips as a clip, in their mean timing and with planted feet. It has the skeleton,
   * rate, starting place and heading of the first clip with the most common skeleton and rate.
   */
  public Optional<Clip> clip() {
    return clip;
  }

  /**
   * The mean of trials or tables, under the names and in the units of the first of the most common
   * kind. Trials keep their mean timing and their events. A sample is a gap if any input lacks it.
   */
  public Optional<Recording> recording() {
    return recording;
  }

  /** Each item's match as B against {@link #curve()} as A, by name and in order. */
  public Map<String, Match> matches() {
    return matches;
  }

  /** The summed squared distance of the first guess, and after each iteration. */
  public List<Double> energies() {
    return mean.energies();
  }
}
