package io.warpfront.cli.command;

import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.Outputs;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.ExportFlags;
import io.warpfront.cli.option.ForceFlag;
import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.option.PairFlags;
import io.warpfront.cli.option.PairJob;
import io.warpfront.cli.option.ReportFlags;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.Phase;
import io.warpfront.cli.print.Text;
import io.warpfront.cli.summary.BlendSummary;
import io.warpfront.curve.InputException;
import io.warpfront.curve.internal.Flags;
import io.warpfront.format.Items;
import io.warpfront.format.internal.FileNames;
import io.warpfront.library.Item;
import io.warpfront.library.ItemMatch;
import io.warpfront.library.Library;
import io.warpfront.motion.BlendOptions;
import io.warpfront.motion.internal.blend.Weights;
import io.warpfront.report.GeodesicPicture;
import io.warpfront.report.PlayerPage;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "blend",
    description =
        "Makes the motion, or the curve, that lies between A and B, or among more inputs.",
    footer = {
      "  warpfront blend walk.bvh limp.bvh --auto-landmarks 3 -o blend.bvh --report blend.html",
      "  warpfront blend 16_15.amc 16_21.amc --weight 0.25 -o mostly-slow.bvh",
      "  warpfront blend walk.bvh limp.bvh sneak.bvh --weights 2,1,1 -o mixed.glb",
      "  warpfront blend hand1.csv hand2.csv --closed --steps 7 -o path.svg"
    })
final class BlendCommand implements Subcommand, PairJob<ItemMatch> {
  private static final int MOST_STEPS = 1000;

