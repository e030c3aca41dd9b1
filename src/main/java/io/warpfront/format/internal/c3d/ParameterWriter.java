package io.warpfront.format.internal.c3d;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Builds the parameter section of a C3D file, with Intel's numbers. Of two parameters with one
 * name, the first stands. So one puts what must hold, then what the source had, then defaults.
 */
final class ParameterWriter {
  private static final int MOST_GROUPS = Byte.MAX_VALUE;

  /** A group's number, its records, and the names among them. */
  private record Group(int id, ByteArrayOutputStream records, Set<String> names) {}

  private final Map<String, Group> groups = new LinkedHashMap<>();
  private Group group = new Group(0, new ByteArrayOutputStream(), new HashSet<>());

  private boolean overflows;

  /** Turns to a group, to which the next parameters belong. */
  ParameterWriter group(String name) {
    return group(name, new byte[0]);
  }

  ParameterWriter group(String name, byte[] description) {
    boolean isNew = !groups.containsKey(upper(name));
    group =
        groups.computeIfAbsent(
            upper(name),
            key -> new Group(groups.size() + 1, new ByteArrayOutputStream(), new HashSet<>()));
    return isNew ? record(name, -group.id(), new byte[0], description) : this;
  }

  /** Whether the current group has a parameter. */
  boolean has(String name) {
    return group.names().contains(upper(name));
  }

  /** One word, or an array of several. */
  ParameterWriter integers(String name, int... values) {
    ByteBuffer data = buffer(Short.BYTES * values.length);
    IntStream.of(values).forEach(value -> data.putShort((short) value));
    int[] dimensions = values.length == 1 ? new int[0] : new int[] {values.length};
    return array(name, ParameterSection.INTEGER, bytes(data), dimensions);
  }

  ParameterWriter real(String name, double value) {
    return array(name, ParameterSection.REAL, buffer(Float.BYTES).putFloat((float) value).array());
  }

  ParameterWriter text(String name, String text) {
    byte[] data = text.getBytes(UTF_8);
    return array(name, ParameterSection.TEXT, data, data.length);
  }

  /** Texts of one padded length. */
  ParameterWriter texts(String name, List<String> texts) {
    int width =
        Math.max(1, texts.stream().mapToInt(text -> text.getBytes(UTF_8).length).max().orElse(0));
    return inParts(
        name,
        texts,
        ParameterSection.TEXT,
        (data, text) ->
            data.put(text.getBytes(UTF_8))
                .put(" ".repeat(width - text.getBytes(UTF_8).length).getBytes(UTF_8)),
        width);
  }

  ParameterWriter integerList(String name, List<Integer> values) {
    return inParts(
        name, values, ParameterSection.INTEGER, (data, k) -> data.putShort(k.shortValue()));
  }

  ParameterWriter realList(String name, List<Float> values) {
    return inParts(name, values, ParameterSection.REAL, ByteBuffer::putFloat);
  }

  /** Times, each as minutes and seconds. */
  ParameterWriter times(String name, List<Double> seconds) {
    return inParts(
        name,
        seconds,
        ParameterSection.REAL,
        (data, time) -> data.putFloat((float) (long) (time / 60)).putFloat((float) (time % 60)),
        2);
  }

  /** A list of entries that have a width, or none. A long one goes on under numbered names. */
  private <T> ParameterWriter inParts(
      String name, List<T> all, int type, BiConsumer<ByteBuffer, T> put, int... width) {
    if (has(name)) {
      return this;
    }
    for (int from = 0, part = 1;
        part == 1 || from < all.size();
        from += ParameterSection.MOST_ENTRIES, part++) {
      List<T> some = all.subList(from, Math.min(all.size(), from + ParameterSection.MOST_ENTRIES));
      ByteBuffer data = buffer(Math.abs(type) * (width.length == 0 ? 1 : width[0]) * some.size());
      some.forEach(entry -> put.accept(data, entry));
      int[] dimensions = IntStream.concat(IntStream.of(width), IntStream.of(some.size())).toArray();
      array(part == 1 ? name : name + part, type, bytes(data), dimensions);
    }
    return this;
  }

  private ParameterWriter array(String name, int type, byte[] data, int... dimensions) {
    return array(name, type, data, dimensions, new byte[0]);
  }

  ParameterWriter array(String name, int type, byte[] data, int[] dimensions, byte[] description) {
    ByteBuffer body =
        buffer(2 + dimensions.length + data.length).put((byte) type).put((byte) dimensions.length);
    IntStream.of(dimensions).forEach(dimension -> body.put((byte) dimension));
    return group.names().add(upper(name))
        ? record(name, group.id(), bytes(body.put(data)), description)
        : this;
  }

  /** A name, the distance to the next record, a body, and a description. */
  private ParameterWriter record(String name, int id, byte[] body, byte[] description) {
    byte[] spelled = name.getBytes(UTF_8);
    int step = body.length + description.length + 3;
    overflows |= step > C3dReader.SHORT_LIMIT;
    ByteBuffer record = buffer(2 + spelled.length + step);
    record.put((byte) spelled.length).put((byte) id).put(spelled).putShort((short) step).put(body);
    group.records().writeBytes(bytes(record.put((byte) description.length).put(description)));
    return this;
  }

  /** Whether the groups can still be numbered, and each record can point to the next. */
  boolean fits() {
    return !overflows && groups.size() <= MOST_GROUPS;
  }

  /** The whole blocks, with at least the two zeros that end the chain. */
  byte[] blocks() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {1, C3dReader.SIGNATURE, 0, (byte) NumberLayout.INTEL.code});
    groups.values().forEach(each -> out.writeBytes(each.records().toByteArray()));
    int blocks = (out.size() + 2 + C3dReader.BLOCK - 1) / C3dReader.BLOCK;
    byte[] section = Arrays.copyOf(out.toByteArray(), blocks * C3dReader.BLOCK);
    section[2] = (byte) blocks;
    return section;
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.capacity()];
    buffer.get(0, bytes);
    return bytes;
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(NumberLayout.INTEL.order);
  }
}
