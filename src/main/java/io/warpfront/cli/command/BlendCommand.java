package io.warpfront.cli.command;

import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ClipListFlags;
import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.option.ReportFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.cli.summary.FootSlides;
import io.warpfront.cli.summary.MatchJson;
import io.warpfront.cli.summary.MatchSummary;
import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.Json;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.Body;
import io.warpfront.motion.Clip;
import io.warpfront.motion.ClipMatch;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.shape.Geodesic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "blend",
    description = "Makes the motion, or the curve, that lies between A and B, or more clips.",
    footer = {
      "  warpfront blend walk.bvh limp.bvh --auto-landmarks 3 -o blend.bvh --report blend.html",
      "  warpfront blend 16_15.amc 16_21.amc --weight 0.25 -o mostly-slow.bvh",
      "  warpfront blend walk.bvh limp.bvh sneak.bvh --weights 2,1,1 -o mixed.glb",
      "  warpfront blend hand1.csv hand2.csv --closed --steps 7 -o path.svg"
    })
final class BlendCommand implements Subcommand {
  private static final int MOST_STEPS = 1000;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "Where the blend goes, in the format of its extension. Planar curves can go to SVG.")
  Path output = Path.of("");

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "B's share, from 0, which gives A, to 1, which gives B (default: 0.5).")
  @Nullable Double weight;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "N blends, evenly from A to B. Clips go to numbered files: FILE-0, FILE-1 and on.")
  @Nullable Integer steps;

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = "warped (the default), unwarped (elastic, but stretched uniformly) or linear.")
  BlendOptions.Scheme scheme = BlendOptions.Scheme.WARPED;

  @Option(
      names = "--no-cleanup",
      description = "For clips, the plain geodesic: no drift removal and no foot planting.")
  boolean noCleanup;

  @Option(names = "--json", description = "Print the result as JSON, with the warp.")
  boolean json;

  @Mixin WeightedBlend weighted;

  @Mixin CurveBlend curves;

  @Mixin ReportFlags report;

  @Mixin ClipListFlags inputs;

  @Override
  public void run(Console console) throws IOException {
    boolean several = inputs.count() > 2;
    String reason =
        several
            ? "is for two inputs; give more their shares with --weights"
            : "cannot go with --weights";
    Arguments.refuse(weight != null && (several || weighted.weights != null), "--weight", reason);
    Arguments.refuse(steps != null && (several || weighted.weights != null), "--steps", reason);
    if (!several && weighted.weights != null) {
      weight = weighted.shares(2)[1];
    }
    Arguments.refuse(steps != null && weight != null, "--steps", "cannot go with --weight");
    Arguments.refuse(steps != null && steps < 2, "--steps", "must be 2 or more, for A and B");
    Arguments.refuse(steps != null && steps > MOST_STEPS, "--steps", "is limited to " + MOST_STEPS);
    Arguments.refuse(
        scheme != BlendOptions.Scheme.WARPED && inputs.pair.landmarks.areGiven(),
        "--scheme " + Text.name(scheme),
        "uses no warp, so landmarks have no effect");
    BlendOptions options = BlendOptions.defaults().withScheme(scheme).withCleanup(!noCleanup);
    options = weight == null ? options : options.withWeight(weight);
    if (several) {
      curves.refuseForClips();
      weighted.blend(
          inputs, options, new WeightedBlend.Destination(output, report.file, json), console);
    } else if (inputs.pair.holdsClips()) {
      blendClips(options, console);
    } else {
      blendCurves(options, console);
    }
  }

  private void blendCurves(BlendOptions options, Console console) throws IOException {
    curves.check(scheme);
    report.check(inputs.pair.outputs().check("-o", output, FileContent.RECORDING, "svg"));
    MatchedPair pair = inputs.pair.match(console);
    RecordingMatch recordings =
        pair.recordings()
            .orElseThrow(
                () ->
                    new InputException(
                        "the trials have different marker sets, so they can be matched but not blended; pair their markers with --map"));
    if (!recordings.a().isTable() || !recordings.b().isTable()) {
      blendTrials(pair, options, console);
      return;
    }
    Geodesic path = curves.write(recordings, scheme, weight, steps, output, console);
    report.write(inputs.pair, pair, options, console);
    if (json) {
      console.print(MatchJson.of(pair).put("geodesicLength", path.length()).put("scheme", scheme));
    } else {
      MatchSummary.print(pair, console);
    }
  }

  private void blendTrials(MatchedPair pair, BlendOptions asked, Console console)
      throws IOException {
    curves.refuseForClips();
    Map<Path, BlendOptions> blends = clipBlends(asked);
    Outputs outputs = inputs.pair.outputs();
    for (Path file : blends.keySet()) {
      outputs.check("-o", file, FileContent.RECORDING);
    }
    List<Json> written = TrialBlend.write(pair.recordings().orElseThrow(), blends, console);
    report.write(inputs.pair, pair, asked, console);
    if (json) {
      console.print(MatchJson.of(pair).put("scheme", scheme).put("blends", written));
    } else {
      MatchSummary.print(pair, console);
    }
  }

  private void blendClips(BlendOptions asked, Console console) throws IOException {
    curves.refuseForClips();
    Map<Path, BlendOptions> blends = clipBlends(asked);
    Outputs outputs = inputs.pair.outputs();
    for (Path file : blends.keySet()) {
      outputs.check("-o", file, FileContent.CLIP);
    }
    report.check(outputs);
    MatchedPair pair = inputs.pair.match(console);
    ClipMatch clips = pair.clips().orElseThrow();
    Table table = new Table("Clip", "Weight", "Frames", "Foot slide");
    table.row("A", "-", clips.a().clip().frames(), FootSlides.text(FootSlides.of(clips.a())));
    table.row("B", "-", clips.b().clip().frames(), FootSlides.text(FootSlides.of(clips.b())));
    List<Json> written = new ArrayList<>();
    blends.forEach(
        (file, options) -> {
          Clip blend = console.during(Phase.BLEND, () -> clips.blend(options));
          console.acceptAll(blend.notes());
          console.acceptAll(console.during(Phase.WRITE, () -> Clips.write(blend, file)));
          Double slide = FootSlides.of(Body.of(blend, clips.clipOptions()));
          table.row(file, Text.number(options.weight()), blend.frames(), FootSlides.text(slide));
          written.add(
              new Json()
                  .put("file", file.toString())
                  .put("weight", options.weight())
                  .put("frames", blend.frames())
                  .put("footSlide", slide));
        });
    report.write(inputs.pair, pair, asked, console);
    if (json) {
      console.print(MatchJson.of(pair).put("scheme", scheme).put("blends", written));
    } else {
      MatchSummary.print(pair, console);
      console.line("");
      console.print(table);
    }
  }

  private Map<Path, BlendOptions> clipBlends(BlendOptions options) {
    if (steps == null) {
      return Map.of(output, options);
    }
    String name = String.valueOf(output.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    String number = "-%0" + String.valueOf(steps - 1).length() + "d";
    Map<Path, BlendOptions> blends = new LinkedHashMap<>();
    for (int step = 0; step < steps; step++) {
      String numbered = name.substring(0, dot) + Text.format(number, step) + name.substring(dot);
      blends.put(output.resolveSibling(numbered), options.withWeight(step / (steps - 1.0)));
    }
    return blends;
  }
}
