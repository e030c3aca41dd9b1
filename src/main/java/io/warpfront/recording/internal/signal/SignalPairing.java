package io.warpfront.recording.internal.signal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.Signal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds each signal of a reference in another recording. */
public final class SignalPairing {
  /** Headers that only number the coordinates, and so may differ without a word. */
  private static final Pattern GENERIC = Pattern.compile("[xyz]?\\d*");

  /** Marker sets that share less than this part of the smaller are different sets. */
  private static final double LEAST_SHARE = 1.0 / 3;

  private final SignalChoice a;
  private final SignalChoice b;
  private final Map<String, String> given;
  private final NoteSink notes;
  private final Map<Integer, Integer> partners;

  /**
   * Pairs by name, or plain tables by position where their names say nothing against it.
   *
   * @param given names in the other recording, each with its partner's in the reference
   * @throws InputException if too little corresponds
   */
  public SignalPairing(
      SignalChoice reference, SignalChoice other, Map<String, String> given, NoteSink notes) {
    this.notes = notes;
    this.a = reference;
    this.b = other;
    this.given = given;
    Map<Integer, Integer> found = byName(false);
    if (a.isUnnamed() || b.isUnnamed()) {
      this.partners = byPosition();
    } else if (a.recording().isTable() && b.recording().isTable()) {
      this.partners = ofTables(found);
    } else {
      this.partners = ofTrials(isEnough(found) ? found : byName(true));
    }
  }

  /** For each signal of the reference that has a partner, the partner. */
  public Map<Integer, Integer> partners() {
    return partners;
  }

  private Map<Integer, Integer> byName(boolean withoutPrefix) {
    Map<Integer, Integer> found = new TreeMap<>(equalNames());
    Map<String, Integer> keysOfA = keys(a, withoutPrefix, false, Set.copyOf(found.keySet()));
    Map<String, Integer> keysOfB = keys(b, withoutPrefix, true, Set.copyOf(found.values()));
    keysOfA.forEach(
        (key, signal) -> {
          Integer partner = keysOfB.get(key);
          if (partner != null && width(a, signal) == width(b, partner)) {
            found.put(signal, partner);
          }
        });
    return found;
  }

  /** Picked signals that are spelled alike pair first, unless the caller pairs them otherwise. */
  private Map<Integer, Integer> equalNames() {
    Set<String> mapped = new HashSet<>();
    given.forEach((inB, inA) -> mapped.addAll(List.of(SignalNames.key(inB), SignalNames.key(inA))));
    Map<String, Deque<Integer>> inB = new HashMap<>();
    b.picked().forEach(s -> inB.computeIfAbsent(b.name(s), name -> new ArrayDeque<>()).add(s));
    Map<Integer, Integer> found = new HashMap<>();
    for (int signal : a.picked()) {
      String name = a.name(signal);
      Integer partner = inB.getOrDefault(name, new ArrayDeque<>()).poll();
      if (partner != null
          && width(a, signal) == width(b, partner)
          && !SignalNames.isUnlabelled(name)
          && (mapped.isEmpty() || !mapped.contains(SignalNames.key(name)))) {
        found.put(signal, partner);
      }
    }
    return found;
  }

  /** Each other signal under its key. Names that repeat are numbered, and pair in their order. */
  private Map<String, Integer> keys(
      SignalChoice side, boolean withoutPrefix, boolean isB, Set<Integer> paired) {
    int cut = withoutPrefix ? prefixLength(side) : 0;
    List<Signal> signals = side.recording().signals();
    Map<String, String> aliases = new HashMap<>();
    given.forEach(
        (inB, inA) -> {
          if (!has(side, inA) || (isB && has(a, inA))) {
            aliases.put(SignalNames.key(inB), SignalNames.key(inA));
          }
        });
    Set<Integer> order = new LinkedHashSet<>(side.picked());
    order.addAll(side.usual());
    Set<Integer> prefixed = Set.copyOf(side.usual());
    IntStream.range(0, signals.size()).forEach(order::add);
    // In a table headed left:knee and right:knee, what stands before the colon is no subject.
    boolean colonsCount =
        side.recording().isTable()
            && side.picked().stream().map(side::name).map(SignalNames::subject).distinct().count()
                > 1;
    Map<String, Integer> keys = new LinkedHashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (int signal : order) {
      String name = side.name(signal);
      if (!SignalNames.isUnlabelled(name) && !paired.contains(signal)) {
        String own =
            SignalNames.key(
                colonsCount
                    ? name.replace(':', ' ')
                    : name.substring(prefixed.contains(signal) ? cut : 0));
        String key = aliases.getOrDefault(own, aliases.containsValue(own) ? "?" + own : own);
        keys.put(key + "#" + repeats.merge(key, 1, Integer::sum), signal);
      }
    }
    return keys;
  }

  private static boolean has(SignalChoice side, String name) {
    String key = SignalNames.key(name);
    return side.recording().signals().stream().anyMatch(s -> SignalNames.key(s.name()).equals(key));
  }

  /** The length of a start, such as {@code Anna_}, that all usual signals share. */
  private static int prefixLength(SignalChoice side) {
    List<String> names = side.usual().stream().map(side::name).toList();
    String first = names.size() < 2 ? "" : names.get(0);
    for (int end = first.length() - 1; end > 2; end--) {
      String start = first.substring(0, end);
      if (!Character.isLetterOrDigit(first.charAt(end - 1))
          && names.stream().allMatch(name -> name.startsWith(start))) {
        return end;
      }
    }
    return 0;
  }

