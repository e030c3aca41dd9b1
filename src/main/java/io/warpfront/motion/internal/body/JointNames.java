package io.warpfront.motion.internal.body;

import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads what joint names mean. Each joint gets a key that is free of its exporter's prefix, case,
 * punctuation and vocabulary: {@code mixamorig:LeftUpLeg}, {@code thigh_L} and {@code lfemur} all
 * become {@code l thigh}.
 */
public final class JointNames {
  public static final String LEFT = "l ";
  public static final String RIGHT = "r ";

  private static final Pattern PELVIS = Pattern.compile("(.+)(hips|pelvis)");
  private static final Pattern SIDE = Pattern.compile("left|right|(?<![a-z0-9])[lr](?![a-z0-9])");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Map<String, String> SYNONYMS =
      synonyms(
          "hips pelvis",
          "thigh upleg upperleg femur thighbend",
          "knee lowleg loleg lowerleg tibia shin calf",
          "ankle foot",
          "toe toes toebase ball toe0",
          "collar clavicle",
          "upperarm uparm arm humerus shldr shldrbend",
          "elbow forearm lowarm loarm lowerarm radius forearmbend",
          // From here on, CMU's bones follow their usual conversion to BVH.
          "spine upperback ab abdomen",
          "spine1 thorax chest2",
          "spine2 chest3 upperchest",
          "neck lowerneck",
          "neck1 upperneck",
          "handindex1 fingers");

  /** The words whose meaning depends on their neighbours, and those that have no synonym. */
  private static final List<String> OTHER_WORDS =
      List.of("leg", "hip", "shoulder", "chest", "hand", "wrist", "head");

  private static final Pattern BODY_PART =
      Pattern.compile("head|(left|right) (hip|knee|ankle|toe|shoulder|elbow|wrist)");

  private final Skeleton skeleton;
  private final Map<Integer, String> given;
  private final List<String> bareNames;
  private final List<String> keys = new ArrayList<>();

  JointNames(Skeleton skeleton, JointMap map) {
    this.skeleton = skeleton;
    this.given = map.meanings(skeleton);
    this.bareNames = withoutPrefix(skeleton);
    List<String> spelled = new ArrayList<>();
    for (String name : bareNames) {
      spelled.add(given.getOrDefault(spelled.size(), sideAndStem(name)));
    }
    List<String> meant = new ArrayList<>();
    for (int j = 0; j < skeleton.size(); j++) {
      meant.add(inContext(j, spelled));
    }
    for (int j = 0; j < skeleton.size(); j++) {
      keys.add(distinct(j, meant));
    }
  }

  /** The same joints under other keys. */
  JointNames(JointNames names, List<String> keys) {
    this.skeleton = names.skeleton;
    this.given = names.given;
    this.bareNames = names.bareNames;
    this.keys.addAll(keys);
  }

  /** The joint's key, unique in its skeleton. */
  public String key(int joint) {
    return keys.get(joint);
  }

  /** The key without its side. */
  public String stem(int joint) {
    return stemOf(key(joint));
  }

  /** The joint with a key, or -1. */
  public int find(String key) {
    return keys.indexOf(key);
  }

  /** Whether a pattern with {@code *} and {@code ?} fits the name, with or without its prefix. */
  public boolean matches(int joint, String glob) {
    Pattern pattern = pattern(glob);
    return pattern.matcher(skeleton.joint(joint).name()).matches()
        || pattern.matcher(bareNames.get(joint)).matches();
  }

