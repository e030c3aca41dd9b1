package io.warpfront.format.internal.c3d;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.text.Encoding;
import io.warpfront.format.internal.text.TextFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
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

  /**
   * An array: the type of its elements, its first dimension, its elements, and where they start.
   */
  private record Entry(int type, int width, int count, int start) {}

  private final ByteBuffer bytes;
  private final NumberLayout layout;
  private final Map<String, Entry> entries = new HashMap<>();

  /** Follows the chain through a section's bytes. */
  ParameterSection(ByteBuffer bytes, NumberLayout layout, Function<String, InputException> fault) {
    this.bytes = bytes;
    this.layout = layout;
    Map<Integer, String> groups = new HashMap<>();
    Map<Integer, Map<String, Entry>> members = new HashMap<>();
    for (int at = 4; at + 2 <= bytes.limit() && bytes.get(at) != 0 && bytes.get(at + 1) != 0; ) {
      int link = at + 2 + Math.abs(bytes.get(at));
      if (link + 2 > bytes.limit()) {
        throw fault.apply("the parameters end in the middle of a name; the file may be cut short");
      }
      String name = text(bytes, at + 2, link - at - 2).toUpperCase(Locale.ROOT);
      int group = bytes.get(at + 1);
      if (group < 0) {
        groups.put(-group, name);
      } else {
        members
            .computeIfAbsent(group, id -> new HashMap<>())
            .put(name, entry(name, link + 2, fault));
      }
      int step = Short.toUnsignedInt(bytes.getShort(link));
      at = step == 0 ? bytes.limit() : link + step;
    }
    groups.forEach(
        (id, group) ->
            members
                .getOrDefault(id, Map.of())
                .forEach((name, entry) -> entries.put(group + ":" + name, entry)));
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
    for (int dimension = at + 2; dimension < Math.min(start, bytes.limit()); dimension++) {
      count *= Byte.toUnsignedInt(bytes.get(dimension));
    }
    if (start + count * Math.abs(type) > bytes.limit()) {
      throw fault.apply(cut);
    }
    return new Entry(
        type, rank == 0 ? 1 : Byte.toUnsignedInt(bytes.get(at + 2)), (int) count, start);
  }

  /** The first number of an array. */
  OptionalDouble number(String name) {
    return Arrays.stream(numbers(name)).findFirst();
  }

  /** The numbers of an array and of those that carry it on. Integers are taken as unsigned. */
  double[] numbers(String name) {
    return parts(name).stream()
        .filter(entry -> entry.type() != TEXT)
        .flatMapToDouble(
            entry -> IntStream.range(0, entry.count()).mapToDouble(k -> number(entry, k)))
        .limit(2L * InputLimits.LIST_ROWS)
        .toArray();
  }

  private double number(Entry entry, int index) {
    int at = entry.start() + index * entry.type();
    return switch (entry.type()) {
      case REAL -> layout.real(bytes, at);
      case INTEGER -> Short.toUnsignedInt(bytes.getShort(at));
      default -> Byte.toUnsignedInt(bytes.get(at));
    };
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

  private List<Entry> parts(String name) {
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