  private Map<Integer, Integer> ofTables(Map<Integer, Integer> found) {
    List<Integer> inA = a.picked();
    List<Integer> inB = b.picked();
    Set<Integer> sharedInA = Set.copyOf(shared(found));
    Set<Integer> sharedInB = sharedInA.stream().map(found::get).collect(Collectors.toSet());
    if (!sharedInA.isEmpty() && mayLack(a, sharedInA, b) && mayLack(b, sharedInB, a)) {
      return found;
    }
    boolean inPlace =
        inA.size() == inB.size()
            && shared(found).stream().allMatch(s -> inA.indexOf(s) == inB.indexOf(found.get(s)));
    boolean generic = isGeneric(a) || isGeneric(b);
    if (!inPlace && !(generic && shared(found).isEmpty())) {
      throw inA.size() == inB.size() || !generic ? unpaired(found) : unequalWidths();
    }
    Map<Integer, Integer> placed = byPosition();
    if (!generic) {
      notes.accept(
          Note.format(
              "columns whose names differ were paired by their order: %s of %s with %s of %s;"
                  + " %s pairs them otherwise",
              Wording.list(onlyInA(found)),
              a.recording().name(),
              Wording.list(onlyInB(found)),
              b.recording().name(),
              Setting.RECORDING_MAP));
    }
    return placed;
  }

  /**
   * Whether each unpaired column of one table never moves, or is empty or no motion in the other.
   */
  private static boolean mayLack(SignalChoice side, Set<Integer> paired, SignalChoice other) {
    Set<String> carried =
        other.recording().carried().stream()
            .map(it -> SignalNames.key(it.name()))
            .collect(Collectors.toSet());
    return side.picked().stream()
        .filter(s -> !paired.contains(s) && !carried.contains(SignalNames.key(side.name(s))))
        .allMatch(s -> Gaps.isConstant(side.recording(), side.recording().firstColumn(s)));
  }

  private Map<Integer, Integer> ofTrials(Map<Integer, Integer> found) {
    if (!isEnough(found)) {
      throw unpaired(found);
    }
    return found;
  }

  private boolean isEnough(Map<Integer, Integer> found) {
    int smaller = Math.min(a.picked().size(), b.picked().size());
    int needed = Math.max(Math.min(3, smaller), (int) Math.ceil(LEAST_SHARE * smaller));
    return !shared(found).isEmpty() && (shared(found).size() >= needed || !given.isEmpty());
  }

  private Map<Integer, Integer> byPosition() {
    List<Integer> inA = a.picked();
    List<Integer> inB = b.picked();
    if (!inA.stream()
        .map(s -> width(a, s))
        .toList()
        .equals(inB.stream().map(s -> width(b, s)).toList())) {
      throw unequalWidths();
    }
    Map<Integer, Integer> placed = new TreeMap<>();
    IntStream.range(0, inA.size()).forEach(k -> placed.put(inA.get(k), inB.get(k)));
    return placed;
  }

  private InputException unequalWidths() {
    return new InputException(
        Wording.format(
            "%s has %s channels, but %s has %s; both curves need the same coordinate columns",
            a.recording().name(), channels(a), b.recording().name(), channels(b)));
  }

  private InputException unpaired(Map<Integer, Integer> found) {
    List<List<Object>> common =
        shared(found).stream()
            .map(s -> List.<Object>of(SignalNames.plain(a.name(s)).replaceAll("[\"',]", "?"), 1))
            .toList();
    return new InputException(
        Note.format(
            "the channels do not correspond: only %s has %s, and only %s has %s; pair them with"
                + " %s%s",
            a.recording().name(),
            listed(onlyInA(found)),
            b.recording().name(),
            listed(onlyInB(found)),
            Setting.RECORDING_MAP,
            common.isEmpty()
                ? ""
                : Note.of(", or match the others with ", Setting.CHANNELS.withEach(common))));
  }

  private static String listed(List<String> names) {
    return names.isEmpty() ? "nothing" : Wording.list(names);
  }

  /** The picked signals of the reference whose partners are picked too. */
  private List<Integer> shared(Map<Integer, Integer> found) {
    Set<Integer> inB = Set.copyOf(b.picked());
    return a.picked().stream().filter(s -> inB.contains(found.getOrDefault(s, -1))).toList();
  }

  private List<String> onlyInA(Map<Integer, Integer> found) {
    Set<Integer> shared = Set.copyOf(shared(found));
    return a.picked().stream().filter(s -> !shared.contains(s)).map(a::name).toList();
  }

  private List<String> onlyInB(Map<Integer, Integer> found) {
    Set<Integer> shared = shared(found).stream().map(found::get).collect(Collectors.toSet());
    return b.picked().stream().filter(s -> !shared.contains(s)).map(b::name).toList();
  }

  private static boolean isGeneric(SignalChoice side) {
    return side.picked().stream()
        .allMatch(s -> GENERIC.matcher(SignalNames.key(side.name(s))).matches());
  }

  private static int channels(SignalChoice side) {
    return side.picked().stream().mapToInt(s -> width(side, s)).sum();
  }

  private static int width(SignalChoice side, int signal) {
    return side.recording().signals().get(signal).width();
  }
}
