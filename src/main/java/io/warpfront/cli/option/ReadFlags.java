package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the input files do not say themselves. */
@HelpTopic("Input")
public class ReadFlags {

  @Option(
      names = "--skeleton",
      paramLabel = "FILE",
      description =
          "The ASF of an AMC (default: for 16_21.amc, 16_21.asf or else 16.asf beside it),"
              + " or the BVH or ASF whose channels a CSV holds.")
  public @Nullable Path skeleton;

  @Option(
      names = "--fps",
      paramLabel = "N",
      description =
          "Frames a second (default: a BVH's own, 120 for AMC, none for CSV)."
              + " A glTF animation is sampled at this rate (default: that of its keys).")
  @Nullable Double fps;

  @Option(
      names = "--animation",
      paramLabel = "NAME-OR-INDEX",
      description = "Which of a glTF file's animations. FILE.glb#NAME says so for one input.")
  @Nullable String animation;

  /** Refuses a skeleton or an animation that none of the files takes. */
  public final void checkFor(Collection<Path> files) {
    checkAnimation("--animation", animation, files);
    checkSkeleton(files);
  }

  static void checkAnimation(String option, @Nullable String animation, Collection<Path> files) {
    Arguments.refuse(
        animation != null && files.stream().noneMatch(Input::takesAnimation),
        option,
        "has no effect, since it is for a glTF file whose animation is not picked otherwise");
  }

  final void checkSkeleton(Collection<Path> files) {
    Arguments.refuse(
        skeleton != null && files.stream().noneMatch(Input::takesSkeleton),
        "--skeleton",
        "has no effect, since each input has a skeleton of its own");
  }

  /** One input. A BVH file does without the skeleton, which may be meant for another input. */
  public final Input input(Path file) {
    return new Input(file, Input.takesSkeleton(file) ? skeleton : null, fps, animation);
  }

  /** The input of a command that has no other. */
  public final Input onlyInput(Path file) {
    checkAnimation("--animation", animation, List.of(file));
    return input(file);
  }
}
