package io.warpfront.study.internal.compare;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Which items are compared with which.
 *
 * @param groups the two labels, sorted
 * @param first the names of the items in the first group
 * @param paired whether the members of the two groups belong together in their order
 */
public record Design(List<String> groups, List<String> first, List<String> second, boolean paired) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

  /**
   * Sorts some items into their groups, in the order of the labels.
   *
   * @throws InputException unless each has one of two labels, and the groups can be compared
   */
  public static Design of(List<String> items, Map<String, String> labels, boolean paired) {
    List<String> unlabelled = items.stream().filter(item -> !labels.containsKey(item)).toList();
    if (!unlabelled.isEmpty()) {
      throw new InputException(
          Note.of(
              Setting.LABELS,
              " needs a label for every input, but has none for ",
              Wording.list(unlabelled)));
    }
    Set<String> known = Set.copyOf(items);
    List<String> groups =
        labels.keySet().stream().filter(known::contains).map(labels::get).distinct().toList();
    boolean numbers = groups.stream().allMatch(NUMBER.asMatchPredicate());
    groups =
        groups.stream()
            .sorted(numbers ? Comparator.comparing(Double::valueOf) : Comparator.naturalOrder())
            .toList();
    if (groups.size() != 2) {
      throw new InputException(
          "a comparison needs two groups, but the labels name "
              + groups.size()
              + ": "
              + Wording.list(groups));
    }
    // A partner that is not among the items still holds its place in the order.
    Design all =
        new Design(groups, members(labels, groups.get(0)), members(labels, groups.get(1)), paired);
    if (paired && all.first.size() != all.second.size()) {
      throw new InputException("pairs need groups of one size, but " + all.sizes());
    }
    all.among(known, NoteSink.NONE);
    return all;
  }

  /**
   * With only some of the items. A pair that lacks one of its two is left out.
   *
   * @throws InputException if a group keeps fewer than two
   */
  public Design among(Set<String> kept, NoteSink notes) {
    List<String> one = new ArrayList<>(first);
    List<String> other = new ArrayList<>(second);
    for (int k = first.size() - 1; paired && k >= 0; k--) {
      if (kept.contains(first.get(k)) != kept.contains(second.get(k))) {
        notes.accept(
            Wording.format(
                "the pair of %s and %s is not compared, since one of them is missing",
                one.remove(k), other.remove(k)));
      }
    }
    Design fewer =
        new Design(
            groups,
            one.stream().filter(kept::contains).toList(),
            other.stream().filter(kept::contains).toList(),
            paired);
    if (Math.min(fewer.first.size(), fewer.second.size()) < 2) {
      throw new InputException("each group needs at least two members, but " + fewer.sizes());
    }
    if (Permutations.areTooFew(fewer.first.size(), fewer.second.size(), paired)) {
      notes.accept(
          "the groups are too small for any difference to be significant: "
              + fewer.sizes()
              + (paired ? "; it takes six pairs" : "; four in each would do"));
    }
    return fewer;
  }

  private String sizes() {
    return Wording.format(
        "'%s' has %s and '%s' has %s", groups.get(0), first.size(), groups.get(1), second.size());
  }

  private static List<String> members(Map<String, String> labels, String group) {
    return labels.keySet().stream().filter(item -> group.equals(labels.get(item))).toList();
  }
}
