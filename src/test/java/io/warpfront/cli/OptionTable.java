package io.warpfront.cli;

import io.warpfront.cli.OptionTrials.Kind;
import java.util.List;
import java.util.Set;

/**
 * A sample of every option. In its words, {@code IN/} is the folder of the samples' inputs, {@code
 * OUT/} that of the results, and {@code EXT} an extension that suits the inputs.
 */
final class OptionTable {
  /**
   * @param words the option with a value that is not the default
   * @param needs other options without which it has no meaning
   * @param idle if it is not empty, a pattern of "command kind" for which the result rightly stays
   *     the same
   */
  record Sample(String words, String needs, String idle) {
    Sample needing(String others) {
      return new Sample(words, needs + " " + others, idle);
    }

    /** Other options for one kind of input only. */
    Sample needing(Kind kind, String others) {
      return needing("<" + kind + " " + others + ">");
    }

    String needs(Kind kind) {
      return needs.replaceAll("<" + kind + " (.*?)>", "$1").replaceAll("<.*?>", "");
    }

    Sample idleIn(String pattern) {
      return new Sample(words, needs, pattern);
    }

    String name() {
      return words.split(" ", -1)[0];
    }
  }

  /**
   * Options that say how or where the work is done and shown, and never what its result is. Their
   * own tests hold them.
   */
  static final Set<String> NOT_OF_RESULTS =
      Set.of(
          "--force",
          "--quiet",
          "--threads",
          "--debug",
          "--help",
          "--json",
          "--output",
          "--engine",
          "--device",
          "--profile");

  private static final String MEASURING = "(distances|search|classify) .*";
  private static final String BY_LIMBS = "--joint-space limbs";
  private static final String WRITING = "--aligned OUT/aligned.EXT";
  private static final String LANDMARK = "--landmark 40:12";
  private static final String OFFSET_NEIGHBOURS = "--labels IN/offset-labels.csv";

  static final List<Sample> SAMPLES =
      List.of(
          // Landmarks
          of(LANDMARK),
          of("--landmarks IN/landmarks.csv"),
          of("--auto-landmarks 1"),
          of("--event-landmarks").needing("--events IN/events.csv"),
          of("--lambda 0").needing(LANDMARK),
          of("--symmetric").needing("--landmarks IN/ladder.csv"),
          of("--within 0.5").needing(LANDMARK + " --lambda 1e-9"),
          of("--landmark-space curve").needing(LANDMARK),
          // Matching. A blend or a mean may choose either ends, so each is held against the other.
          of("--ends free").needing("--ends pinned " + OFFSET_NEIGHBOURS),
          of("--ends pinned").needing("--ends free " + OFFSET_NEIGHBOURS),
          // A mean takes only the shared frames from its matches, so the cost must drop an input.
          of("--skip-cost 0.2").needing("--ends free").idleIn("mean .*"),
          of("--skip-cost 0.0001").needing("--ends free"),
          of("--max-slope 1"),
          of("--band 1"),
          // The fast search finds the optimum of inputs as short as these.
          of("--search fast").idleIn("(?!match|blend).*"),
          of("--smooth 100").needing("--fps 60"),
          of("--bend 3"),
          of("--closed"),
          of("--ignore-rotation"),
          // These two ask for what some commands do anyway.
          of("--ignore-scale").idleIn("classify .*"),
          of("--no-refine").idleIn(MEASURING + "|mean table"),
          of("--descent psi"),
          of("--uniform-start"),
          // Clips, markers and tables
          of("--joints *Leg"),
          of("--joint-space limbs"),
          // A loop has the same best cycle in any coordinates.
          of("--joint-space euler").idleIn("loop clip"),
          of("--up x").needing(Kind.CLIP, BY_LIMBS),
          of("--knees LeftFoot,RightFoot").needing(Kind.CLIP, BY_LIMBS),
          of("--map IN/map.csv").needing(Kind.CLIP, BY_LIMBS),
          of("--channels LASI,y"),
          of("--unwrap"),
          // Input
          of("--fps 33").needing(Kind.TABLE, "--smooth 100").idleIn("convert table"),
          of("--fps-a 33").needing(Kind.TABLE, "--fps 60"),
          of("--fps-b 33").needing(Kind.TABLE, "--fps 60"),
          of("--skeleton examples/walk.bvh"),
          of("--skeleton-a examples/walk.bvh"),
          of("--skeleton-b examples/walk.bvh"),
          of("--animation 0"),
          of("--animation-a 0"),
          of("--animation-b 0"),
          of("--events IN/events.csv"),
          of("--events-a IN/events.csv"),
          of("--events-b IN/events.csv"),
          of("--range-a 10:60"),
          of("--range-b 10:60"),
          of("--range 10:60"),
          of("--recursive"),
          // Written clips
          of("--out-fps 24").needing(WRITING),
          of("--root in-place").needing(WRITING),
          of("--origin").needing(WRITING),
          of("--mirror").needing(WRITING),
          // Single commands
          of("--report OUT/page.html"),
          of("--aligned OUT/aligned.EXT"),
          of("--carry-events OUT/events.csv"),
          of("--gaps"),
          of("--gap-cost 0.01").needing("--gaps --fps 60"),
          of("--verify"),
          of("--weight 0.2"),
          of("--weights 3,1"),
          of("--steps 2"),
          of("--scheme unwarped"),
          of("--scheme linear"),
          of("--no-cleanup"),
          // The jumps of a wrapped angle are corners that a blend keeps anyway.
          of("--all-corners").needing(Kind.TABLE, "--unwrap"),
          of("--overlap 0.1"),
          of("--repeat 2"),
          of("--start knee"),
          of("--keep-animations"),
          of("--top 1"),
          of("--max-score 0.001"),
          of("--inside"),
          of("--labels IN/other-labels.csv"),
          of("--neighbours 3"),
          of("--group ^[ab]"),
          of("--keep-scale"),
          of("--cycles"),
          of("--event one").needing("--events IN/events.csv"),
          of("--points 11"),
          of("--modes 1"),
          of("--rows"),
          of("--columns"),
          of("--label-column 1"),
          of("--paired"),
          of("--carry y"),
          of("--positions"));

  private OptionTable() {}

  private static Sample of(String words) {
    return new Sample(words, "", "");
  }
}
