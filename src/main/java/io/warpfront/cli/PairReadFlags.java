package io.warpfront.cli;

import io.warpfront.shape.FrameRange;
import io.warpfront.shape.MatchOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The input options of a command that reads an A and a B, each of which may have its own. */
final class PairReadFlags extends ReadFlags {
  @Option(names = "--skeleton-a", paramLabel = "FILE", description = "--skeleton for A alone.")
  @Nullable Path skeletonA;

  @Option(names = "--skeleton-b", paramLabel = "FILE", description = "--skeleton for B alone.")
  @Nullable Path skeletonB;

  @Option(names = "--fps-a", paramLabel = "N", description = "--fps for A alone.")
  @Nullable Double fpsA;

  @Option(names = "--fps-b", paramLabel = "N", description = "--fps for B alone.")
  @Nullable Double fpsB;

  @Option(
      names = "--range-a",
      paramLabel = "FROM:TO",
      description = "Match only these frames of A, counted from 0, both ends included.")
  @Nullable FrameRange rangeA;

  @Option(names = "--range-b", paramLabel = "FROM:TO", description = "Likewise for B.")
  @Nullable FrameRange rangeB;

  /** A and B. */
  List<Input> inputs(Path a, Path b) {
    boolean takenByA = skeletonA == null && Input.takesSkeleton(a);
    boolean takenByB = skeletonB == null && Input.takesSkeleton(b);
    Arguments.refuse(
        skeleton != null && !takenByA && !takenByB,
        "--skeleton",
        "has no effect, since each input has a skeleton of its own");
    Arguments.refuse(
        fps != null && fpsA != null && fpsB != null,
        "--fps",
        "has no effect beside both --fps-a and --fps-b");
    return List.of(
        input(a, "--skeleton-a", skeletonA, fpsA), input(b, "--skeleton-b", skeletonB, fpsB));
  }

  MatchOptions applyTo(MatchOptions options) {
    MatchOptions cropped =
        rangeA == null ? options : options.withRangeA(rangeA.from(), rangeA.to());
    return rangeB == null ? cropped : cropped.withRangeB(rangeB.from(), rangeB.to());
  }

  private Input input(
      Path file, String option, @Nullable Path ownSkeleton, @Nullable Double ownFps) {
    Arguments.refuse(
        ownSkeleton != null && !Input.takesSkeleton(file),
        option,
        "has no effect, since " + file + " holds its skeleton");
    Input shared = input(file);
    return new Input(
        file,
        ownSkeleton == null ? shared.skeleton() : ownSkeleton,
        ownFps == null ? shared.fps() : ownFps);
  }
}
