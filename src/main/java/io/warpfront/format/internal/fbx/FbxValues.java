package io.warpfront.format.internal.fbx;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record's values, with those of an array laid out among them. Each is a number: a bare letter is
 * its code, and a text is NaN. Texts and identifiers are only ever among the first few values,
 * which are also kept as they are.
 */
final class FbxValues {
  private static final int LEADING = 6;

  private final @Nullable Object[] leading = new Object[LEADING];
  private double[] numbers = new double[LEADING];
  private int size;

  void add(double number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = number;
  }

  /** Adds a whole number, which may have more digits than a double. */
  void addWhole(long number) {
    keep(number);
    add((double) number);
  }

  void addText(String text) {
    keep(text);
    add(Double.NaN);
  }

  /** Whether the next value is kept as it is. */
  boolean keepsNext() {
    return size < LEADING;
  }

  int size() {
    return size;
  }

  /** A number, or NaN if there is none in that place. */
  double number(int index) {
    return index < size ? numbers[index] : Double.NaN;
  }

  /** A text, which is empty if there is none in that place. */
  String text(int index) {
    return leading[index] instanceof String text ? text : "";
  }

  /** What identifies an object: a whole number, or before version 7 its name. */
  Object identifier(int index) {
    return Objects.requireNonNullElse(leading[index], "");
  }

  double[] numbers() {
    return Arrays.copyOf(numbers, size);
  }

  private void keep(Object value) {
    if (keepsNext()) {
      leading[size] = value;
    }
  }
}
