package io.warpfront.bench;

import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Tables;
import io.warpfront.library.Classification;
import io.warpfront.library.ClassifyOptions;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Measures the choices behind the defaults of {@code classify}: each CMU capture of a table of
 * labels is labelled by its nearest neighbours from other subjects. The argument is the table.
 */
public final class ClipAccuracy {
  private final List<Item> items = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, String> subjects = new HashMap<>();

  private ClipAccuracy(Path table) {
    Tables.readLabels(table, ReadOptions.defaults())
        .forEach(
            (file, label) -> {
              String name = String.valueOf(file.getFileName());
              items.add(Item.of(name, Clips.read(file)));
              labels.put(name, label);
              subjects.put(name, name.substring(0, name.indexOf('_')));
            });
  }

  /** Prints the accuracies as a Markdown table. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("Usage: bench/run ClipAccuracy LABELS.csv");
      System.exit(2);
    }
    ClipAccuracy bench = new ClipAccuracy(Path.of(args[0]));
    MatchOptions sized = MatchOptions.defaults();
    MatchOptions usual = sized.withIgnoreScale(true);
    ClipOptions joints = ClipOptions.defaults();
    ClipOptions all = joints.withJoints("*", 1);
    ClipOptions euler = joints.withCoordinates(ClipOptions.Coordinates.EULER);
    System.out.println("| Options | Right | Accuracy |");
    System.out.println("|---|---|---|");
    try (Matcher matcher = Matcher.create()) {
      bench.print(matcher, "The defaults", usual, joints, 1);
      bench.print(matcher, "`-k 3`", usual, joints, 3);
      bench.print(matcher, "`-k 5`", usual, joints, 5);
      bench.print(matcher, "`--smooth 0`", usual.withSmoothingMillis(0), joints, 1);
      bench.print(matcher, "`--smooth 50`", usual.withSmoothingMillis(50), joints, 1);
      bench.print(matcher, "`--max-slope 3`", usual.withMaxSlope(3), joints, 1);
      bench.print(matcher, "`--joint-space euler`", usual, euler, 1);
      ClipOptions limbs = joints.withCoordinates(ClipOptions.Coordinates.LIMBS);
      bench.print(matcher, "`--joint-space limbs`", usual, limbs, 1);
      bench.print(matcher, "`--joints '*'`", usual, all, 1);
      bench.print(matcher, "`--ends free`", usual.withEnds(EndMode.FREE), joints, 1);
      bench.print(matcher, "`--keep-scale`", sized, joints, 1);
      bench.print(matcher, "`--keep-scale --ends free`", sized.withEnds(EndMode.FREE), joints, 1);
      bench.print(
          matcher, "`--keep-scale --joints '*' --smooth 0`", sized.withSmoothingMillis(0), all, 1);
    }
  }

  private void print(
      Matcher matcher, String title, MatchOptions options, ClipOptions joints, int neighbours) {
    ClassifyOptions vote =
        ClassifyOptions.defaults().withGroups(subjects).withNeighbours(neighbours);
    Classification result =
        Library.of(items)
            .withMatchOptions(options)
            .withClipOptions(joints)
            .leaveOneOut(matcher, labels, vote);
    double accuracy = result.accuracy().orElseThrow();
    int count = result.predictions().size();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f of %d | %.1f%% |%n",
        title,
        accuracy * count,
        count,
        100 * accuracy);
  }
}
