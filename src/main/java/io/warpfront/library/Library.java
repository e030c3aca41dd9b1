package io.warpfront.library;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.library.internal.pairs.AllPairs;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Named curves, clips or recordings, and the options under which they are compared. Immutable.
 *
 * <pre>{@code
 * Library library = Library.of(items).withMatchOptions(MatchOptions.defaults().withIgnoreScale(true));
 * try (Matcher matcher = Matcher.create()) {
 *   double distance = library.distances(matcher).get("walk", "run");
 *   Hit best = library.nearest(matcher, Item.of("query", clip), 5).hits().get(0);
 * }
 * }</pre>
 *
 * <p>Items that do not fit the others are {@linkplain Result#leftOut() left out}, and the rest are
 * finished. A search keeps those that fit the query; all else keeps the largest group that fit each
 * other. If too few remain, that is an {@link InputException}.
 *
 * <p>Every distance is that of a single match: of the grid warp, without landmark terms, and with
 * the cost of what free ends leave out. The query is A, and among the library's own items the
 * earlier one is.
 */
public final class Library {
  private final List<Item> items;
  private final MatchOptions matchOptions;
  private final ClipOptions clipOptions;
  private final RecordingOptions recordingOptions;
  private final NoteSink listener;

  private Library(
      List<Item> items,
      MatchOptions matchOptions,
      ClipOptions clipOptions,
      RecordingOptions recordingOptions,
      NoteSink listener) {
    this.items = items;
    this.matchOptions = Objects.requireNonNull(matchOptions);
    this.clipOptions = Objects.requireNonNull(clipOptions);
    this.recordingOptions = Objects.requireNonNull(recordingOptions);
    this.listener = Objects.requireNonNull(listener);
  }

  /** The library of these items, whose names must differ, with the default options. */
  public static Library of(List<Item> items) {
    return new Library(
        distinct(items),
        MatchOptions.defaults(),
        ClipOptions.defaults(),
        RecordingOptions.defaults(),
        note -> {});
  }

  /**
   * Sets how pairs are matched. The progress hears of a whole job. Range A crops a query, and range
   * B each item that it is compared with; a job without a query takes no ranges.
   */
  public Library withMatchOptions(MatchOptions options) {
    return new Library(items, options, clipOptions, recordingOptions, listener);
  }

  /** Sets how clips become curves. */
  public Library withClipOptions(ClipOptions options) {
    return new Library(items, matchOptions, options, recordingOptions, listener);
  }

  /** Sets how marker trials and tables become curves. */
  public Library withRecordingOptions(RecordingOptions options) {
    return new Library(items, matchOptions, clipOptions, options, listener);
  }

  /** Sets who hears each of a result's notes as it arises, rather than after a long job. */
  public Library withNotes(Consumer<String> listener) {
    return new Library(items, matchOptions, clipOptions, recordingOptions, NoteSink.of(listener));
  }

  /** The items, in order. */
  public List<Item> items() {
    return items;
  }

  /** How pairs are matched. */
  public MatchOptions matchOptions() {
    return matchOptions;
  }

  /** How clips become curves. */
  public ClipOptions clipOptions() {
    return clipOptions;
  }

  /** How recordings become curves. */
  public RecordingOptions recordingOptions() {
    return recordingOptions;
  }

  /** Who hears each note as it arises. */
  public NoteSink listener() {
    return listener;
  }

  /** Measures all pairs. */
  public DistanceMatrix distances(Matcher matcher) {
    return distances(job(matcher), AllPairs::measure);
  }

  /**
   * Measures all pairs, and keeps what is done in a journal, from which the same call goes on after
   * an interruption or a crash. A journal of other items, options or tag is started anew. Delete
   * the file once the result is safe.
   *
   * @param tag anything else that must be the same to go on, such as the engine's options
   */
  public DistanceMatrix distances(Matcher matcher, Path journal, String tag) {
    return distances(job(matcher), pairs -> pairs.measure(journal, tag));
  }

  private DistanceMatrix distances(Job job, Function<AllPairs, double[]> measure) {
    List<PreparedItem> members = PreparedItems.of(job, items).members();
    return new DistanceMatrix(job, members, measure.apply(new AllPairs(job, members)));
  }

  /** Finds the {@code top} items that are nearest to the query, each taken whole. */
  public Hits nearest(Matcher matcher, Item query, int top) {
    Job job = job(matcher);
    return Hits.nearest(job, searched(job, query, top), top);
  }

  /**
   * Finds the {@code top} stretches of the items that are most like the query. Each is the best of
   * those that share no frame with a better one. The options must ask for no closed curves,
   * rotation, band or landmarks.
   */
  public Hits inside(Matcher matcher, Item query, int top) {
    Job job = job(matcher);
    InsideSearch.checkOptions(job);
    return new InsideSearch(job, searched(job, query, top)).best(top);
  }

  /**
   * Labels other items by their nearest neighbours in this library.
   *
   * @param labels the label of each of this library's items, by name
   */
  public Classification classify(
      Matcher matcher, Map<String, String> labels, List<Item> queries, ClassifyOptions options) {
    Job job = job(matcher);
    Classifier classifier = new Classifier(job, items, labels, options);
    return classifier.classify(PreparedItems.withQueries(job, items, distinct(queries)));
  }

  /**
   * Labels each item by its nearest neighbours among the others, to see how often that is right.
   *
   * @param labels the label of each item, by name
   */
  public Classification leaveOneOut(
      Matcher matcher, Map<String, String> labels, ClassifyOptions options) {
    Job job = job(matcher);
    Classifier classifier = new Classifier(job, items, labels, options);
    return classifier.leaveOneOut(distances(job, AllPairs::measure));
  }

  /**
   * Finds the elastic (Karcher) mean. The options must have no landmarks. With free ends it is the
   * mean of the stretch that all items share.
   */
  public Average mean(Matcher matcher) {
    Job job = job(matcher);
    return Average.of(job, PreparedItems.of(job, items));
  }

  private Job job(Matcher matcher) {
    return new Job(matcher, matchOptions, clipOptions, recordingOptions, listener);
  }

  private PreparedItems searched(Job job, Item query, int top) {
    if (top < 1) {
      throw new InputException("the number of hits must be 1 or more, but is " + top);
    }
    return PreparedItems.around(job, query, items);
  }

  private static List<Item> distinct(List<Item> items) {
    Set<String> names = new HashSet<>();
    for (Item item : items) {
      if (!names.add(item.name())) {
        throw new InputException("two items are called " + item + "; give each its own name");
      }
    }
    return List.copyOf(items);
  }
}
