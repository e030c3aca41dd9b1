package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The input options of a command that reads an A and a B, each of which may have its own. */
public final class PairReadFlags extends ReadFlags {
  @Option(names = "--skeleton-a", paramLabel = "FILE", description = "--skeleton for A alone.")
  @Nullable Path skeletonA;

  @Option(names = "--skeleton-b", paramLabel = "FILE", description = "--skeleton for B alone.")
  @Nullable Path skeletonB;

  @Option(names = "--fps-a", paramLabel = "N", description = "--fps for A alone.")
  @Nullable Double fpsA;

  @Option(names = "--fps-b", paramLabel = "N", description = "--fps for B alone.")
  @Nullable Double fpsB;

  @Option(
      names = "--animation-a",
      paramLabel = "NAME-OR-INDEX",
      description = "--animation for A alone.")
  @Nullable String animationA;

  @Option(
      names = "--animation-b",
      paramLabel = "NAME-OR-INDEX",
      description = "--animation for B alone.")
  @Nullable String animationB;

  @Option(
      names = "--range-a",
      paramLabel = "FROM:TO",
      description = "Match only these frames of A, counted from 0, both ends included.")
  @Nullable FrameRange rangeA;

  @Option(names = "--range-b", paramLabel = "FROM:TO", description = "Likewise for B.")
  @Nullable FrameRange rangeB;

  @Option(names = "--events-a", paramLabel = "FILE", description = "--events for A alone.")
  @Nullable Path eventsA;

  @Option(names = "--events-b", paramLabel = "FILE", description = "--events for B alone.")
  @Nullable Path eventsB;

  /** A and then each B, once the options that apply to none of them are refused. */
  public List<Input> inputs(
      InputName a, List<InputName> others, boolean usesEventsOfA, boolean usesEventsOfB) {
    checkSkeleton("--skeleton", skeleton, sharing(a, skeletonA, others, skeletonB));
    checkSkeleton("--skeleton-a", skeletonA, List.of(a));
    checkSkeleton("--skeleton-b", skeletonB, others);
    checkAnimation("--animation", animation, sharing(a, animationA, others, animationB));
    checkAnimation("--animation-a", animationA, List.of(a));
    checkAnimation("--animation-b", animationB, others);
    checkEvents(
        "--events",
        events,
        (eventsA == null && usesEventsOfA) || (eventsB == null && usesEventsOfB));
    checkEvents("--events-a", eventsA, usesEventsOfA);
    checkEvents("--events-b", eventsB, usesEventsOfB);
    Arguments.refuse(
        fps != null && fpsA != null && fpsB != null,
        "--fps",
        "has no effect beside both --fps-a and --fps-b");
    return Stream.concat(
            Stream.of(input(a, skeletonA, fpsA, animationA, eventsA)),
            others.stream().map(b -> input(b, skeletonB, fpsB, animationB, eventsB)))
        .toList();
  }

  public MatchOptions applyTo(MatchOptions options) {
    MatchOptions cropped =
        rangeA == null ? options : options.withRangeA(rangeA.from(), rangeA.to());
    return rangeB == null ? cropped : cropped.withRangeB(rangeB.from(), rangeB.to());
  }

  /** The inputs that have no option of their own, and so take the shared one. */
  private static List<InputName> sharing(
      InputName a, @Nullable Object ofA, List<InputName> others, @Nullable Object ofB) {
    return Stream.concat(
            Stream.of(a).filter(any -> ofA == null), others.stream().filter(any -> ofB == null))
        .toList();
  }

  private Input input(
      InputName name,
      @Nullable Path ownSkeleton,
      @Nullable Double ownFps,
      @Nullable String ownAnimation,
      @Nullable Path ownEvents) {
    return new Input(
        name,
        ownSkeleton != null && name.takesSkeleton() ? ownSkeleton : input(name).skeleton(),
        ownFps == null ? fps : ownFps,
        ownAnimation == null ? animation : ownAnimation,
        ownEvents == null ? events : ownEvents);
  }
}
