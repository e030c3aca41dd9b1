package io.warpfront.cli.command;

import io.warpfront.cli.option.ClipListFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.summary.FootSlides;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Flags;
import io.warpfront.format.Clips;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.BlendSpace;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.report.PlayerPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of {@code blend} that takes a weight for each input, and more than two clips. */
final class WeightedBlend {
  static final String INPUTS =
      "Blend curves, or a clip with a trial, two at a time; 'mean' averages many.";

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      description =
          "A weight for each input, as in 2,1,1. They are scaled to sum to 1 (default: equal).")
  @Nullable List<Double> weights;

  /** Each input's share. */
  double[] shares(int inputs) {
    List<Double> given = weights == null ? Collections.nCopies(inputs, 1.0) : weights;
    try {
      return Weights.shares(given.stream().mapToDouble(Double::doubleValue).toArray(), inputs);
    } catch (InputException e) {
      throw new InputException("--weights: " + e.getMessage(), e);
    }
  }

  /** Where a blend goes, and how it is told. */
  record Destination(Path file, @Nullable Path report, boolean json) {}

  void blend(ClipListFlags clips, BlendOptions options, Destination to, Console console)
      throws IOException {
    double[] shares = shares(clips.count());
    if (clips.holdsNoClip()) {
      TrialCommands.blend(clips, shares, options, to, console);
      return;
    }
    clips.outputs().check("-o", to.file(), FileContent.CLIP).checkReport(to.report());
    BlendSpace space = clips.run(INPUTS, console, BlendSpace::of);
    console.acceptAll(space.notes());
    Clip blend = space.blend(options, shares);
    console.acceptAll(blend.notes());
    console.acceptAll(Clips.write(blend, to.file()));
    if (to.report() != null) {
      PlayerPage page = PlayerPage.of(space, options, shares);
      page.withNotes(Flags.spell(page.notes())).write(to.report());
    }
    Table table = new Table("Clip", "Weight", "Frames", "Distance to A", "Foot slide");
    List<Json> inputs = new ArrayList<>();
    for (int k = 0; k < shares.length; k++) {
      Body body = space.bodies().get(k);
      double distance = k == 0 ? 0 : space.matches().get(k - 1).match().distance();
      Double slide = FootSlides.of(body);
      table.row(
          body.clip().name(), shares[k], body.clip().frames(), distance, FootSlides.text(slide));
      inputs.add(
          new Json()
              .put("file", body.clip().name())
              .put("weight", shares[k])
              .put("distance", distance)
              .put("footSlide", slide));
    }
    Double slide = FootSlides.of(Body.of(blend, space.matches().get(0).clipOptions()));
    if (to.json()) {
      console.print(
          new Json()
              .put("file", to.file())
              .put("frames", blend.frames())
              .put("footSlide", slide)
              .put("scheme", options.scheme())
              .put("inputs", inputs));
    } else {
      console.print(table.row(to.file(), "-", blend.frames(), "-", FootSlides.text(slide)));
    }
  }
}
