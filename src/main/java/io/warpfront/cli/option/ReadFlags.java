package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.InputName;
import java.nio.file.Path;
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
              + " A glTF or FBX animation is sampled at this rate (default: that of its keys).")
  @Nullable Double fps;

  @Option(
      names = "--animation",
      paramLabel = "NAME-OR-INDEX",
      description =
          "Which of a glTF or FBX file's animations. FILE.glb#NAME says so for one input.")
  @Nullable String animation;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Events from a CSV file with the columns name,frame.")
  @Nullable Path events;

  /**
   * The inputs, once the options that none of them takes are refused.
   *
   * @param usesEvents whether the command has a use for events, as it is set
   */
  public final List<Input> inputs(List<InputName> names, boolean usesEvents) {
    checkAnimation("--animation", animation, names);
    checkSkeleton("--skeleton", skeleton, names);
    checkEvents("--events", events, usesEvents);
    return names.stream().map(this::input).toList();
  }

  /** The input of a command that has no other. */
  public final Input onlyInput(InputName name, boolean usesEvents) {
    return inputs(List.of(name), usesEvents).get(0);
  }

  static void checkAnimation(String option, @Nullable String animation, List<InputName> names) {
    Arguments.refuse(
        animation != null && names.stream().noneMatch(InputName::takesAnimation),
        option,
        "has no effect, since it is for a glTF or FBX file whose animation is not picked otherwise");
  }

  static void checkSkeleton(String option, @Nullable Path skeleton, List<InputName> names) {
    Arguments.refuse(
        skeleton != null && names.stream().noneMatch(InputName::takesSkeleton),
        option,
        "has no effect, since "
            + (names.size() == 1
                ? names.get(0) + " holds its skeleton"
                : "each input has a skeleton of its own"));
  }

  static void checkEvents(String option, @Nullable Path events, boolean used) {
    Arguments.refuse(
        events != null && !used,
        option,
        "has no effect, since no events are used as landmarks here, or written");
  }

  /** One input. A BVH file does without the skeleton, which may be meant for another input. */
  final Input input(InputName name) {
    return new Input(name, name.takesSkeleton() ? skeleton : null, fps, animation, events);
  }
}
