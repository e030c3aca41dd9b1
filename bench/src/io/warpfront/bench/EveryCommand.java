package io.warpfront.bench;

import io.warpfront.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times every command from the command line, on a small and a large input, with its memory and its
 * busy cores. The rows of the size {@code huge} take minutes, and run only when they are asked for.
 */
@Command(name = "bench/run EveryCommand")
public final class EveryCommand implements Callable<Integer> {
  /**
   * A name, a size and the arguments. {@code in:} starts one of the {@link CommandInputs}, {@code
   * out:} a result, {@code data:} a path in WARPFRONT_DATA, and {@code -X} an option for Java.
   */
  private static final String ROWS =
      """
      match        | small | match examples/walk.bvh examples/limp.bvh --json
      match        | large | match in:long-a.bvh in:long-b.bvh --search fast --json
      match        | huge  | match in:captures-a.bvh in:captures-b.bvh --search fast --json
      match page   | small | match examples/walk.bvh examples/limp.bvh --report out:page.html
      match page   | large | match in:long-a.bvh in:long-b.bvh --search fast --report out:page.html --json
      blend        | small | blend examples/walk.bvh examples/limp.bvh -o out:clip.bvh --json
      blend        | large | blend in:long-a.bvh in:long-b.bvh --search fast -o out:clip.bvh --json
      blend        | huge  | blend in:captures-a.bvh in:captures-b.bvh --search fast --ends pinned -o out:clip.bvh --json
      join         | small | join examples/walk.bvh examples/limp.bvh -o out:clip.bvh
      join         | large | join in:long-a.bvh in:long-b.bvh -o out:clip.bvh
      loop         | small | loop examples/walk.bvh -o out:clip.bvh
      loop         | large | loop in:long-a.bvh -o out:clip.bvh
      retarget     | small | retarget examples/mannequin.gltf examples/limp.bvh -o out:clip.glb
      retarget     | large | retarget examples/mannequin.gltf in:long-a.bvh -o out:clip.glb
      convert      | small | convert examples/walk.bvh out:clip.glb
      convert      | large | convert in:long.amc out:clip.glb
      info         | small | info examples/trial1.c3d
      info         | large | info in:long-a.bvh
      distances    | small | distances in:4-clips
      distances    | large | distances in:80-clips -o out:matrix.csv
      distances    | huge  | distances data:data/cmu -o out:matrix.csv
      search       | small | search examples/walk.bvh in:4-clips
      search       | large | search examples/limp.bvh in:long-a.bvh in:long-b.bvh --inside
      classify     | small | classify --labels in:4-clips.csv
      classify     | large | classify --labels in:80-clips.csv
      mean         | small | mean in:4-clips -o out:clip.bvh
      mean         | large | mean in:80-clips -o out:clip.bvh
      cycles       | small | cycles examples/walk.bvh
      cycles       | large | cycles in:strides.csv
      align        | small | align in:10-trials
      align        | large | align in:400-trials
      align        | huge  | align in:2000-trials -Xmx768m
      sync         | small | sync examples/cameras.csv examples/sensor.csv
      sync         | large | sync in:long-a.bvh in:long-a.bvh@3000:25000
      devices      | small | devices
      bench        | small | bench --engine cpu --seconds 0.05
      completion   | small | completion
      """;

  private static final String HEADINGS = "  seconds  outside  processor  busy    MiB";

  /** A line of the table. */
  public record Row(String name, String size, List<String> words) {}

  @Parameters(paramLabel = "FOLDER", description = "Keeps the inputs and the results.")
  Path folder;

  @Option(names = "--only", description = "A pattern for rows, such as 'blend large' or 'huge'.")
  Pattern only = Pattern.compile("small|large");

  @Option(names = "--launcher", description = "The launcher to time.")
  Path launcher = Path.of("bin/warpfront");

  @Option(names = "--beside", description = "Another version's launcher, timed in turn with it.")
  Optional<Path> beside = Optional.empty();

