package io.warpfront.recording.internal;

import io.warpfront.curve.Note;
import io.warpfront.curve.Notes;
import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendOptions.Scheme;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.shape.Geodesic;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.math.Warps;
import java.util.OptionalDouble;

/**
 * The shapes between two matched tables: those of a path in shape space, under the columns' names.
 */
public final class TableBlend {
  /** The share of B's length that cut corners may take before the user hears of it. */
  private static final double NOTICEABLE_LOSS = 0.02;

  /** Beyond this share, B's corners get rows of their own. */
  private static final double MOST_LOSS = 0.05;

  private final RecordingSpace space;
  private final RecordingMatch pair;
  private final Scheme scheme;
  private final Geodesic path;

  public TableBlend(RecordingSpace space, RecordingMatch pair, BlendOptions options) {
    this.space = space;
    this.pair = pair;
    this.scheme = options.scheme();
    Match match = pair.match();
    this.path =
        switch (scheme) {
          case WARPED ->
              options.allCorners() || loss(match.geodesic()) > MOST_LOSS
                  ? match.geodesicThroughCorners()
                  : match.geodesic();
          case UNWARPED -> match.unwarpedGeodesic();
          case LINEAR -> match.linearPath();
        };
  }

  public Geodesic path() {
    return path;
  }

  /** The shape in which B has a weight. It is empty where an input with a share in it has a gap. */
  public Recording at(double weight) {
    double[] inA = path.positions();
    Recording table = space.table(path.at(weight));
    table = weight < 1 ? space.withGapsOf(table, pair.a(), inA) : table;
    table =
        weight > 0
            ? space.withGapsOf(table, pair.b(), Warps.at(scheme.timing(pair.match().warp()), inA))
            : table;
    if (!pair.match().options().closed()) {
      table = table.withCarried(Retiming.clocks(pair.a(), inA.length, row -> inA[row]));
    }
    OptionalDouble rate = pair.a().rate();
    return (rate.isPresent() ? table.withRate(rate.getAsDouble()) : table).withName("the blend");
  }

  public Notes notes() {
    double loss = scheme == Scheme.WARPED ? loss(path) : 0;
    return loss > NOTICEABLE_LOSS
        ? Notes.of(
            Note.format(
                "one row for each sample of A cuts off %s%% of B's length; %s keeps it",
                Math.round(100 * loss), Setting.ALL_CORNERS))
        : Notes.NONE;
  }

  private double loss(Geodesic along) {
    return 1 - along.at(1).length() / pair.match().b().length();
  }
}
