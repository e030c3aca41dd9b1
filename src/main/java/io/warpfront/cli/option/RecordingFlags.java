package io.warpfront.cli.option;

import io.warpfront.motion.Vec3;
import io.warpfront.recording.RecordingOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that turn marker trials and tables into curves. */
@HelpTopic("Markers and tables")
public final class RecordingFlags {
  private static final String NEEDS_RECORDINGS =
      "is for markers and tables, but the inputs are matched as skeletons";

  @Option(
      names = "--channels",
      paramLabel = "GLOB[=WEIGHT]",
      split = ",",
      description =
          "The markers, angles or columns that count, as in '*Angles' or '*,*HEE=2'; later entries"
              + " win (default: the labelled markers, else the angles, else all columns).")
  List<String> channels = new ArrayList<>();

  @Option(names = "--unwrap", description = "Remove jumps of a full turn from columns of angles.")
  boolean unwrap;

  /** These options, with those that markers share with clips. */
  public RecordingOptions options(ClipFlags shared, boolean pair) {
    BodyFlags body = shared.body;
    RecordingOptions options =
        RecordingOptions.defaults().withUnwrap(unwrap).withMap(body.map.read());
    List<Vec3> ups = body.ups(pair);
    options = ups.isEmpty() ? options : options.withUp(ups.get(0), ups.get(ups.size() - 1));
    for (String entry : channels) {
      Map.Entry<String, Double> rule = Arguments.weighted("--channels", entry);
      options = options.withChannels(rule.getKey(), rule.getValue());
    }
    return options;
  }

  /** The options of marker trials in a command that has only those of clips. */
  public static RecordingOptions ofTrials(ClipFlags shared) {
    shared.refuseForRecordings(true);
    return new RecordingFlags().options(shared, false);
  }

  /** Refuses the options that skeletons do not take. */
  public void refuseForClips() {
    Arguments.refuse(!channels.isEmpty(), "--channels", NEEDS_RECORDINGS + "; use --joints");
    Arguments.refuse(unwrap, "--unwrap", NEEDS_RECORDINGS);
  }
}
