package io.warpfront.format;

import io.warpfront.curve.internal.ShortNames;
import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.recording.Event;
import io.warpfront.recording.Signal;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Comparison;
import io.warpfront.study.Contrast;
import io.warpfront.study.Effect;
import io.warpfront.study.Mode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes an aligned group as tidy CSV files: one header row, one observation to a row, and an empty
 * cell for what was not measured.
 */
public final class GroupTables {
  private static final List<String> NAMES =
      List.of(
          "aligned",
          "mean",
          "warps",
          "inputs",
          "modes",
          "timing-modes",
          "events",
          "comparison",
          "effects");

  private final AlignedGroup group;
  private final List<String> channels;
  private final ShortNames names;

  private GroupTables(AlignedGroup group) {
    this.group = group;
    this.channels = group.channels().stream().map(Signal::name).toList();
    this.names = ShortNames.among(group.inputs().stream().map(AlignedInput::name).toList());
  }

  /** The files that {@link #write} replaces in a folder. */
  public static List<Path> files(Path folder) {
    return NAMES.stream().map(name -> folder.resolve(name + ".csv")).toList();
  }

  /** Writes all tables into an existing folder. None is replaced until all are whole. */
  public static void write(AlignedGroup group, Path folder) {
    GroupTables tables = new GroupTables(group);
    List<OutputFiles.Content> contents =
        List.of(
            tables.aligned(),
            tables.mean(),
            tables.warps(),
            tables.inputs(),
            tables.modes(),
            tables.timingModes(),
            tables.events(),
            tables.comparison(),
            tables.effects());
    Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
    files(folder).forEach(file -> files.put(file, contents.get(files.size())));
    OutputFiles.write(files);
  }

  private OutputFiles.Content aligned() {
    return table(
        "file,cycle,percent,channel,value",
        csv -> {
          for (AlignedInput input : group.inputs()) {
            cells(csv, () -> name(csv, input), input.aligned());
          }
        });
  }

  private OutputFiles.Content mean() {
    return table(
        "percent,channel,mean,sd,stretched_mean,stretched_sd",
        csv ->
            cells(
                csv,
                () -> {},
                group.mean(),
                group.sd(),
                group.stretchedMean(),
                group.stretchedSd()));
  }

  private OutputFiles.Content modes() {
    return table(
        "mode,share,percent,channel,minus_2sd,mean,plus_2sd",
        csv -> {
          for (int k = 0; k < group.modes().size(); k++) {
            Mode mode = group.modes().get(k);
            int number = k + 1;
            cells(
                csv,
                () -> csv.number(number).number(mode.share()),
                mode.at(-2),
                mode.at(0),
                mode.at(2));
          }
        });
  }

  /**
   * A row for each point and channel: the key, the percent, the channel, and each table's value.
   */
  private void cells(CsvWriter csv, Runnable key, double[][]... tables) {
    for (int point = 0; point < group.points(); point++) {
      for (int channel = 0; channel < tables[0][point].length; channel++) {
        key.run();
        csv.number(percent(point)).text(channels.get(channel));
        for (double[][] table : tables) {
          measured(csv, table[point][channel]);
        }
        csv.endRow();
      }
    }
  }

  private OutputFiles.Content warps() {
    return table(
        "file,cycle,percent,frame,own_percent",
        csv -> {
          for (AlignedInput input : group.inputs()) {
            for (int point = 0; point < group.points(); point++) {
              double frame = input.warp().at(point);
              name(csv, input)
                  .number(percent(point))
                  .number(frame)
                  .number(input.stretchedPercent(frame))
                  .endRow();
            }
          }
        });
  }

  private OutputFiles.Content timingModes() {
    return table(
        "mode,share,percent,minus_2sd,plus_2sd",
        csv -> {
          for (int k = 0; k < group.timingModes().size(); k++) {
            Mode mode = group.timingModes().get(k);
            double[][] less = mode.at(-2);
            double[][] more = mode.at(2);
            for (int point = 0; point < group.points(); point++) {
              csv.number(k + 1).number(mode.share()).number(percent(point));
              csv.number(100 * less[point][0]).number(100 * more[point][0]).endRow();
            }
          }
        });
  }

