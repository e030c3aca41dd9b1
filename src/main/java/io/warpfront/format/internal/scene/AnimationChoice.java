package io.warpfront.format.internal.scene;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FileErrors;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The animation of a file that is to be read.
 *
 * @param clipName the file's name, with the animation's if there are several
 */
public record AnimationChoice(int index, String clipName) {
  /** The names by which animations are known. One without a name is called by its index. */
  public static List<String> names(List<String> written) {
    return IntStream.range(0, written.size())
        .mapToObj(k -> written.get(k).isBlank() ? String.valueOf(k) : written.get(k))
        .toList();
  }

  /** Every animation. Those that share a name are told apart by their indices. */
  public static List<AnimationChoice> all(Path file, List<String> names) {
    if (names.size() < 2) {
      return List.of(of(file, names, Optional.empty()));
    }
    Map<String, Long> uses =
        names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return IntStream.range(0, names.size())
        .mapToObj(
            k ->
                new AnimationChoice(
                    k, file + "#" + (uses.getOrDefault(names.get(k), 0L) > 1 ? k : names.get(k))))
        .toList();
  }

  /** The animation with a name, or else with that index, or else the only one. */
  public static AnimationChoice of(Path file, List<String> names, Optional<String> wish) {
    if (names.isEmpty()) {
      throw FileErrors.broken(file, "it holds no animation; export it with its animations");
    }
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    List<Integer> fitting = all;
    String fault = "it holds " + names.size() + " animations";
    if (wish.isPresent()) {
      String asked = wish.get();
      fitting =
          Stream.<IntPredicate>of(
                  k -> names.get(k).equals(asked),
                  k -> String.valueOf(k).equals(asked),
                  k -> names.get(k).equalsIgnoreCase(asked))
              .map(test -> all.stream().filter(test::test).toList())
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse(List.of());
      fault =
          (fitting.isEmpty() ? "no animation is" : "several animations are")
              + " called '"
              + asked
              + "'";
    }
    if (fitting.size() == 1) {
      int index = fitting.get(0);
      return new AnimationChoice(index, file + (names.size() == 1 ? "" : "#" + names.get(index)));
    }
    List<String> choices =
        (fitting.isEmpty() ? all : fitting).stream().map(k -> k + " " + names.get(k)).toList();
    throw new InputException(
        Note.of(
            FileErrors.oneLine(file + ": " + fault + "; give "),
            Setting.ANIMATION,
            FileErrors.oneLine(" the name or index of one: " + Wording.list(choices))));
  }
}
