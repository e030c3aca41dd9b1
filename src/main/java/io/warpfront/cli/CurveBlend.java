package io.warpfront.cli;

import io.warpfront.format.Curves;
import io.warpfront.report.GeodesicPicture;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The half of {@code blend} that takes curves: shapes of the geodesic, as CSV or as a picture. */
final class CurveBlend {
  private static final int MAX_STEPS = 1000;

  /** The share of B's length that cut corners may take before the user hears of it. */
  private static final double NOTICEABLE_LOSS = 0.02;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "For curves: write N shapes from A to B, in place of one at --weight.")
  @Nullable Integer steps;

  @Option(
      names = "--all-corners",
      description = "For curves: add a row for every corner of B to the one for each sample of A.")
  boolean allCorners;

  /** Matches the inputs and writes the blend; {@code weight} is null if it was not given. */
  MatchedPair run(PairFlags inputs, Path output, @Nullable Double weight, Console console)
      throws IOException {
    Arguments.refuse(steps != null && weight != null, "--steps", "cannot go with --weight");
    Arguments.refuse(
        steps != null && (steps < 2 || steps > MAX_STEPS),
        "--steps",
        "must be from 2 to " + MAX_STEPS + ", since it counts A and B");
    inputs.outputs().check("-o", output, "csv", "svg");
    MatchedPair pair = inputs.match(console);
    if (Outputs.extension(output).equals("svg")) {
      picture(pair.match(), weight).write(output);
    } else {
      writeRows(pair.match(), weight == null ? 0.5 : weight, output, console);
    }
    return pair;
  }

  void refuseForClips() {
    Arguments.refuse(steps != null, "--steps", "is for curves; blend clips once for each --weight");
    Arguments.refuse(allCorners, "--all-corners", "is for curves, but the inputs are clips");
  }

  private GeodesicPicture picture(Match match, @Nullable Double weight) {
    GeodesicPicture picture = GeodesicPicture.of(match);
    if (steps != null) {
      return picture.withSteps(steps);
    }
    return weight == null ? picture : picture.withWeights(0, weight, 1);
  }

  private void writeRows(Match match, double weight, Path output, Console console) {
    Geodesic geodesic = allCorners ? match.geodesicThroughCorners() : match.geodesic();
    double loss = 1 - geodesic.at(1).length() / match.b().length();
    if (loss > NOTICEABLE_LOSS) {
      console.note(
          Text.format(
              "one row for each sample of A cuts off %.0f%% of B's length; --all-corners keeps it",
              100 * loss));
    }
    if (steps == null) {
      Curves.write(geodesic.at(weight), output);
    } else {
      Curves.writeSteps(geodesic.steps(steps), output);
    }
  }
}
