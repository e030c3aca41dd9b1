package io.warpfront.report.internal.group;

import io.warpfront.curve.internal.Wording;
import io.warpfront.study.Comparison;
import io.warpfront.study.Contrast;
import io.warpfront.study.Effect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A comparison in plain words, for the terminal and for the page. */
public final class Findings {
  private Findings() {}

  /** Who was compared. */
  public static String heading(Comparison comparison) {
    return Wording.format(
        "Group '%s' (%s) against group '%s' (%s)%s:",
        comparison.groups().get(1),
        comparison.members(1).size(),
        comparison.groups().get(0),
        comparison.members(0).size(),
        comparison.paired() ? ", in pairs" : "");
  }

  /** A sentence for each test and each channel with an effect, up to so many channels of a test. */
  public static List<String> of(Comparison comparison, int most) {
    List<String> sentences = new ArrayList<>();
    comparison
        .tests()
        .forEach((name, test) -> sentences.addAll(of(name, test, comparison.groups(), most)));
    return sentences;
  }

  private static List<String> of(String name, Contrast test, List<String> groups, int most) {
    boolean timing = name.equals("timing");
    String start =
        (name.equals("carried") ? "In the carried channels" : "In " + name)
            + " ("
            + p(test)
            + "), ";
    Map<String, List<String>> byChannel =
        test.effects().stream()
            .collect(
                Collectors.groupingBy(
                    Effect::channel,
                    LinkedHashMap::new,
                    Collectors.mapping(effect -> words(effect, timing), Collectors.toList())));
    List<String> sentences = new ArrayList<>();
    for (Map.Entry<String, List<String>> channel : byChannel.entrySet()) {
      if (sentences.size() == most) {
        sentences.add(
            start + "they differ in " + (byChannel.size() - most) + " more channels too.");
        break;
      }
      boolean named = test.channels().size() > 1 || name.equals("carried");
      sentences.add(
          Wording.format(
              "%s%sgroup '%s' is %s.",
              start,
              named ? channel.getKey() + " of " : "",
              groups.get(1),
              String.join(", and ", channel.getValue())));
    }
    return sentences.isEmpty() ? List.of(start + "no difference was found.") : sentences;
  }

  private static String words(Effect effect, boolean timing) {
    List<String> ways = timing ? List.of("later", "earlier") : List.of("lower", "higher");
    String from = Wording.number(effect.from());
    return ways.get(effect.sign() > 0 ? 1 : 0)
        + (effect.from() == effect.to()
            ? " at " + from + "%"
            : " from " + from + " to " + Wording.number(effect.to()) + "%");
  }

  /** As journals print it. */
  static String p(Contrast test) {
    return test.p() < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", test.p());
  }

  /** What a figure's caption needs. */
  public static String method(Comparison comparison) {
    return String.format(
        Locale.ROOT,
        "All inputs were aligned together, without their labels. Each test is a two-sided %s t-test"
            + " at every point. Its threshold is the 95th percentile of the largest |t| over all"
            + " points and channels in %,d relabellings (Pataky and others, 2022, Journal of"
            + " Biomechanics 136:111049).",
        comparison.paired() ? "paired" : "two-sample",
        comparison.shape().relabellings());
  }
}
