package io.warpfront.format.internal.c3d;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.Encoding;
import io.warpfront.format.internal.text.TextFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The parameters of a C3D file, by names such as {@code POINT:RATE}. They are a chain of records,
 * each a group or one of a group's arrays, in any order.
 */
final class ParameterSection {
  static final int TEXT = -1;
  static final int INTEGER = 2;
  static final int REAL = 4;

  /** An array has at most this many entries. More go on in {@code LABELS2}, {@code LABELS3}... */
  static final int MOST_ENTRIES = 255;

  /** No parameters at all. */
  static final ParameterSection NONE =
      new ParameterSection(ByteBuffer.allocate(0), NumberLayout.INTEL, InputException::new);

  /** An array under its name as spelled: its type, its dimensions, and where its elements start. */
  private record Entry(String name, int type, List<Integer> dimensions, int count, int start) {
    int width() {
      return dimensions.isEmpty() ? 1 : dimensions.get(0);
    }
  }

  /** A group under its name as spelled, and where its description starts. */
  private record Group(String name, int description) {}

  private final ByteBuffer bytes;
  final NumberLayout layout;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<Integer, Group> groups = new LinkedHashMap<>();
  private final Map<Integer, List<Entry>> members = new HashMap<>();

  /** Follows the chain through a section's bytes. */
  ParameterSection(ByteBuffer bytes, NumberLayout layout, Function<String, InputException> fault) {
    this.bytes = bytes;
    this.layout = layout;
    for (int at = 4; at + 2 <= bytes.limit() && bytes.get(at) != 0 && bytes.get(at + 1) != 0; ) {
      int link = at + 2 + Math.abs(bytes.get(at));
      if (link + 2 > bytes.limit()) {
        throw fault.apply("the parameters end in the middle of a name; the file may be cut short");
      }
      String name = text(bytes, at + 2, link - at - 2);
      int group = bytes.get(at + 1);
      if (group < 0) {
        groups.put(-group, new Group(name, link + 2));
      } else {
        members.computeIfAbsent(group, id -> new ArrayList<>()).add(entry(name, link + 2, fault));
      }
      int step = Short.toUnsignedInt(bytes.getShort(link));
      at = step == 0 ? bytes.limit() : link + step;
    }
    groups.forEach(
        (id, group) ->
            members.getOrDefault(id, List.of()).forEach(it -> entries.put(key(group, it), it)));
  }

  private static String key(Group group, Entry entry) {
    return (group.name() + ":" + entry.name()).toUpperCase(Locale.ROOT);
  }

  private Entry entry(String name, int at, Function<String, InputException> fault) {
    String subject = "the parameter " + TextFile.quoted(name);
    String cut = subject + " runs past the end of the parameters; the file is damaged or cut short";
    if (at + 2 > bytes.limit()) {
      throw fault.apply(cut);
    }
    int type = bytes.get(at);
    int rank = bytes.get(at + 1);
    if ((Math.abs(type) != 1 && type != INTEGER && type != REAL) || rank < 0 || rank > 7) {
      throw fault.apply(
          subject + " has type " + type + " and " + rank + " dimensions; the file is damaged");
    }
    int start = at + 2 + rank;
    long count = 1;
    List<Integer> dimensions = new ArrayList<>();
    for (int dimension = at + 2; dimension < Math.min(start, bytes.limit()); dimension++) {
      dimensions.add(Byte.toUnsignedInt(bytes.get(dimension)));
      count *= Byte.toUnsignedInt(bytes.get(dimension));
    }
    if (start + count * Math.abs(type) > bytes.limit()) {
      throw fault.apply(cut);
    }
    return new Entry(name, type, dimensions, (int) count, start);
  }

  /** The first number of an array, where an integer is a count and has no sign. */
  OptionalDouble number(String name) {
    return Arrays.stream(counts(name)).findFirst();
  }

  /** The numbers of an array, where integers have no sign. */
  double[] counts(String name) {
    return numbers(name, 0xFFFF);
  }

