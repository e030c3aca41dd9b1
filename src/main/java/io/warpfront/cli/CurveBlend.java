package io.warpfront.cli;

import io.warpfront.format.Curves;
import io.warpfront.report.GeodesicPicture;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The half of {@code blend} that takes curves: shapes of the geodesic, as CSV or as a picture. */
final class CurveBlend {
  /** The share of B's length that cut corners may take before the user hears of it. */
  private static final double NOTICEABLE_LOSS = 0.02;

  @Option(
      names = "--all-corners",
      description = "For curves: add a row for every corner of B to the one for each sample of A.")
  boolean allCorners;

  /** Writes the blend. The weight and the number of steps are null if they were not given. */
  void write(
      Match match, @Nullable Double weight, @Nullable Integer steps, Path output, Console console) {
    if (Outputs.extension(output).equals("svg")) {
      picture(match, weight, steps).write(output);
    } else if (steps == null) {
      Curves.write(geodesic(match, console).at(weight == null ? 0.5 : weight), output);
    } else {
      Curves.writeSteps(geodesic(match, console).steps(steps), output);
    }
  }

  void refuseForClips() {
    Arguments.refuse(allCorners, "--all-corners", "is for curves, but the inputs are clips");
  }

  private static GeodesicPicture picture(
      Match match, @Nullable Double weight, @Nullable Integer steps) {
    GeodesicPicture picture = GeodesicPicture.of(match);
    if (steps != null) {
      return picture.withSteps(steps);
    }
    return weight == null ? picture : picture.withWeights(0, weight, 1);
  }

  private Geodesic geodesic(Match match, Console console) {
    Geodesic geodesic = allCorners ? match.geodesicThroughCorners() : match.geodesic();
    double loss = 1 - geodesic.at(1).length() / match.b().length();
    if (loss > NOTICEABLE_LOSS) {
      console.note(
          Text.format(
              "one row for each sample of A cuts off %.0f%% of B's length; --all-corners keeps it",
              100 * loss));
    }
    return geodesic;
  }
}