  /** A pattern with {@code *} and {@code ?}, in any case, as a regular expression. */
  public static Pattern pattern(String glob) {
    String regex = Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** Whether the user gave a joint its meaning. */
  boolean isGiven(int joint) {
    return given.containsKey(joint);
  }

  /** The key of words such as {@code left hip}, by which the user may name a part of any body. */
  static Optional<String> bodyPart(String words) {
    String lower = words.toLowerCase(Locale.ROOT);
    return Optional.of(lower)
        .filter(BODY_PART.asMatchPredicate())
        .map(
            part ->
                part.replaceFirst("eft|ight", "")
                    .replace("hip", "thigh")
                    .replace("shoulder", "upperarm"));
  }

  /** The side and stem of a name that ends in a known word, judged without its skeleton. */
  static Optional<String> meaning(String fullName) {
    String name = withoutNamespace(fullName);
    Matcher found = SIDE.matcher(name);
    boolean sided = found.find();
    String rest = sided ? name.substring(0, found.start()) + name.substring(found.end()) : name;
    String letters = PUNCTUATION.matcher(rest).replaceAll("");
    Optional<String> word =
        Stream.concat(SYNONYMS.keySet().stream(), OTHER_WORDS.stream())
            .filter(letters::endsWith)
            .max(Comparator.comparingInt(String::length));
    boolean lettered = word.isPresent() && letters.matches("[lr]" + word.get());
    String side = sided ? found.group().charAt(0) + " " : lettered ? letters.charAt(0) + " " : "";
    return bodyPart(fullName).or(() -> word.map(known -> side + plain(known)));
  }

  /** A name in lower case, without what stands before a colon or a bar. */
  static String withoutNamespace(String name) {
    int start = Math.max(name.lastIndexOf(':'), name.lastIndexOf('|')) + 1;
    return name.substring(start).toLowerCase(Locale.ROOT);
  }

  /** Lower-case names without a namespace, or whatever the pelvis has in front of its name. */
  private static List<String> withoutPrefix(Skeleton skeleton) {
    List<String> names = new ArrayList<>();
    String prefix = "";
    for (Joint joint : skeleton.joints()) {
      String name = withoutNamespace(joint.name());
      names.add(name);
      Matcher pelvis = PELVIS.matcher(name);
      if (names.size() <= 3 && pelvis.matches() && !SIDE.matcher(name).find()) {
        prefix = pelvis.group(1);
      }
    }
    for (int j = 0; j < names.size(); j++) {
      if (names.get(j).startsWith(prefix)) {
        names.set(j, names.get(j).substring(prefix.length()));
      }
    }
    return names;
  }

  private String sideAndStem(String name) {
    Matcher side = SIDE.matcher(name);
    if (side.find()) {
      String rest = name.substring(0, side.start()) + name.substring(side.end());
      return side.group().charAt(0) + " " + plain(rest);
    }
    // A bare first letter, as in "lfemur", is a side only if the other side exists too.
    String rest = name.isEmpty() ? "" : name.substring(1);
    boolean sided = name.startsWith("l") || name.startsWith("r");
    return sided && bareNames.contains("l" + rest) && bareNames.contains("r" + rest)
        ? name.charAt(0) + " " + plain(rest)
        : plain(name);
  }

  private static String plain(String stem) {
    String letters = PUNCTUATION.matcher(stem).replaceAll("");
    return SYNONYMS.getOrDefault(letters, letters);
  }

  /** Settles the words that exporters use for different joints, by the joint's neighbours. */
  private String inContext(int joint, List<String> spelled) {
    String stem = stemOf(spelled.get(joint));
    String side = spelled.get(joint).substring(0, spelled.get(joint).length() - stem.length());
    int parent = skeleton.joint(joint).parent();
    String above = parent < 0 ? "" : stemOf(spelled.get(parent));
    List<String> below = new ArrayList<>();
    for (int child : skeleton.children(joint)) {
      below.add(stemOf(spelled.get(child)));
    }
    return side
        + switch (stem) {
          case "leg" -> below.contains("knee") ? "thigh" : "knee";
          case "hip" -> side.isEmpty() ? "hips" : below.contains("thigh") ? "hipjoint" : "thigh";
          case "shoulder" -> below.contains("elbow") ? "upperarm" : "collar";
          case "chest" -> above.startsWith("hip") ? "spine" : "spine1";
          case "hand" -> above.equals("wrist") ? "fingerbase" : "wrist";
          default -> stem;
        };
  }

  /**
   * Of joints that mean the same, the user's or else the one with the plainest name keeps the key.
   */
  private String distinct(int joint, List<String> meant) {
    String key = meant.get(joint);
    String name = bareNames.get(joint);
    if (isGiven(joint) && !keys.contains(key)) {
      return key;
    }
    for (int other = 0; other < meant.size(); other++) {
      if (other != joint && meant.get(other).equals(key)) {
        int order = Integer.compare(bareNames.get(other).length(), name.length());
        if (isGiven(other)
            || order < 0
            || (order == 0 && bareNames.get(other).compareTo(name) < 0)) {
          key = "=" + name;
        }
      }
    }
    int parent = skeleton.joint(joint).parent();
    if (parent >= 0 && Collections.frequency(bareNames, name) > 1) {
      key = key(parent) + "/" + key;
    }
    return keys.contains(key) ? key + "#" + joint : key;
  }

  private static String stemOf(String key) {
    return key.startsWith(LEFT) || key.startsWith(RIGHT) ? key.substring(2) : key;
  }

  /** Maps the words of each line to the line's first. */
  private static Map<String, String> synonyms(String... lines) {
    Map<String, String> map = new HashMap<>();
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      for (String word : words) {
        map.put(word, words[0]);
      }
    }
    return map;
  }
}
