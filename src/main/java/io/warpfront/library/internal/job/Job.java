package io.warpfront.library.internal.job;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Setting;
import io.warpfront.library.internal.space.SpaceOptions;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One call of a library: what it runs on, and what it has to tell. For the calling thread. */
public final class Job implements NoteSink {

  private final SpaceOptions options;
  private final NoteSink listener;
  private final Searches searches;
  private final Set<Note> notes = new LinkedHashSet<>();
  private final Map<String, Note> leftOut = new LinkedHashMap<>();

  public Job(Matcher matcher, SpaceOptions asked, NoteSink listener) {
    MatchOptions options = asked.match();
    if (options.verify()) {
      throw new InputException("only single matches can be verified");
    }

    if (options.gaps()) {
      throw new InputException("only single matches can have gaps");
    }

    this.listener = listener;
    this.searches = new Searches(ElasticMatcher.behind(matcher).engine());
    this.options =
        asked.with(options.withProgress(LongSearchWatch.of(options.progress(), searches, this)));
  }

  public MatchOptions options() {
    return options.match();
  }

  public SpaceOptions spaceOptions() {
    return options;
  }

  public ClipOptions clipOptions() {
    return options.clips();
  }

  public RecordingOptions recordingOptions() {
    return options.recordings();
  }

  public Searches searches() {
    return searches;
  }

  /** The setting that gave the landmarks. */
  public Setting landmarkSetting() {
    return clipOptions().autoLandmarks() > 0
        ? Setting.AUTO_LANDMARKS
        : recordingOptions().eventLandmarks() ? Setting.EVENT_LANDMARKS : Setting.LANDMARK;
  }

  public boolean hasLandmarks() {
    return !options().landmarks().isEmpty()
        || clipOptions().autoLandmarks() > 0
        || recordingOptions().eventLandmarks();
  }

  @Override
  public void accept(Note note) {
    if (notes.add(note)) {
      listener.accept(note);
    }
  }

  /** Records that an input takes no part. The reason is words or a note. */
  public void leaveOut(String name, Object reason) {
    Note cause = Note.of(reason).without(name + ": ");
    leftOut.put(name, cause);
    accept(Note.of("left out " + name + ": ", cause));
  }

  /** The error for too few usable items, with the first reason for it. */
  public InputException tooFew(Note need) {
    return new InputException(
        leftOut.entrySet().stream()
            .findFirst()
            .map(
                first ->
                    Note.of(need, ".\n" + first.getKey() + " was left out: ", first.getValue()))
            .orElse(need));
  }

  public Map<String, Note> leftOut() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(leftOut));
  }

  public Notes notes() {
    acceptAll(searches.notes());
    return Notes.of(notes);
  }

  public Optional<Execution> execution() {
    return searches.hasRun() ? Optional.of(searches.execution()) : Optional.empty();
  }

  /** The reasons as plain messages. */
  public static Map<String, String> messages(Map<String, Note> reasons) {
    Map<String, String> messages = new LinkedHashMap<>();
    reasons.forEach((name, reason) -> messages.put(name, reason.toString()));
    return Collections.unmodifiableMap(messages);
  }
}
