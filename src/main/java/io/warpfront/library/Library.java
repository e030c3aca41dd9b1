package io.warpfront.library;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.library.internal.job.PreparedItems;
import io.warpfront.library.internal.pairs.AllPairs;
import io.warpfront.library.internal.space.BlendEnds;
import io.warpfront.library.internal.space.Space;
import io.warpfront.library.internal.space.SpaceOptions;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.Join;
import io.warpfront.motion.JoinOptions;
import io.warpfront.motion.Loop;
import io.warpfront.motion.LoopOptions;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Clips, marker trials or tables, and the options under which they are compared. Immutable.
 *
 * <pre>{@code
 * Library library = Library.of(items).withMatchOptions(MatchOptions.defaults().withIgnoreScale(true));
 * try (Matcher matcher = Matcher.create()) {
 *   double distance = library.distances(matcher).get("walk", "run");
 *   Hit best = library.nearest(matcher, Item.of("query", clip), 5).hits().get(0);
 * }
 * }</pre>
 *
 * <p>A match, a join and a loop need every item. Elsewhere, items that do not fit the others are
 * {@linkplain Result#leftOut() left out}, and the rest are finished. A search keeps those that fit
 * the query; all else keeps the largest group that fit each other. If too few remain, that is an
 * {@link InputException}.
 *
 * <p>Every distance is that of a single match: of the grid warp, without landmark terms, and with
 * the cost of what free ends leave out. The query is A, and among the library's own items the
 * earlier one is.
 */
public final class Library {
  private final List<Item> items;
  private final SpaceOptions options;
  private final NoteSink listener;

  private Library(List<Item> items, SpaceOptions options, NoteSink listener) {
    this.items = items;
    this.options = options;
    this.listener = listener;
  }

  /**
   * The library of these items, with the default options. Results that go by name need different
   * names.
   */
  public static Library of(List<Item> items) {
    SpaceOptions defaults =
        new SpaceOptions(
            MatchOptions.defaults(), ClipOptions.defaults(), RecordingOptions.defaults());
    return new Library(List.copyOf(items), defaults, NoteSink.NONE);
  }

  /** Other items under the same options. */
  public Library withItems(List<Item> others) {
    return new Library(List.copyOf(others), options, listener);
  }

  /**
   * Sets how pairs are matched. The progress hears of a whole job. Range A crops a query, and range
   * B each item that it is compared with; a job without a query takes no ranges.
   */
  public Library withMatchOptions(MatchOptions options) {
    return new Library(items, this.options.with(options), listener);
  }

  /** Sets how clips become curves. */
  public Library withClipOptions(ClipOptions options) {
    return new Library(
        items, new SpaceOptions(matchOptions(), options, recordingOptions()), listener);
  }

  /** Sets how marker trials and tables become curves. */
  public Library withRecordingOptions(RecordingOptions options) {
    return new Library(items, new SpaceOptions(matchOptions(), clipOptions(), options), listener);
  }

  /** Sets who hears each of a result's notes as it arises, rather than after a long job. */
  public Library withNotes(Consumer<String> listener) {
    return new Library(items, options, NoteSink.of(listener));
  }

  /** The items, in order. */
  public List<Item> items() {
    return items;
  }

  /** How pairs are matched. */
  public MatchOptions matchOptions() {
    return options.match();
  }

  /** How clips become curves. */
  public ClipOptions clipOptions() {
    return options.clips();
  }

  /** How recordings become curves. */
  public RecordingOptions recordingOptions() {
    return options.recordings();
  }

  /** Who hears each note as it arises. */
  public NoteSink listener() {
    return listener;
  }

  /**
   * Lines the first item up with each of the others, to align or blend them. None is left out: one
   * that does not fit is an error.
   */
  public ItemMatch match(Matcher matcher) {
    return match(matcher, Optional.empty());
  }

  /**
   * The same for blends with these options, which are checked before the long work starts. Unless
   * ends were chosen, those of clips and trials are {@link EndMode#AUTO}.
   */
  public ItemMatch matchToBlend(Matcher matcher, BlendOptions blend) {
    return match(matcher, Optional.of(blend));
  }

  private ItemMatch match(Matcher matcher, Optional<BlendOptions> blend) {
    Weights.checkOptions(items.size(), matchOptions());
    ItemMatch match =
        blend
            .map(it -> BlendEnds.match(items, options, it, matcher))
            .orElseGet(() -> Space.ofAll(items, options).match(matcher));
    listener.acceptAll(match.notes());
    return match;
  }

  /** Plays two or more clips, or marker trials, one after another. See {@link Join}. */
  public ItemJoin join(Matcher matcher, JoinOptions join) {
    if (items.size() < 2) {
      throw new InputException("a join needs at least two inputs");
    }
    ItemJoin joined = Space.ofAll(items, options).join(matcher, join);
    listener.acceptAll(joined.item().notes());
    return joined;
  }

  /** Makes a seamless cycle of a library's only clip or marker trial. See {@link Loop}. */
  public ItemLoop loop(LoopOptions loop) {
    if (items.size() != 1) {
      throw new InputException("a loop is made of one input, not of " + items.size());
    }
    ItemLoop looped = Space.ofAll(items, options).loop(loop);
    listener.acceptAll(looped.item().notes());
    return looped;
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
    return nearest(matcher, query, top, Double.POSITIVE_INFINITY);
  }

  /**
   * The same among the items whose {@linkplain Hit#score score} is at most {@code maxScore}. For
   * all of those, give {@link Integer#MAX_VALUE} as {@code top}.
   */
  public Hits nearest(Matcher matcher, Item query, int top, double maxScore) {
    Job job = job(matcher);
    return Hits.nearest(job, searched(job, query, top, maxScore), top, maxScore);
  }

  /**
   * Finds the {@code top} stretches of the items that are most like the query. Each is the best of
   * those that share no frame with a better one. The options must ask for no closed curves,
   * rotation, band, fast search or landmarks.
   */
  public Hits inside(Matcher matcher, Item query, int top) {
    return inside(matcher, query, top, Double.POSITIVE_INFINITY);
  }

  /** The same among the stretches whose score is at most {@code maxScore}. */
  public Hits inside(Matcher matcher, Item query, int top, double maxScore) {
    Job job = job(matcher);
    InsideSearch.checkOptions(job);
    return new InsideSearch(job, searched(job, query, top, maxScore)).best(top, maxScore);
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
    return classifier.classify(PreparedItems.withQueries(job, items, queries));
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
    List<PreparedItem> members = PreparedItems.of(job, items).members();
    return classifier.leaveOneOut(
        members, new DistanceMatrix(job, members, new AllPairs(job, members).measure()));
  }

  /**
   * Finds the elastic (Karcher) mean. The options must have no landmarks. With free ends it is the
   * mean of the stretch that all items share. Unless ends were chosen, those of clips and trials
   * are {@link EndMode#AUTO}.
   */
  public Average mean(Matcher matcher) {
    Job job = new Job(matcher, options.closedForLoops(items), listener);
    return Average.of(job, PreparedItems.of(job, items));
  }

  private Job job(Matcher matcher) {
    if (matchOptions().ends() == EndMode.AUTO) {
      throw new InputException(
          Note.of(
              Setting.ENDS.with(EndMode.AUTO),
              " would measure some pairs in one way and some in another; choose pinned or free"));
    }
    return new Job(matcher, options, listener);
  }

  private PreparedItems searched(Job job, Item query, int top, double maxScore) {
    if (!(maxScore >= 0)) {
      throw new InputException("the greatest score must be 0 or more, but is " + maxScore);
    }
    if (top < 1) {
      throw new InputException("the number of hits must be 1 or more, but is " + top);
    }
    return PreparedItems.around(job, query, items);
  }
}
