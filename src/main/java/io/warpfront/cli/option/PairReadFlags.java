package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  /** A and B. */
  public List<Input> inputs(Path a, Path b) {
    check(a, List.of(b));
    return List.of(inputA(a), inputB(b));
  }

  /** Refuses the options that apply neither to A nor to any B. */
  public void check(Path a, List<Path> others) {
    List<Path> sharing = new ArrayList<>(skeletonB == null ? others : List.of());
    sharing.addAll(skeletonA == null ? List.of(a) : List.of());
    checkSkeleton(sharing);
    List<Path> unpicked = new ArrayList<>(animationB == null ? others : List.of());
    unpicked.addAll(animationA == null ? List.of(a) : List.of());
    checkAnimation("--animation", animation, unpicked);
    checkAnimation("--animation-a", animationA, List.of(a));
    checkAnimation("--animation-b", animationB, others);
    checkOwn("--skeleton-a", skeletonA, List.of(a));
    checkOwn("--skeleton-b", skeletonB, others);
    Arguments.refuse(
        fps != null && fpsA != null && fpsB != null,
        "--fps",
        "has no effect beside both --fps-a and --fps-b");
  }

  public Input inputA(Path file) {
    return input(file, skeletonA, fpsA, animationA);
  }

  public Input inputB(Path file) {
    return input(file, skeletonB, fpsB, animationB);
  }

  public MatchOptions applyTo(MatchOptions options) {
    MatchOptions cropped =
        rangeA == null ? options : options.withRangeA(rangeA.from(), rangeA.to());
    return rangeB == null ? cropped : cropped.withRangeB(rangeB.from(), rangeB.to());
  }

  private static void checkOwn(String option, @Nullable Path ownSkeleton, List<Path> files) {
    if (ownSkeleton != null && !files.isEmpty()) {
      Arguments.refuse(
          files.stream().noneMatch(Input::takesSkeleton),
          option,
          "has no effect, since " + files.get(0) + " holds its skeleton");
    }
  }

  private Input input(
      Path file,
      @Nullable Path ownSkeleton,
      @Nullable Double ownFps,
      @Nullable String ownAnimation) {
    Input shared = input(file);
    return new Input(
        file,
        ownSkeleton != null && Input.takesSkeleton(file) ? ownSkeleton : shared.skeleton(),
        ownFps == null ? shared.fps() : ownFps,
        ownAnimation == null ? shared.animation() : ownAnimation);
  }
}