  @Option(names = "--rounds", description = "Keeps the quickest of so many runs.")
  int rounds = 1;

  public static void main(String[] args) {
    System.exit(new CommandLine(new EveryCommand()).execute(args));
  }

  public static List<Row> rows() {
    return ROWS.lines()
        .map(line -> line.split(" *\\| ", -1))
        .map(cells -> new Row(cells[0], cells[1], List.of(cells[2].split(" ", -1))))
        .toList();
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> launchers = new ArrayList<>(List.of(launcher));
    beside.ifPresent(launchers::add);
    for (Path each : launchers) {
      // The first run builds the jar, and fills the caches of the launcher and of the driver.
      WholeCommand.run(
          each, "", "match", "examples/walk.bvh", "examples/limp.bvh", "--engine=opencl");
    }
    System.out.printf(
        "%-17s%s%s%n",
        "", HEADINGS, beside.isEmpty() ? "" : " |" + HEADINGS + " |  time  outside  memory");
    int failures = 0;
    for (Row row : rows()) {
      if (only.matcher(row.name + " " + row.size).find()) {
        failures += measure(row, launchers) ? 0 : 1;
      }
    }
    return Math.min(1, failures);
  }

  /** Prints a row, and tells whether the first launcher succeeded. The other may lack a command. */
  private boolean measure(Row row, List<Path> launchers) throws IOException, InterruptedException {
    String javaOptions =
        String.join(" ", row.words.stream().filter(it -> it.startsWith("-X")).toList());
    List<String> arguments = new ArrayList<>();
    for (String word : row.words.stream().filter(it -> !it.startsWith("-X")).toList()) {
      arguments.add(resolved(word));
    }
    WholeCommand[] best = new WholeCommand[launchers.size()];
    String[] errors = new String[best.length];
    for (int run = 0; run < rounds * best.length; run++) {
      int k = run % best.length;
      try {
        WholeCommand now = WholeCommand.run(launchers.get(k), javaOptions, arguments.toArray());
        best[k] = best[k] == null || now.seconds() < best[k].seconds() ? now : best[k];
      } catch (IOException failure) {
        errors[k] = "  " + failure.getMessage();
      }
    }
    List<String> cells = new ArrayList<>();
    for (int k = 0; k < best.length; k++) {
      cells.add(errors[k] != null ? errors[k] : figures(best[k]));
    }
    if (best.length > 1 && errors[0] == null && errors[1] == null) {
      cells.add(ratios(best[0], best[1]));
    }
    System.out.printf("%-11s %-5s%s%n", row.name, row.size, String.join(" |", cells));
    return errors[0] == null;
  }

  private String resolved(String word) throws IOException {
    String name = word.substring(word.indexOf(':') + 1);
    if (word.startsWith("in:")) {
      // A range follows its file, and a table of labels comes with its folder.
      String input = name.replaceFirst("@.*|(?<=clips)\\.csv", "");
      return new CommandInputs(Files.createDirectories(folder)).get(input)
          + name.substring(input.length());
    }
    if (word.startsWith("out:")) {
      return Files.createDirectories(folder.resolve("results")).resolve(name).toString();
    }
    return word.startsWith("data:") ? Needs.data(name).toString() : word;
  }

  private static String figures(WholeCommand run) {
    return format(
        "%9.2f%9.2f%11.2f%6.2f%7.0f",
        run.seconds(),
        run.outsideTheSearch(),
        run.processorSeconds(),
        run.busyCores(),
        run.residentMebibytes());
  }

  private static String ratios(WholeCommand own, WholeCommand other) {
    return format(
        "%6.2f%9.2f%8.2f",
        own.seconds() / other.seconds(),
        own.outsideTheSearch() / other.outsideTheSearch(),
        own.residentMebibytes() / other.residentMebibytes());
  }

  private static String format(String format, Object... figures) {
    return String.format(Locale.ROOT, format, figures).replace("NaN", "  -");
  }
}
