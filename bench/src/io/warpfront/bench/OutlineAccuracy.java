package io.warpfront.bench;

import io.warpfront.format.Curves;
import io.warpfront.library.Classification;
import io.warpfront.library.ClassifyOptions;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Labels each outline by its nearest neighbour among the others. The argument is a folder of files
 * called {@code CLASS_NUMBER.csv}.
 */
public final class OutlineAccuracy {
  private final List<Item> items = new ArrayList<>();
  private final Map<String, String> labels = new HashMap<>();

  private OutlineAccuracy(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".csv")).sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        items.add(Item.of(name, Curves.read(file)));
        labels.put(name, name.substring(0, name.indexOf('_')));
      }
    }
  }

  /** Prints the accuracies as a Markdown table. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("Usage: bench/run OutlineAccuracy FOLDER-OF-OUTLINES");
      System.exit(2);
    }
    OutlineAccuracy bench = new OutlineAccuracy(Path.of(args[0]));
    MatchOptions open = MatchOptions.defaults().withIgnoreScale(true);
    MatchOptions closed = open.withClosed(true);
    System.out.println("| Options | Right |");
    System.out.println("|---|---|");
    try (Matcher matcher = Matcher.create()) {
      bench.print(matcher, "The defaults: open, as they lie", open);
      bench.print(matcher, "`--closed`", closed);
      bench.print(matcher, "`--closed --ignore-rotation`", closed.withIgnoreRotation(true));
    }
  }

  private void print(Matcher matcher, String title, MatchOptions options) {
    Classification result =
        Library.of(items)
            .withMatchOptions(options)
            .leaveOneOut(matcher, labels, ClassifyOptions.defaults());
    int count = result.predictions().size();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f of %d |%n",
        title,
        result.accuracy().orElseThrow() * count,
        count);
  }
}
