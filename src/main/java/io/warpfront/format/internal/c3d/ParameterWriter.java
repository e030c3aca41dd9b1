package io.warpfront.format.internal.c3d;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Builds the parameter section of a C3D file, with Intel's numbers. */
final class ParameterWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int group;

  ParameterWriter() {
    out.writeBytes(new byte[] {1, C3dReader.SIGNATURE, 0, (byte) NumberLayout.INTEL.code()});
  }

  /** Starts a group, to which the next parameters belong. */
  ParameterWriter group(String name) {
    group++;
    return record(name, -group, new byte[0]);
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
        width,
        (data, text) ->
            data.put(text.getBytes(UTF_8))
                .put(" ".repeat(width - text.getBytes(UTF_8).length).getBytes(UTF_8)));
  }

  /** Times, each as minutes and seconds. */
  ParameterWriter times(String name, List<Double> seconds) {
    return inParts(
        name,
        seconds,
        ParameterSection.REAL,
        2,
        (data, time) -> data.putFloat((float) (long) (time / 60)).putFloat((float) (time % 60)));
  }

  /** A long list goes on under numbered names. */
  private <T> ParameterWriter inParts(
      String name, List<T> all, int type, int width, BiConsumer<ByteBuffer, T> put) {
    for (int from = 0, part = 1;
        part == 1 || from < all.size();
        from += ParameterSection.MOST_ENTRIES, part++) {
      List<T> some = all.subList(from, Math.min(all.size(), from + ParameterSection.MOST_ENTRIES));
      ByteBuffer data = buffer(Math.abs(type) * width * some.size());
      some.forEach(entry -> put.accept(data, entry));
      array(part == 1 ? name : name + part, type, bytes(data), width, some.size());
    }
    return this;
  }

  private ParameterWriter array(String name, int type, byte[] data, int... dimensions) {
    ByteBuffer body =
        buffer(2 + dimensions.length + data.length).put((byte) type).put((byte) dimensions.length);
    IntStream.of(dimensions).forEach(dimension -> body.put((byte) dimension));
    return record(name, group, bytes(body.put(data)));
  }

  /** A name, the distance to the next record, a body, and an empty description. */
  private ParameterWriter record(String name, int id, byte[] body) {
    ByteBuffer record = buffer(name.length() + body.length + 5);
    record.put((byte) name.length()).put((byte) id).put(name.getBytes(UTF_8));
    out.writeBytes(bytes(record.putShort((short) (body.length + 3)).put(body)));
    return this;
  }

  /** The whole blocks, with at least the two zeros that end the chain. */
  byte[] blocks() {
    int blocks = (out.size() + 2 + C3dReader.BLOCK - 1) / C3dReader.BLOCK;
    byte[] section = Arrays.copyOf(out.toByteArray(), blocks * C3dReader.BLOCK);
    section[2] = (byte) blocks;
    return section;
  }

  private static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.capacity()];
    buffer.get(0, bytes);
    return bytes;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(NumberLayout.INTEL.order());
  }
}
