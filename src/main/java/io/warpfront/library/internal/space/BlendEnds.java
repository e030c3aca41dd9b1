package io.warpfront.library.internal.space;

import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Lazy;
import io.warpfront.curve.internal.Setting;
import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.engine.Progress;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendSpace;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A match for blends whose ends were chosen automatically, and came out free. Blends cover the
 * shared stretch, but one that is a single input alone is all of that input.
 */
public final class BlendEnds implements ItemMatch {
  private final ItemMatch shared;
  private final Supplier<ItemMatch> whole;

  private BlendEnds(ItemMatch shared, SpaceOptions options) {
    this.shared = shared;
    // The warp has no part in such a blend, so the cheapest one will do.
    MatchOptions any =
        options
            .match()
            .withEnds(EndMode.PINNED)
            .withLandmarks(List.of())
            .withBand(2)
            .withRefine(false)
            .withProgress(Progress.NONE);
    SpaceOptions plain =
        new SpaceOptions(
            any,
            options.clips().withAutoLandmarks(0),
            options.recordings().withEventLandmarks(false));
    this.whole =
        Lazy.of(
            () -> {
              try (Matcher matcher =
                  Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
                return Space.ofAll(items(), plain).match(matcher);
              }
            });
  }

  /** Matches items for blends with some options, which are checked first. */
  public static ItemMatch match(
      List<Item> items, SpaceOptions asked, BlendOptions blend, Matcher matcher) {
    boolean usesWarp =
        blend.scheme() == BlendOptions.Scheme.WARPED && !items.stream().allMatch(Item::isTable);
    SpaceOptions options =
        asked.with(asked.match().withUsualEnds(usesWarp ? EndMode.AUTO : EndMode.PINNED));
    SpaceOptions pinned = asked.with(asked.match().withEnds(EndMode.PINNED));
    boolean automatic = options.match().ends() == EndMode.AUTO;
    Space space =
        Space.ofAll(
            items, automatic && items.size() == 2 && blend.weight() % 1 == 0 ? pinned : options);
    space.check(blend);
    ItemMatch match = space.match(matcher);
    if (!automatic
        || match.matches().stream().allMatch(one -> one.options().ends() == EndMode.PINNED)) {
      return match;
    }
    return sharedByAll(match.matches())
        ? new BlendEnds(match, options)
        : Space.ofAll(items, pinned).match(matcher);
  }

  /** Whether the stretches of A that the other inputs share have half of the shortest in common. */
  private static boolean sharedByAll(List<Match> matches) {
    int from = matches.stream().mapToInt(one -> one.rangeA().from()).max().orElseThrow();
    int to = matches.stream().mapToInt(one -> one.rangeA().to()).min().orElseThrow();
    return matches.stream()
        .anyMatch(one -> 2 * (to - from) >= one.rangeA().to() - one.rangeA().from());
  }

  @Override
  public Item blend(BlendOptions options, double... weights) {
    boolean alone =
        weights.length == 0
            ? options.weight() % 1 == 0
            : Arrays.stream(weights).filter(weight -> weight > 0).count() == 1;
    return (alone ? whole.get() : shared).blend(options, weights);
  }

  @Override
  public List<Item> items() {
    return shared.items();
  }

  @Override
  public List<Match> matches() {
    return shared.matches();
  }

  @Override
  public Item aligned() {
    return shared.aligned();
  }

  @Override
  public Optional<Geodesic> path(BlendOptions options) {
    return shared.path(options);
  }

  @Override
  public Optional<BlendSpace> clips() {
    return shared.clips();
  }

  @Override
  public Optional<RecordingMatch> recordings() {
    return shared.recordings();
  }

  @Override
  public Notes notes() {
    return shared
        .notes()
        .and(
            Notes.of(
                Note.of(
                    "the inputs do not start and stop together, so the blend covers the stretch that they share; ",
                    Setting.ENDS.with(EndMode.PINNED),
                    " would take in all their frames")));
  }
}