  /** A shell must give it, but a program that takes the blends of a pair itself need not. */
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "Where the blend goes, in the format of its extension. Planar curves can go to SVG.")
  @Nullable Path output;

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

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      description =
          "A weight for each input, as in 2,1,1. They are scaled to sum to 1 (default: equal).")
  @Nullable List<Double> weights;

  @Option(
      names = "--all-corners",
      description = "For curves: add a row for every corner of B to the one for each sample of A.")
  boolean allCorners;

  @Mixin ForceFlag earlier;
  @Mixin ExportFlags export;
  @Mixin ReportFlags report;
  @Mixin PairFlags inputs;

  @Parameters(
      index = "2..*",
      paramLabel = "C",
      description = "Further inputs. The options for B hold for these too.")
  List<InputName> more = new ArrayList<>();

  @Override
  public void run(Console console) throws IOException {
    checkOptions();
    double[] shares = shares();
    BlendOptions options = options().withWeight(more.isEmpty() ? shares[1] : 0);
    MatchedPair pair =
        inputs.match(
            inputs.inputs(
                more, more.isEmpty() || Outputs.keepsEvents(output), Outputs.keepsEvents(output)),
            this,
            console);
    BlendSummary summary = new BlendSummary(pair, options);
    if (!more.isEmpty()) {
      write(pair, options, shares, Objects.requireNonNull(output), summary, console);
      if (report.file != null) {
        PlayerPage page = PlayerPage.of(pair.items(), options, shares);
        page.withNotes(Flags.spell(page.notes())).write(report.file);
      }
    } else {
      console
          .caller()
          .offer(
              "shapes",
              () ->
                  Arrays.stream(places(options))
                      .mapToObj(
                          place ->
                              export.apply(
                                  pair.items().blend(options.withWeight(place)),
                                  pair.clipOptions()))
                      .toList());
      if (output != null) {
        writePair(pair, options, output, summary, console);
      }
      report.write(inputs, pair, options, console);
    }
    earlier.removeSurplus();
    summary.print(json, console);
  }

  private void checkOptions() {
    boolean weighted = !more.isEmpty() || weights != null;
    String reason =
        more.isEmpty()
            ? "cannot go with --weights"
            : "is for two inputs; give more their shares with --weights";
    Arguments.refuse(weight != null && weighted, "--weight", reason);
    Arguments.refuse(steps != null && weighted, "--steps", reason);
    Arguments.refuse(steps != null && weight != null, "--steps", "cannot go with --weight");
    Arguments.refuse(steps != null && steps < 2, "--steps", "must be 2 or more, for A and B");
    Arguments.refuse(steps != null && steps > MOST_STEPS, "--steps", "is limited to " + MOST_STEPS);
    Arguments.refuse(
        scheme != BlendOptions.Scheme.WARPED && inputs.comparison.landmarks.areGiven(),
        "--scheme " + Text.name(scheme),
        "uses no warp, so landmarks have no effect");
    Arguments.refuse(
        allCorners && isPicture(),
        "--all-corners",
        "has no effect, since a picture always shows them");
  }

  private BlendOptions options() {
    boolean corners = allCorners || (isPicture() && scheme == BlendOptions.Scheme.WARPED);
    return BlendOptions.defaults()
        .withScheme(scheme)
        .withCleanup(!noCleanup)
        .withAllCorners(corners);
  }

  /** Each input's share. */
  private double[] shares() {
    if (weight != null) {
      return new double[] {1 - weight, options().withWeight(weight).weight()};
    }
    List<Double> given = weights == null ? Collections.nCopies(2 + more.size(), 1.0) : weights;
    try {
      return Weights.shares(
          given.stream().mapToDouble(Double::doubleValue).toArray(), 2 + more.size());
    } catch (InputException e) {
      throw new InputException("--weights: " + e.getMessage(), e);
    }
  }

  private boolean isPicture() {
    return output != null && FileNames.extension(output).equals("svg");
  }

  @Override
  public void check(Outputs outputs, List<Item> items) {
    export.check(items);
    List<String> extensions = Outputs.withPictures(items);
    files(items).forEach(file -> outputs.check("-o", file, extensions));
    earlier.check(files(items).size() > 1 ? files(items) : List.of(), outputs);
    if (more.isEmpty()) {
      outputs.checkReport(report.file);
    } else {
      outputs.checkPlayer(report.file, items);
    }
  }

  @Override
  public ItemMatch run(Library library, Matcher matcher) {
    return library.matchToBlend(matcher, options().withWeight(shares()[1]));
  }

  /** The steps of tables share one file, and others get a numbered file each. */
  private List<Path> files(List<Item> items) {
    Path output = this.output;
    if (output == null) {
      return List.of();
    }
    if (steps == null || items.stream().allMatch(Item::isTable)) {
      return List.of(output);
    }
    String name = String.valueOf(output.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    String number = "-%0" + String.valueOf(steps - 1).length() + "d";
    return IntStream.range(0, steps)
        .mapToObj(
            step ->
                output.resolveSibling(
                    name.substring(0, dot) + Text.format(number, step) + name.substring(dot)))
        .toList();
  }

  /** B's share in each blend of a pair. */
  private double[] places(BlendOptions options) {
    int count = steps == null ? 1 : steps;
    return IntStream.range(0, count)
        .mapToDouble(step -> count == 1 ? options.weight() : step / (count - 1.0))
        .toArray();
  }

  private void writePair(
      MatchedPair matched,
      BlendOptions options,
      Path output,
      BlendSummary summary,
      Console console) {
    ItemMatch pair = matched.items();
    double[] places = places(options);
    int count = places.length;
    List<Path> files = files(pair.items());
    if (isPicture()) {
      GeodesicPicture all =
          GeodesicPicture.of(pair.match()).withPath(pair.path(options).orElseThrow());
      GeodesicPicture picture =
          count > 1
              ? all.withWeights(places)
              : weight == null && weights == null ? all : all.withWeights(0, places[0], 1);
      console.run(Phase.WRITE, () -> picture.write(output));
    } else if (files.size() < count) {
      List<Item> shapes =
          console.during(
              Phase.BLEND,
              () ->
                  Arrays.stream(places)
                      .mapToObj(place -> pair.blend(options.withWeight(place)))
                      .toList());
      console.acceptAll(shapes.get(0).notes());
      console.run(Phase.WRITE, () -> Items.writeSteps(shapes, output));
    } else {
      for (int k = 0; k < count; k++) {
        write(
            matched,
            options,
            new double[] {1 - places[k], places[k]},
            files.get(k),
            summary,
            console);
      }
    }
  }

  private void write(
      MatchedPair pair,
      BlendOptions options,
      double[] shares,
      Path file,
      BlendSummary summary,
      Console console) {
    Item blend =
        console.during(
            Phase.BLEND,
            () -> export.apply(pair.items().blend(options, shares), pair.clipOptions()));
    Outputs.write(blend, file, console);
    summary.add(file, shares, blend);
  }
}
