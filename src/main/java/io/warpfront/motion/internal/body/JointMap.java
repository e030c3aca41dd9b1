package io.warpfront.motion.internal.body;

import io.warpfront.motion.Skeleton;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The joints that the user pairs by hand. The two joints of a row are given one meaning: that which
 * either name has by itself, so that a row also tells where a limb is.
 *
 * @param partners from a name in column b to its partner in column a
 * @param prefersB whether a skeleton that has the names of both columns is B
 */
public record JointMap(Map<String, String> partners, boolean prefersB) {
  public JointMap {
    partners = Collections.unmodifiableMap(new LinkedHashMap<>(partners));
  }

  /** This map as the second clip of a match reads it. */
  public JointMap forB() {
    return new JointMap(partners, true);
  }

  /** The names that are neither a joint of any of these skeletons nor a part of the body. */
  public List<String> unknownNames(List<Skeleton> skeletons) {
    return partners.entrySet().stream()
        .flatMap(row -> Stream.of(row.getValue(), row.getKey()))
        .filter(name -> JointNames.bodyPart(name).isEmpty())
        .filter(name -> skeletons.stream().allMatch(skeleton -> find(skeleton, name) < 0))
        .distinct()
        .toList();
  }

  /** By joint, the meanings given to a skeleton, which takes the column that it fits better. */
  Map<Integer, String> meanings(Skeleton skeleton) {
    Map<Integer, String> asA = new HashMap<>();
    Map<Integer, String> asB = new HashMap<>();
    Map<Integer, String> parts = new HashMap<>();
    partners.forEach(
        (b, a) -> {
          String meaning = JointNames.meaning(a).or(() -> JointNames.meaning(b)).orElse("=" + a);
          (JointNames.bodyPart(b).isPresent() ? parts : asA).put(find(skeleton, a), meaning);
          (JointNames.bodyPart(a).isPresent() ? parts : asB).put(find(skeleton, b), meaning);
        });
    Stream.of(asA, asB, parts).forEach(found -> found.remove(-1));
    Map<Integer, String> meanings = asB.size() + (prefersB ? 1 : 0) > asA.size() ? asB : asA;
    meanings.putAll(parts);
    return meanings;
  }

  /** The joint of exactly this name, else one that has it in another case or namespace, or -1. */
  private static int find(Skeleton skeleton, String name) {
    return skeleton
        .indexOf(name)
        .orElseGet(
            () ->
                IntStream.range(0, skeleton.size())
                    .filter(
                        j ->
                            JointNames.withoutNamespace(skeleton.joint(j).name())
                                .equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(-1));
  }
}
