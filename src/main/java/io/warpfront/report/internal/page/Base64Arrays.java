package io.warpfront.report.internal.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.Consumer;

/** Arrays as Base64 of little-endian numbers, which a script reads without parsing them. */
public final class Base64Arrays {
  private Base64Arrays() {}

  public static String doubles(double[] values) {
    return packed(values.length * Double.BYTES, buffer -> buffer.asDoubleBuffer().put(values));
  }

  public static String floats(double[] values) {
    return packed(
        values.length * Float.BYTES,
        buffer -> Arrays.stream(values).forEach(value -> buffer.putFloat((float) value)));
  }

  public static String shorts(short[] values) {
    return packed(values.length * Short.BYTES, buffer -> buffer.asShortBuffer().put(values));
  }

  public static String bytes(byte[] values) {
    return Base64.getEncoder().encodeToString(values);
  }

  private static String packed(int size, Consumer<ByteBuffer> fill) {
    byte[] bytes = new byte[size];
    fill.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    return bytes(bytes);
  }
}
