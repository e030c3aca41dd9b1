package io.warpfront.cli.option;

import io.warpfront.cli.file.Input;
import io.warpfront.cli.file.Outputs;
import io.warpfront.curve.NoteSink;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipOptions;
import io.warpfront.motion.ExportOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that finish a clip for a game, in every command that writes one. */
@HelpTopic("Written clips")
public final class ExportFlags {
  @Option(
      names = "--out-fps",
      paramLabel = "N",
      description = "Resample the result to N frames a second. A loop stays closed.")
  @Nullable Double rate;

  @Option(
      names = "--root",
      paramLabel = "WHERE",
      description =
          "The travel and heading stay where they are (hips, the default), go to the rig's root"
              + " bone (bone), or are taken out (in-place).")
  ExportOptions.@Nullable Root root;

  @Option(
      names = "--origin",
      description = "Start at the origin, on the floor, and go along the rig's forward axis.")
  boolean origin;

  @Option(names = "--mirror", description = "Exchange left and right.")
  boolean mirror;

  /** Whether any of these options was given. */
  public boolean areGiven() {
    return rate != null || root != null || origin || mirror;
  }

  /** Refuses these options if the option that would write a clip is missing. */
  public void require(@Nullable Path output, String option) {
    refuse(output == null, "has no effect without " + option);
  }

  /** Refuses, before the long work starts, what cannot be done to a result of these items. */
  public void check(List<Item> items) {
    options();
    refuse(!Outputs.makeAClip(items), "is for skeletal clips, but the result is none");
  }

  /** Tells whoever gave the rate of an input, and may have meant that of the result. */
  public void noteRate(Input input, Item item, NoteSink notes) {
    if (rate == null && input.setsSpeed() && item.clip().isPresent()) {
      notes.accept(
          "--fps sets how fast "
              + item
              + " plays, and keeps all its frames; to resample it, use --out-fps");
    }
  }

  /** The frames of an item's range, as the options ask. */
  public Item apply(Item item, ClipOptions clipOptions) {
    if (!areGiven()) {
      return item;
    }
    check(List.of(item));
    Clip clip = Outputs.clipOf(item, item + " is no skeletal clip").withNotes(item.notes());
    return Item.of(item.name(), apply(clip, clipOptions));
  }

  public Clip apply(Clip clip, ClipOptions clipOptions) {
    return areGiven() ? options().apply(clip, clipOptions) : clip;
  }

  private ExportOptions options() {
    ExportOptions options = ExportOptions.defaults().withOrigin(origin).withMirror(mirror);
    options = root == null ? options : options.withRoot(root);
    return rate == null ? options : options.withRate(rate);
  }

  private void refuse(boolean idle, String reason) {
    Arguments.refuse(idle && rate != null, "--out-fps", reason);
    Arguments.refuse(idle && root != null, "--root", reason);
    Arguments.refuse(idle && origin, "--origin", reason);
    Arguments.refuse(idle && mirror, "--mirror", reason);
  }
}
