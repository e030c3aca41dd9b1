package io.warpfront.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small inputs of one kind, on which any command can be run with any options. */
final class OptionTrials {
  /** What each command takes besides the options on trial. */
  static final Map<String, String> COMMANDS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("match", "IN/a.EXT IN/b.EXT"),
              Map.entry("blend", "IN/a.EXT IN/b.EXT -o OUT/made.EXT"),
              Map.entry("join", "IN/a.EXT IN/b.EXT -o OUT/made.EXT"),
              Map.entry("loop", "IN/whole.EXT -o OUT/made.EXT"),
              Map.entry("retarget", "examples/mannequin.gltf IN/a.EXT -o OUT/made.glb"),
              Map.entry("distances", "IN/all"),
              Map.entry("search", "IN/a.EXT IN/all"),
              Map.entry("classify", "IN/all --labels IN/labels.csv"),
              Map.entry("mean", "IN/all -o OUT/made.EXT"),
              Map.entry("cycles", "IN/whole.EXT"),
              Map.entry("align", "IN/all"),
              Map.entry("sync", "IN/a.EXT IN/b.EXT --fps 60"),
              Map.entry("info", "IN/a.EXT"),
              Map.entry("convert", "IN/a.EXT OUT/made.EXT")));

  enum Kind {
    CLIP("bvh", "examples/walk.bvh", "examples/limp.bvh"),
    TRIAL("c3d", "examples/trial1.c3d", "examples/trial2.c3d"),
    TABLE("csv", "IN/fast.csv", "IN/slow.csv");

    final String extension;
    final String first;
    final String second;

    Kind(String extension, String first, String second) {
      this.extension = extension;
      this.first = first;
      this.second = second;
    }
  }

  /** How a run ended, and all that it made: its JSON without times and notes, and its files. */
  record Outcome(int status, String err, String made) {}

  private final Kind kind;
  private final Path in;
  private final Path out;
  private final Map<List<String>, Outcome> outcomes = new HashMap<>();

  OptionTrials(Kind kind, Path folder) throws IOException {
    this.kind = kind;
    this.in = Files.createDirectories(folder.resolve("in/all/below")).getParent().getParent();
    this.out = folder.resolve("out");
    write("fast.csv", angles(37));
    write("slow.csv", angles(46));
    cut(kind.first, "whole");
    cut(kind.first + "@30:110", "a", "all/a");
    cut(kind.second + "@20:115", "b", "all/b");
    cut(kind.first + "@17:100", "c", "all/c");
    cut(kind.second + "@30:100", "all/below/d");
    write("landmarks.csv", "a,b\n40,12\n");
    write(
        "ladder.csv",
        IntStream.range(1, 17)
            .mapToObj(
                k -> 4 * k + "," + (4 * k + (k % 2 == 0 ? 3 : 9)) + "," + Math.pow(1.8, -k) + "\n")
            .collect(Collectors.joining()));
    write("events.csv", "name,frame\none,8\ntwo,30\none,62.5\n");
    write("labels.csv", "file,label\na.EXT,x\nb.EXT,y\nall/below/d.EXT,y\n");
    write("offset-labels.csv", "file,label\na.EXT,x\nall/below/d.EXT,y\n");
    write("other-labels.csv", "file,label\na.EXT,x\nb.EXT,z\n");
    write(
        "map.csv",
        "a,b\n"
            + switch (kind) {
              case CLIP -> "left knee,LeftFoot\nright knee,RightFoot\n";
              case TRIAL -> "LHEE,RHEE\nRHEE,LHEE\n";
              case TABLE -> "x,y\ny,x\n";
            });
  }

  /** Two signals that repeat, of which the second wraps round at 180. */
  private static String angles(int period) {
    StringBuilder table = new StringBuilder("x,y\n");
    for (int row = 0; row < 200; row++) {
      double phase = 2 * Math.PI * row / period + 0.3 * Math.sin(row / 9.0);
      table.append(
          100 * Math.sin(phase) + "," + Math.IEEEremainder(150 + 60 * Math.cos(phase), 360) + "\n");
    }
    return table.toString();
  }

  private void cut(String source, String... names) {
    for (String name : names) {
      Cli.run("convert", source.replace("IN/", in + "/"), in.resolve(name + "." + kind.extension))
          .succeeded();
    }
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(in.resolve(name), text.replace("EXT", kind.extension));
  }

  /**
   * Runs a command. Of its options, those that it lacks are dropped, and a later one replaces an
   * earlier.
   */
  Outcome run(String command, String options) {
    return outcomes.computeIfAbsent(
        words(command, options),
        words -> {
          try {
            return outcome(words);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private List<String> words(String command, String options) {
    Set<String> known = OptionsTest.optionsOf(command).keySet();
    Map<String, String> parts = new LinkedHashMap<>();
    for (String part :
        (command + " " + COMMANDS.get(command) + " --json --engine cpu " + options)
            .strip()
            .split(" +(?=--)", -1)) {
      String name = part.split(" ", -1)[0];
      if (parts.isEmpty() || known.contains(name)) {
        parts.put(name, part);
      }
    }
    return Stream.of(String.join(" ", parts.values()).split(" ", -1))
        .map(
            word ->
                word.replace("EXT", kind.extension)
                    .replace("IN/", in + "/")
                    .replace("OUT/", out + "/"))
        .toList();
  }

  private Outcome outcome(List<String> words) throws IOException {
    Files.createDirectories(out);
    Cli run = Cli.run(words.toArray());
    StringBuilder made = new StringBuilder();
    if (run.status() == 0) {
      made.append(((ObjectNode) run.json()).without(List.of("notes", "seconds")).toString());
    }
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        made.append(
            Files.isDirectory(file) ? "" : file + " " + Arrays.hashCode(Files.readAllBytes(file)));
        Files.delete(file);
      }
    }
    return new Outcome(run.status(), run.err(), made.toString());
  }
}
