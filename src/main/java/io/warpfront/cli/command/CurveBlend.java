package io.warpfront.cli.command;

import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.cli.print.Text;
import io.warpfront.curve.Warp;
import io.warpfront.format.Recordings;
import io.warpfront.format.internal.FileNames;
import io.warpfront.format.internal.csv.RecordingTable;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.report.GeodesicPicture;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.math.Warps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Writes the blend, and returns its path. The weight and the steps are null if not given. */
  Geodesic write(
      RecordingMatch pair,
      Scheme scheme,
      @Nullable Double weight,
      @Nullable Integer steps,
      Path output,
      Console console) {
    Match match = pair.match();
    boolean drawn = FileNames.extension(output).equals("svg");
    Geodesic path =
        switch (scheme) {
          case WARPED -> drawn || allCorners ? match.geodesicThroughCorners() : match.geodesic();
          case UNWARPED -> match.unwarpedGeodesic();
          case LINEAR -> match.linearPath();
        };
    if (scheme == Scheme.WARPED) {
      noteCutCorners(path, match, console);
    }
    if (drawn) {
      console.run(
          Phase.WRITE,
          () -> picture(GeodesicPicture.of(match).withPath(path), weight, steps).write(output));
      return path;
    }
    List<Double> weights =
        steps == null
            ? List.of(weight == null ? 0.5 : weight)
            : IntStream.range(0, steps).mapToObj(step -> step / (steps - 1.0)).toList();
    List<Recording> tables = console.during(Phase.BLEND, () -> tables(pair, path, scheme, weights));
    if (steps == null) {
      console.acceptAll(console.during(Phase.WRITE, () -> Recordings.write(tables.get(0), output)));
    } else {
      console.run(Phase.WRITE, () -> RecordingTable.writeSteps(tables, output));
    }
    return path;
  }

  /** Shapes under the columns' names, empty where an input that has a share in them has a gap. */
  private static List<Recording> tables(
      RecordingMatch pair, Geodesic path, Scheme scheme, List<Double> weights) {
    RecordingSpace space = RecordingSpace.of(pair);
    Warp warp = scheme == Scheme.WARPED ? pair.match().warp() : Warps.straight(pair.match().warp());
    List<Recording> tables = new ArrayList<>();
    for (double weight : weights) {
      Recording table = space.table(path.at(weight));
      table = weight < 1 ? space.withGapsOf(table, pair.a(), path.positions()) : table;
      table =
          weight > 0 ? space.withGapsOf(table, pair.b(), Warps.at(warp, path.positions())) : table;
      tables.add(
          pair.a().rate().isPresent() ? table.withRate(pair.a().rate().getAsDouble()) : table);
    }
    return tables;
  }

  void check(Scheme scheme) {
    Arguments.refuse(
        allCorners && scheme != Scheme.WARPED, "--all-corners", "needs the warped scheme");
  }

  void refuseForClips() {
    Arguments.refuse(
        allCorners, "--all-corners", "is for curves, but the inputs are clips or trials");
  }

  private static GeodesicPicture picture(
      GeodesicPicture picture, @Nullable Double weight, @Nullable Integer steps) {
    if (steps != null) {
      return picture.withSteps(steps);
    }
    return weight == null ? picture : picture.withWeights(0, weight, 1);
  }

  private static void noteCutCorners(Geodesic geodesic, Match match, Console console) {
    double loss = 1 - geodesic.at(1).length() / match.b().length();
    if (loss > NOTICEABLE_LOSS) {
      console.accept(
          Text.format(
              "one row for each sample of A cuts off %.0f%% of B's length; --all-corners keeps it",
              100 * loss));
    }
  }
}
