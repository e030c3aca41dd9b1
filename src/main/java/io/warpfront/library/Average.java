package io.warpfront.library;

import static java.util.Comparator.comparing;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.library.internal.space.Member;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Recording;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.Match;
import io.warpfront.shape.Mean;
import io.warpfront.shape.internal.KarcherMean;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The elastic (Karcher) mean of a library. */
public final class Average extends Result {
  private final Mean mean;
  private final Map<String, Match> matches;
  private final Item item;

  private Average(Job job, Mean mean, Map<String, Match> matches, Item item) {
    super(job);
    this.mean = mean;
    this.matches = Collections.unmodifiableMap(matches);
    this.item = item;
  }

  static Average of(Job job, PreparedItems prepared) {
    if (job.hasLandmarks()) {
      throw new InputException(
          Note.format(
              "a mean takes no landmarks, since they belong to one pair; drop %s",
              job.landmarkSetting()));
    }
    if (prepared.reference().isSkeleton()
        && job.options().closed()
        && !prepared.members().stream().allMatch(member -> member.source().isLoop())) {
      throw new InputException(
          Note.of(
              "clips matched as closed curves cannot be averaged unless all are loops; drop ",
              Setting.CLOSED));
    }

    Mean mean =
        KarcherMean.of(
            job.searches(),
            prepared.members().stream().map(PreparedItem::curve).toList(),
            prepared.reference().item().isTable()
                ? job.options()
                : job.options().withUsualEnds(EndMode.AUTO),
            job::leaveOut);
    Map<String, Note> leftOut = job.leftOut();
    List<PreparedItem> members =
        prepared.members().stream().filter(member -> !leftOut.containsKey(member.name())).toList();
    job.acceptAll(mean.notes());
    Map<String, Match> matches = new LinkedHashMap<>();
    for (int k = 0; k < members.size(); k++) {
      matches.put(members.get(k).name(), mean.matches().get(k));
    }
    List<Member> referenceFirst =
        members.stream()
            .map(PreparedItem::source)
            .sorted(comparing(member -> !member.equals(prepared.reference())))
            .toList();
    List<Warp> warps =
        referenceFirst.stream()
            .map(member -> Objects.requireNonNull(matches.get(member.name())).warp())
            .toList();
    Item item = prepared.space().mean(referenceFirst, warps, mean.curve());
    job.acceptAll(item.notes());
    return new Average(job, mean, matches, item);
  }

  /** The mean, of whatever kind: {@link #clip} or {@link #recording}. */
  public Item item() {
    return item;
  }

  /** Whether the items were taken whole, or cropped to the stretch that they share. */
  public EndMode ends() {
    return mean.ends();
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
    return item.clip();
  }

  /**
   * The mean of trials or tables, under the names and in the units of the first of the most common
   * kind. Trials keep their mean timing and their events. A sample is a gap if any input lacks it.
   */
  public Optional<Recording> recording() {
    return item.recording();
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
