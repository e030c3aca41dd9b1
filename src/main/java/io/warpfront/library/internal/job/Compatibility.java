package io.warpfront.library.internal.job;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Cores;
import io.warpfront.library.internal.space.Member;
import io.warpfront.library.internal.space.Space;
import io.warpfront.motion.Clip;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Decides which items can be matched with each other, whatever order they come in. */
final class Compatibility {
  private Compatibility() {}

  /**
   * The item that most others fit: the first of the most common kind in the largest group. In a
   * tie, captures go before curves, which in a folder of captures are mostly earlier results.
   */
  static Member mostTypical(List<Member> candidates, Job job) {
    List<List<Member>> groups = new ArrayList<>();
    for (List<Member> rest = commonKindsFirst(candidates); !rest.isEmpty(); ) {
      List<Member> group = new ArrayList<>(rest.subList(0, 1));
      List<Member> others = rest.subList(1, rest.size());
      List<Optional<Note>> misfits = misfits(job, group.get(0), others);
      rest = new ArrayList<>();
      for (int k = 0; k < others.size(); k++) {
        (misfits.get(k).isEmpty() ? group : rest).add(others.get(k));
      }
      groups.add(group);
    }
    return groups.stream()
        .max(comparingInt(group -> 2 * group.size() + (group.get(0).item().isTable() ? 0 : 1)))
        .orElseThrow()
        .get(0);
  }

  /**
   * The reference, and then those of the others that fit it and each other. Leaves out the rest.
   */
  static List<Member> fitting(Job job, Member reference, List<Member> others) {
    List<Member> kept = new ArrayList<>(List.of(reference));
    List<Member> rest = others.stream().filter(other -> !other.equals(reference)).toList();
    List<Optional<Note>> misfits = misfits(job, reference, rest);
    for (int k = 0; k < rest.size(); k++) {
      Member other = rest.get(k);
      misfits
          .get(k)
          .ifPresentOrElse(reason -> job.leaveOut(other.name(), reason), () -> kept.add(other));
    }
    boolean agree = Space.misfit(kept, job.spaceOptions()).isEmpty();
    return agree ? kept : oneByOne(job, kept);
  }

  private static List<Optional<Note>> misfits(Job job, Member first, List<Member> others) {
    return Cores.map(others, other -> Space.misfit(List.of(first, other), job.spaceOptions()));
  }

  /**
   * Pairing is not transitive: a joint that the reference holds still may be missing in one clip
   * and turn in another. The more common kind then stays.
   */
  private static List<Member> oneByOne(Job job, List<Member> clips) {
    List<Member> kept = new ArrayList<>(clips.subList(0, 1));
    for (Member clip : commonKindsFirst(clips.subList(1, clips.size()))) {
      kept.add(clip);
      Optional<Note> misfit = Space.misfit(kept, job.spaceOptions());
      if (misfit.isPresent()) {
        kept.remove(kept.size() - 1);
        job.leaveOut(clip.name(), misfit.get());
      }
    }
    return kept;
  }

  private static List<Member> commonKindsFirst(List<Member> candidates) {
    return candidates.stream()
        .collect(groupingBy(Compatibility::source, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .sorted(comparingInt(kind -> -kind.size()))
        .flatMap(List::stream)
        .toList();
  }

  /** Equal for items from one source: the same channels, or the same joints at the same rate. */
  private static Object source(Member member) {
    if (!member.isSkeleton()) {
      return member.recording().signals().stream()
          .filter(signal -> signal.name().isEmpty() || !SignalNames.isUnlabelled(signal.name()))
          .map(signal -> SignalNames.key(signal.name()))
          .sorted()
          .toList();
    }
    Clip clip = member.body().clip();
    return List.of(
        Math.round(clip.rate()),
        clip.skeleton().joints().stream().map(it -> it.name() + " " + it.parent()).toList());
  }
}