  /** The numbers of an array and of those that carry it on. */
  double[] numbers(String name) {
    return numbers(name, -1);
  }

  private double[] numbers(String name, int mask) {
    return parts(name).stream()
        .filter(entry -> entry.type() != TEXT)
        .flatMapToDouble(
            entry -> IntStream.range(0, entry.count()).mapToDouble(k -> number(entry, k, mask)))
        .limit(2L * InputLimits.LIST_ROWS)
        .toArray();
  }

  private double number(Entry entry, int index, int mask) {
    int at = entry.start() + index * entry.type();
    return switch (entry.type()) {
      case REAL -> layout.real(bytes, at);
      case INTEGER -> bytes.getShort(at) & mask;
      default -> Byte.toUnsignedInt(bytes.get(at));
    };
  }

  /** Just so many texts, of which those that are lacking are empty. */
  List<String> texts(String name, int count) {
    List<String> all = texts(name);
    return IntStream.range(0, count).mapToObj(k -> k < all.size() ? all.get(k) : "").toList();
  }

  /** The texts of an array and of those that carry it on, without their padding. */
  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    for (Entry entry : parts(name)) {
      for (int k = 0;
          entry.type() == TEXT && k < entry.count() && texts.size() < InputLimits.LIST_ROWS;
          k += entry.width()) {
        texts.add(text(bytes, entry.start() + k, entry.width()));
      }
    }
    return texts;
  }

  /** Copies the parameters whose full names pass a test, unless the writer has its own. */
  void copyTo(ParameterWriter out, Predicate<String> wanted) {
    groups.forEach(
        (id, group) -> {
          List<Entry> copied =
              members.getOrDefault(id, List.of()).stream()
                  .filter(entry -> wanted.test(key(group, entry)) && isWritable(entry.name()))
                  .toList();
          if (!copied.isEmpty() && isWritable(group.name())) {
            out.group(group.name(), description(group.description()));
            copied.stream()
                .filter(entry -> !out.has(entry.name().replaceFirst("\\d+$", "")))
                .toList()
                .forEach(entry -> copy(entry, out));
          }
        });
  }

  private static boolean isWritable(String name) {
    return !name.isEmpty() && name.getBytes(UTF_8).length <= Byte.MAX_VALUE;
  }

  private void copy(Entry entry, ParameterWriter out) {
    int size = entry.count() * Math.abs(entry.type());
    ByteBuffer data = ParameterWriter.buffer(size);
    for (int k = 0; k < entry.count(); k++) {
      switch (entry.type()) {
        case REAL -> data.putFloat((float) number(entry, k, -1));
        case INTEGER -> data.putShort((short) number(entry, k, -1));
        default -> data.put(bytes.get(entry.start() + k));
      }
    }
    out.array(
        entry.name(),
        entry.type(),
        ParameterWriter.bytes(data),
        entry.dimensions().stream().mapToInt(Integer::intValue).toArray(),
        description(entry.start() + size));
  }

  /** The bytes that follow their own count. */
  private byte[] description(int at) {
    int length = at < bytes.limit() ? Byte.toUnsignedInt(bytes.get(at)) : 0;
    byte[] description = new byte[at + length < bytes.limit() ? length : 0];
    bytes.get(Math.min(at + 1, bytes.limit()), description);
    return description;
  }

  private List<Entry> parts(String anyCase) {
    String name = anyCase.toUpperCase(Locale.ROOT);
    List<Entry> parts = new ArrayList<>();
    for (Entry part = entries.get(name);
        part != null;
        part = entries.get(name + (parts.size() + 1))) {
      parts.add(part);
    }
    return parts;
  }

  /** Padded text, with U+FFFD for what does not decode. */
  static String text(ByteBuffer bytes, int at, int length) {
    byte[] raw = new byte[length];
    bytes.get(at, raw);
    return new String(raw, Encoding.of(raw)).replaceAll("\\p{Cc}", " ").strip();
  }
}
