package io.warpfront.library.internal.job;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.warpfront.curve.Note;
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
  static Candidate mostTypical(List<Candidate> candidates, Job job) {
    List<List<Candidate>> groups = new ArrayList<>();
    for (Candidate candidate : commonKindsFirst(candidates)) {
      groups.stream()
          .filter(group -> candidate.misfit(group.get(0), job).isEmpty())
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(candidate), () -> groups.add(new ArrayList<>(List.of(candidate))));
    }
    return groups.stream()
        .max(comparingInt(group -> 2 * group.size() + (group.get(0).isTable() ? 0 : 1)))
        .orElseThrow()
        .get(0);
  }

  /**
   * The reference, and then those of the others that fit it and each other. Leaves out the rest.
   */
  static List<Candidate> fitting(Job job, Candidate reference, List<Candidate> others) {
    List<Candidate> kept = new ArrayList<>(List.of(reference));
    for (Candidate other : others) {
      if (!other.equals(reference)) {
        other
            .misfit(reference, job)
            .ifPresentOrElse(reason -> job.leaveOut(other.name(), reason), () -> kept.add(other));
      }
    }
    boolean agree = Candidate.misfit(kept, job).isEmpty();
    return agree ? kept : oneByOne(job, kept);
  }

  /**
   * Pairing is not transitive: a joint that the reference holds still may be missing in one clip
   * and turn in another. The more common kind then stays.
   */
  private static List<Candidate> oneByOne(Job job, List<Candidate> clips) {
    List<Candidate> kept = new ArrayList<>(clips.subList(0, 1));
    for (Candidate clip : commonKindsFirst(clips.subList(1, clips.size()))) {
      kept.add(clip);
      Optional<Note> misfit = Candidate.misfit(kept, job);
      if (misfit.isPresent()) {
        kept.remove(kept.size() - 1);
        job.leaveOut(clip.name(), misfit.get());
      }
    }
    return kept;
  }

  private static List<Candidate> commonKindsFirst(List<Candidate> candidates) {
    return candidates.stream()
        .collect(groupingBy(Candidate::kind, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .sorted(comparingInt(kind -> -kind.size()))
        .flatMap(List::stream)
        .toList();
  }
}
