package io.warpfront.format.internal.c3d;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;

/** How the processor that wrote a C3D file laid out its numbers. */
enum NumberLayout {
  INTEL(84, ByteOrder.LITTLE_ENDIAN),
  DEC(85, ByteOrder.LITTLE_ENDIAN),
  MIPS(86, ByteOrder.BIG_ENDIAN);

  final int code;
  final ByteOrder order;

  NumberLayout(int code, ByteOrder order) {
    this.code = code;
    this.order = order;
  }

  /** By the fourth byte of the parameter section. */
  static Optional<NumberLayout> of(int code) {
    return Stream.of(values()).filter(layout -> layout.code == code).findFirst();
  }

  /** A float. DEC's has its two words exchanged, and an exponent that is larger by two. */
  float real(ByteBuffer bytes, int at) {
    int bits = bytes.getInt(at);
    if (this != DEC) {
      return Float.intBitsToFloat(bits);
    }
    int swapped = Integer.rotateLeft(bits, 16);
    return (swapped & 0x7F800000) == 0 ? 0 : Float.intBitsToFloat(swapped) / 4;
  }

  /** All the floats, or all the signed words, of a buffer. */
  void decode(ByteBuffer bytes, boolean floats, float[] numbers) {
    int count = bytes.limit() / (floats ? Float.BYTES : Short.BYTES);
    if (floats && this != DEC) {
      bytes.asFloatBuffer().get(numbers, 0, count);
      return;
    }
    for (int k = 0; k < count; k++) {
      numbers[k] = floats ? real(bytes, Float.BYTES * k) : bytes.getShort(Short.BYTES * k);
    }
  }
}
