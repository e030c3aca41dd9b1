package io.warpfront.examples;

import io.warpfront.curve.Curve;
import io.warpfront.report.GeodesicPicture;
import io.warpfront.shape.Match;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The matches that docs/curves.md shows, and the generator of its pictures. */
public enum PlanarExperiments {
  WAVES_PLAIN,
  WAVES_UPPER,
  WAVES_LOWER,
  HANDS_PLAIN,
  HANDS_RIGHT,
  HANDS_WRONG;

  /** Writes the pictures into {@code docs/images}. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("docs", "images"));
    try (Matcher matcher = Matcher.create()) {
      for (PlanarExperiments experiment : values()) {
        String name = experiment.name().toLowerCase(Locale.ROOT).replace('_', '-');
        GeodesicPicture.of(experiment.match(matcher)).write(folder.resolve(name + ".svg"));
      }
    }
  }

  /** Runs this experiment. */
  public Match match(Matcher matcher) {
    MatchOptions open = MatchOptions.defaults();
    MatchOptions closed = open.withClosed(true);
    MatchOptions options =
        switch (this) {
          case WAVES_PLAIN -> open;
          case WAVES_UPPER -> open.withLandmark(50, 75);
          case WAVES_LOWER -> open.withLandmark(50, 15);
          case HANDS_PLAIN -> closed;
          case HANDS_RIGHT -> closed.withLandmark(71, 56).withLandmark(148, 119);
          case HANDS_WRONG -> closed.withLandmark(29, 60);
        };
    Map<String, Curve> curves = Outlines.files();
    return options.closed()
        ? matcher.match(curves.get("hand1.csv"), curves.get("hand2.csv"), options)
        : matcher.match(curves.get("wave3.csv"), curves.get("wave2.csv"), options);
  }
}
