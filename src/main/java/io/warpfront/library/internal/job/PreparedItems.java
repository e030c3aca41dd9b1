package io.warpfront.library.internal.job;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.Item;
import io.warpfront.library.internal.job.PreparedItem.Side;
import io.warpfront.library.internal.space.Member;
import io.warpfront.library.internal.space.Space;
import io.warpfront.recording.internal.SharedChannels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The items of a job that can be matched with each other, each prepared once, in the order given.
 * Whatever is wrong with a single item leaves that item out.
 *
 * @param reference the item that all others fit, and whose skeleton a mean takes
 */
public record PreparedItems(
    Member reference, Space space, List<PreparedItem> queries, List<PreparedItem> members) {

  private record Attempt<T>(Optional<T> value, Note refusal) {}

  /** The largest group of the items, to be matched among themselves. */
  public static PreparedItems of(Job job, List<Item> items) {
    if (job.options().rangeA().isPresent() || job.options().rangeB().isPresent()) {
      throw new InputException("ranges need a query; crop the items themselves instead");
    }
    List<Member> candidates = candidates(job, items, Space.needsLimbs(items, job.spaceOptions()));
    return assemble(job, mostTypical(job, candidates), List.of(), candidates, Side.BOTH);
  }

  /** The items that fit a query. A fault of the query's own is an error. */
  public static PreparedItems around(Job job, Item query, List<Item> items) {
    boolean asLimbs = query.clip().isPresent() || Space.needsLimbs(items, job.spaceOptions());
    Member reference = candidate(job, query, asLimbs);
    PreparedItems prepared =
        assemble(job, reference, List.of(reference), candidates(job, items, asLimbs), Side.B);
    if (prepared.queries.isEmpty()) {
      throw new InputException(
          Note.of(
              "cannot search for " + query + ": ",
              job.leftOut().getOrDefault(query.name(), Note.of())));
    }
    return prepared;
  }

  /** The largest group of the items, and the queries that fit it. */
  public static PreparedItems withQueries(Job job, List<Item> items, List<Item> queries) {
    boolean asLimbs =
        Space.needsLimbs(items, job.spaceOptions())
            || Space.needsLimbs(queries, job.spaceOptions());
    List<Member> candidates = candidates(job, items, asLimbs);
    Member reference = mostTypical(job, candidates);
    return assemble(job, reference, candidates(job, queries, asLimbs), candidates, Side.B);
  }

  private static Member mostTypical(Job job, List<Member> candidates) {
    if (candidates.isEmpty()) {
      throw job.tooFew(Note.of("there is no usable input"));
    }
    return Compatibility.mostTypical(candidates, job);
  }

  private static List<Member> candidates(Job job, List<Item> items, boolean asLimbs) {
    Set<String> names = new HashSet<>();
    for (Item item : items) {
      if (!names.add(item.name())) {
        throw new InputException("two items are called " + item + "; give each its own name");
      }
    }
    return each(job, items, Item::name, item -> candidate(job, item, asLimbs));
  }

  /** Throws an {@link InputException} if the options leave nothing of an item to match. */
  private static Member candidate(Job job, Item item, boolean asLimbs) {
    Member member = new Member(item, job.spaceOptions(), asLimbs, false);
    if (member.isSkeleton()) {
      member.body().frames(Optional.empty());
    } else if (asLimbs && job.clipOptions().autoLandmarks() > 0) {
      throw new InputException(item + ": a curve has no gait to take landmarks from");
    } else {
      SharedChannels.of(List.of(member.recording()), job.recordingOptions());
    }
    if (job.recordingOptions().eventLandmarks() && item.events().isEmpty()) {
      throw new InputException(Note.of(item + ": it has no events for ", Setting.EVENT_LANDMARKS));
    }
    return member;
  }

  private static PreparedItems assemble(
      Job job, Member reference, List<Member> queries, List<Member> items, Side side) {
    List<Member> fitting =
        Compatibility.fitting(
            job, reference, Stream.concat(items.stream(), queries.stream()).toList());
    Space space = Space.of(fitting, job.spaceOptions());
    job.acceptAll(space.notes());
    Set<Member> kept = new HashSet<>(fitting);
    List<PreparedItem> asking = prepare(job, queries, kept, space, Side.A);
    boolean nobodyAsks = asking.isEmpty() && !queries.isEmpty();
    List<PreparedItem> members = nobodyAsks ? List.of() : prepare(job, items, kept, space, side);
    if (members.isEmpty() && !nobodyAsks) {
      throw job.tooFew(Note.of("there is no usable input"));
    }
    return new PreparedItems(reference, space, asking, members);
  }

  private static List<PreparedItem> prepare(
      Job job, List<Member> all, Set<Member> kept, Space space, Side side) {
    List<PreparedItem> members =
        each(
            job,
            all.stream().filter(kept::contains).toList(),
            Member::name,
            candidate -> PreparedItem.of(job, candidate, space, side));
    String effect =
        job.options().ignoreScale()
            ? ", so it cannot be scaled, and is at distance 1 from all that does"
            : "";
    members.stream()
        .filter(PreparedItem::isStill)
        .forEach(member -> job.accept(member.name() + " never moves" + effect));
    return members;
  }

  /** Does some work for each input, on all cores, and leaves out those that it refuses. */
  private static <T, R> List<R> each(
      Job job, List<T> inputs, Function<T, String> name, Function<T, R> work) {
    List<Attempt<R>> attempts = Workers.map(inputs, input -> attempt(work, input), Progress.NONE);
    List<R> results = new ArrayList<>();
    for (int k = 0; k < inputs.size(); k++) {
      attempts.get(k).value().ifPresent(results::add);
      if (attempts.get(k).value().isEmpty()) {
        job.leaveOut(name.apply(inputs.get(k)), attempts.get(k).refusal());
      }
    }
    return results;
  }

  private static <T, R> Attempt<R> attempt(Function<T, R> work, T input) {
    try {
      return new Attempt<>(Optional.of(work.apply(input)), Note.of());
    } catch (InputException refusal) {
      return new Attempt<>(Optional.empty(), refusal.note());
    }
  }
}
