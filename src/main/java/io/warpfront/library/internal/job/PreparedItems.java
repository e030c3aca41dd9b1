package io.warpfront.library.internal.job;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.engine.Progress;
import io.warpfront.engine.internal.Workers;
import io.warpfront.library.Item;
import io.warpfront.library.internal.job.PreparedItem.Side;
import io.warpfront.motion.Body;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.JointSpace;
import io.warpfront.recording.internal.RecordingSpace;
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
 * @param space the clips' joint space; empty for curves and recordings
 * @param recordings the space of curves and recordings; empty for clips
 */
public record PreparedItems(
    Candidate reference,
    Optional<JointSpace> space,
    Optional<RecordingSpace> recordings,
    List<PreparedItem> queries,
    List<PreparedItem> members) {
  /** Up to this many T-poses are noted one by one. */
  private static final int NOTED_POSES = 3;

  private record Attempt<T>(Optional<T> value, Note refusal) {}

  /** The largest group of the items, to be matched among themselves. */
  public static PreparedItems of(Job job, List<Item> items) {
    if (job.options().rangeA().isPresent() || job.options().rangeB().isPresent()) {
      throw new InputException("ranges need a query; crop the items themselves instead");
    }
    List<Candidate> candidates = candidates(job, items, needLimbs(job, items));
    return assemble(job, mostTypical(job, candidates), List.of(), candidates, Side.BOTH);
  }

  /** The items that fit a query. A fault of the query's own is an error. */
  public static PreparedItems around(Job job, Item query, List<Item> items) {
    boolean asLimbs = query.clip().isPresent() || needLimbs(job, items);
    Candidate reference = Candidate.of(query, job, asLimbs);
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
    boolean asLimbs = needLimbs(job, items) || needLimbs(job, queries);
    List<Candidate> candidates = candidates(job, items, asLimbs);
    Candidate reference = mostTypical(job, candidates);
    return assemble(job, reference, candidates(job, queries, asLimbs), candidates, Side.B);
  }

  private static Candidate mostTypical(Job job, List<Candidate> candidates) {
    if (candidates.isEmpty()) {
      throw job.tooFew(Note.of("there is no usable input"));
    }
    return Compatibility.mostTypical(candidates, job);
  }

  /** Trials are matched by their limbs among clips, or on request. */
  private static boolean needLimbs(Job job, List<Item> items) {
    return job.clipOptions().coordinates() == ClipOptions.Coordinates.LIMBS
        || items.stream().anyMatch(item -> item.clip().isPresent());
  }

  private static List<Candidate> candidates(Job job, List<Item> items, boolean asLimbs) {
    return each(job, items, Item::name, item -> Candidate.of(item, job, asLimbs));
  }

  private static PreparedItems assemble(
      Job job, Candidate reference, List<Candidate> queries, List<Candidate> items, Side side) {
    List<Candidate> fitting =
        Compatibility.fitting(
            job, reference, Stream.concat(items.stream(), queries.stream()).toList());
    Optional<JointSpace> space =
        reference.body().map(body -> Candidate.space(fitting, job.clipOptions()));
    noteRepairs(job, fitting.stream().flatMap(it -> it.body().stream()).toList());
    space.ifPresent(joints -> job.acceptAll(joints.notes()));
    fitting.forEach(candidate -> job.acceptAll(candidate.notes()));
    Optional<RecordingSpace> recordings =
        reference
            .recording()
            .map(
                first ->
                    RecordingSpace.of(
                        Candidate.recordings(fitting), job.recordingOptions(), job.options()));
    recordings.ifPresent(shared -> job.acceptAll(shared.notes()));
    PreparedItems spaces = new PreparedItems(reference, space, recordings, List.of(), List.of());
    Set<Candidate> kept = new HashSet<>(fitting);
    List<PreparedItem> asking = prepare(job, queries, kept, spaces, Side.A);
    boolean nobodyAsks = asking.isEmpty() && !queries.isEmpty();
    List<PreparedItem> members = nobodyAsks ? List.of() : prepare(job, items, kept, spaces, side);
    if (members.isEmpty() && !nobodyAsks) {
      throw job.tooFew(Note.of("there is no usable input"));
    }
    return new PreparedItems(reference, space, recordings, asking, members);
  }

  private static List<PreparedItem> prepare(
      Job job, List<Candidate> all, Set<Candidate> kept, PreparedItems spaces, Side side) {
    List<PreparedItem> members =
        each(
            job,
            all.stream().filter(kept::contains).toList(),
            Candidate::name,
            candidate -> PreparedItem.of(job, candidate, spaces, side));
    String effect =
        job.options().ignoreScale()
            ? ", so it cannot be scaled, and is at distance 1 from all that does"
            : "";
    members.stream()
        .filter(member -> member.curve().srv().length() == 0)
        .forEach(member -> job.accept(member.name() + " never moves" + effect));
    return members;
  }

  /** Whole collections start each clip with a T-pose, and a note for each would hide the others. */
  private static void noteRepairs(Job job, List<Body> bodies) {
    long posed = bodies.stream().filter(body -> body.firstFrame() > 0).count();
    boolean folded = posed > NOTED_POSES;
    if (folded) {
      job.accept(posed + " clips start with a lone T-pose, which is left out");
    }
    for (Body body : bodies) {
      job.acceptAll(folded ? body.repairs().and(body.guesses()) : body.notes());
    }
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