  private OutputFiles.Content inputs() {
    StringBuilder header =
        new StringBuilder("file,cycle,from,to,shape_distance,timing_distance,outlier");
    IntStream.rangeClosed(1, group.modes().size()).forEach(k -> header.append(",score_" + k));
    IntStream.rangeClosed(1, group.timingModes().size())
        .forEach(k -> header.append(",timing_score_" + k));
    Map<String, String> labels = new HashMap<>();
    for (Comparison comparison : group.comparison().stream().toList()) {
      header.append(",group");
      for (int k = 0; k < 2; k++) {
        String label = comparison.groups().get(k);
        comparison.members(k).forEach(member -> labels.put(member, label));
      }
    }
    return table(
        header.toString(),
        csv -> {
          for (AlignedInput input : group.inputs()) {
            name(csv, input).number(input.from()).number(input.to());
            csv.number(input.shapeDistance())
                .number(input.timingDistance())
                .text(input.outlier().orElse("no"));
            Arrays.stream(input.scores()).forEach(csv::number);
            Arrays.stream(input.timingScores()).forEach(csv::number);
            (labels.isEmpty() ? csv : csv.text(labels.getOrDefault(input.name(), ""))).endRow();
          }
        });
  }

  private OutputFiles.Content events() {
    return table(
        "file,cycle,event,frame,own_percent,percent",
        csv -> {
          for (AlignedInput input : group.inputs()) {
            for (Event event : input.events()) {
              name(csv, input).text(event.name()).number(event.frame());
              csv.number(input.stretchedPercent(event.frame()))
                  .number(input.alignedPercent(event.frame()))
                  .endRow();
            }
          }
        });
  }

  /** Without a comparison, this and the effects have only a header, so that no old ones stay. */
  private OutputFiles.Content comparison() {
    return table(
        "test,percent,channel,first_mean,first_sd,second_mean,second_sd,t,threshold",
        csv -> tests().forEach((name, test) -> rows(csv, name, test)));
  }

  private void rows(CsvWriter csv, String name, Contrast test) {
    List<double[][]> tables = List.of(test.mean(0), test.sd(0), test.mean(1), test.sd(1), test.t());
    for (int point = 0; point < group.points(); point++) {
      for (int channel = 0; channel < test.channels().size(); channel++) {
        csv.text(name).number(percent(point)).text(test.channels().get(channel));
        for (double[][] table : tables) {
          measured(csv, table[point][channel]);
        }
        csv.number(test.threshold()).endRow();
      }
    }
  }

  private OutputFiles.Content effects() {
    List<String> labels = group.comparison().map(Comparison::groups).orElse(List.of());
    return table(
        "test,channel,from,to,sign,first,second,p",
        csv ->
            tests()
                .forEach(
                    (name, test) -> {
                      for (Effect effect : test.effects()) {
                        csv.text(name)
                            .text(effect.channel())
                            .number(effect.from())
                            .number(effect.to());
                        csv.number(effect.sign()).text(labels.get(0)).text(labels.get(1));
                        csv.number(test.p()).endRow();
                      }
                    }));
  }

  private Map<String, Contrast> tests() {
    return group.comparison().map(Comparison::tests).orElse(Map.of());
  }

  private static OutputFiles.Content table(String header, Consumer<CsvWriter> rows) {
    return CsvWriter.content(List.of(header.split(",")), rows);
  }

  /** A whole input is its own first cycle, so that grouping by both columns never meets a blank. */
  private CsvWriter name(CsvWriter csv, AlignedInput input) {
    return csv.text(names.of(input.name())).number(input.cycle().orElse(1));
  }

  private static void measured(CsvWriter csv, double value) {
    if (Double.isNaN(value)) {
      csv.text("");
    } else {
      csv.number(value);
    }
  }

  private double percent(int point) {
    return 100.0 * point / (group.points() - 1);
  }
}
