package io.warpfront.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.Consumer;

/** Arrays as Base64 of little-endian numbers, which a script reads without parsing them. */
final class Packed {
  private Packed() {}

  static String doubles(double[] values) {
    return packed(values.length * Double.BYTES, buffer -> buffer.asDoubleBuffer().put(values));
  }

  static String floats(double[] values) {
    return packed(
        values.length * Float.BYTES,
        buffer -> Arrays.stream(values).forEach(value -> buffer.putFloat((float) value)));
  }

  static String shorts(short[] values) {
    return packed(values.length * Short.BYTES, buffer -> buffer.asShortBuffer().put(values));
  }

  static String bytes(byte[] values) {
    return Base64.getEncoder().encodeToString(values);
  }

  private static String packed(int size, Consumer<ByteBuffer> fill) {
    byte[] bytes = new byte[size];
    fill.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    return bytes(bytes);
  }
}
