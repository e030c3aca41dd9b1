package io.warpfront.cli.option;

import io.warpfront.recording.RecordingOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that turn marker trials and tables into curves. */
@HelpTopic("Markers and tables")
public final class RecordingFlags {

  @Option(
      names = "--channels",
      paramLabel = "GLOB[=WEIGHT]",
      split = ",",
      description =
          "The markers, angles or columns that count, as in '*Angles' or '*,*HEE=2'; later entries"
              + " win (default: the labelled markers, else the angles, else all columns).")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--unwrap",
      description = "Remove jumps of a full turn also from columns not known to be angles.")
  boolean unwrap;

  /** These options, with those that markers share with clips. */
  public RecordingOptions options(ClipFlags shared, boolean pair) {
    RecordingOptions options = shared.body.recordingOptions(pair).withUnwrap(unwrap);
    for (String entry : channels) {
      Map.Entry<String, Double> rule = Arguments.weighted("--channels", entry);
      options = options.withChannels(rule.getKey(), rule.getValue());
    }
    return options;
  }
}
