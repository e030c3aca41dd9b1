package io.warpfront.cli.summary;

import io.warpfront.cli.option.MatchedPair;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.FootSlides;
import io.warpfront.cli.print.Table;
import io.warpfront.cli.print.Text;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.motion.BlendOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code blend} wrote, and from what, for people and as JSON. */
public final class BlendSummary {
  private final MatchedPair pair;
  private final BlendOptions options;
  private final FootSlides slides;
  private final List<Written> written = new ArrayList<>();

  private record Written(Path file, List<Double> shares, int frames, @Nullable Double slide) {}

  public BlendSummary(MatchedPair pair, BlendOptions options) {
    this.pair = pair;
    this.options = options;
    this.slides = pair.slides();
  }

  public void add(Path file, double[] shares, Item blend) {
    written.add(
        new Written(
            file, Arrays.stream(shares).boxed().toList(), blend.frames(), slides.of(blend)));
  }

  public void print(boolean json, Console console) {
    boolean many = pair.items().matches().size() > 1;
    if (json) {
      console.print(many ? manyJson(written.get(0)) : pairJson());
    } else if (many) {
      printMany(written.get(0), console);
    } else {
      printPair(console);
    }
  }

  private Json pairJson() {
    Json json = MatchJson.of(pair).put("scheme", options.scheme());
    List<Json> blends =
        written.stream()
            .map(
                one ->
                    slides.put(
                        new Json()
                            .put("file", one.file())
                            .put("weight", one.shares().get(1))
                            .put("frames", one.frames()),
                        one.slide()))
            .toList();
    return pair.items()
        .path(options)
        .map(path -> json.put("geodesicLength", path.length()))
        .orElseGet(() -> json.put("blends", blends));
  }

  private void printPair(Console console) {
    MatchSummary.print(pair, console);
    if (slides.areShown()) {
      Table table = new Table("Clip", "Weight", "Frames", "Foot slide");
      table.row("A", "-", pair.a().frames(), FootSlides.text(slides.ofInput(0)));
      table.row("B", "-", pair.b().frames(), FootSlides.text(slides.ofInput(1)));
      written.forEach(
          one ->
              table.row(
                  one.file(),
                  Text.number(one.shares().get(1)),
                  one.frames(),
                  FootSlides.text(one.slide())));
      console.printApart(table);
    }
  }

  private Json manyJson(Written blend) {
    List<Json> inputs =
        IntStream.range(0, blend.shares().size())
            .mapToObj(
                k ->
                    slides.put(
                        new Json()
                            .put("file", input(k).name())
                            .put("weight", blend.shares().get(k))
                            .put("distance", distance(k)),
                        slides.ofInput(k)))
            .toList();
    return slides
        .put(new Json().put("file", blend.file()).put("frames", blend.frames()), blend.slide())
        .put("scheme", options.scheme())
        .put("inputs", inputs);
  }

  private void printMany(Written blend, Console console) {
    Table table = new Table("Clip", "Weight", "Frames", "Distance to A", "Foot slide");
    for (int k = 0; k < blend.shares().size(); k++) {
      table.row(
          input(k),
          blend.shares().get(k),
          input(k).frames(),
          distance(k),
          FootSlides.text(slides.ofInput(k)));
    }
    console.print(
        table.row(blend.file(), "-", blend.frames(), "-", FootSlides.text(blend.slide())));
  }

  private Item input(int k) {
    return pair.items().items().get(k);
  }

  private double distance(int input) {
    return input == 0 ? 0 : pair.items().matches().get(input - 1).distance();
  }
}
