package io.warpfront.library.internal.job;

import io.warpfront.curve.InputException;
import io.warpfront.motion.ClipOptions;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.shape.Execution;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import io.warpfront.shape.internal.ElasticMatcher;
import io.warpfront.shape.internal.search.LongSearchWatch;
import io.warpfront.shape.internal.search.Searches;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One call of a library: what it runs on, and what it has to tell. For the calling thread. */
public final class Job {

  private final MatchOptions options;
  private final ClipOptions clipOptions;
  private final RecordingOptions recordingOptions;
  private final Consumer<String> listener;
  private final Searches searches;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, String> leftOut = new LinkedHashMap<>();

  public Job(
      Matcher matcher,
      MatchOptions options,
      ClipOptions clipOptions,
      RecordingOptions recordingOptions,
      Consumer<String> listener) {
    if (options.verify()) {
      throw new InputException("only single matches can be verified");
    }

    if (options.gaps()) {
      throw new InputException("only single matches can have gaps");
    }

    this.clipOptions = clipOptions;
    this.recordingOptions = recordingOptions;
    this.listener = listener;
    this.searches = new Searches(ElasticMatcher.behind(matcher).engine());
    this.options =
        options.withProgress(LongSearchWatch.of(options.progress(), searches, this::note));
  }

  public MatchOptions options() {
    return options;
  }

  public ClipOptions clipOptions() {
    return clipOptions;
  }

  public RecordingOptions recordingOptions() {
    return recordingOptions;
  }

  public Searches searches() {
    return searches;
  }

  public boolean hasLandmarks() {
    return !options.landmarks().isEmpty()
        || clipOptions.autoLandmarks() > 0
        || recordingOptions.eventLandmarks();
  }

  public void note(String note) {
    if (notes.add(note)) {
      listener.accept(note);
    }
  }

  public void leaveOut(String name, String reason) {
    String cause = reason.startsWith(name + ": ") ? reason.substring(name.length() + 2) : reason;
    leftOut.put(name, cause);
    note("left out " + name + ": " + cause);
  }

  /** The error for too few usable items, with the first reason for it. */
  public InputException tooFew(String need) {
    return new InputException(
        need
            + leftOut.entrySet().stream()
                .findFirst()
                .map(first -> ".\n" + first.getKey() + " was left out: " + first.getValue())
                .orElse(""));
  }

  public Map<String, String> leftOut() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(leftOut));
  }

  public List<String> notes() {
    searches.notes().forEach(this::note);
    return List.copyOf(notes);
  }

  public Optional<Execution> execution() {
    return searches.hasRun() ? Optional.of(searches.execution()) : Optional.empty();
  }
}
