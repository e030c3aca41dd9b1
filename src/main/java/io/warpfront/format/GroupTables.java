package io.warpfront.format;

import io.warpfront.format.internal.OutputFiles;
import io.warpfront.format.internal.csv.CsvWriter;
import io.warpfront.recording.Event;
import io.warpfront.recording.Signal;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.AlignedInput;
import io.warpfront.study.Mode;
import java.nio.file.Path;
import java.util.Arrays;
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
      List.of("aligned", "mean", "warps", "inputs", "modes", "timing-modes", "events");

  private final AlignedGroup group;
  private final List<String> channels;

  private GroupTables(AlignedGroup group) {
    this.group = group;
    this.channels = group.channels().stream().map(Signal::name).toList();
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
            tables.events());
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
      for (int channel = 0; channel < channels.size(); channel++) {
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
            csv.endRow();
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

  private static OutputFiles.Content table(String header, Consumer<CsvWriter> rows) {
    return CsvWriter.content(List.of(header.split(",")), rows);
  }

  /** A whole input is its own first cycle, so that grouping by both columns never meets a blank. */
  private static CsvWriter name(CsvWriter csv, AlignedInput input) {
    return csv.text(input.name()).number(input.cycle().orElse(1));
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
