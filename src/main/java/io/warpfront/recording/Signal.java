package io.warpfront.recording;

import io.warpfront.curve.InputException;

/**
 * One thing that a recording follows in time: a marker, a joint's angles, or a single column.
 *
 * @param name as the file has it; empty for a column without a header
 * @param unit as the file has it, such as {@code mm} or {@code deg}; empty if it is not known
 * @param width the number of its columns, from 1 to 3
 */
public record Signal(String name, Kind kind, String unit, int width) {
  /** What a signal measures, which decides whether it is matched by default. */
  public enum Kind {
    /** The measured position of a marker. */
    MARKER,
    /** A position that a model computed, such as a joint's centre. */
    MODEL_POINT,
    /** One angle, or a joint's three. */
    ANGLE,
    /** A force. */
    FORCE,
    /** A moment of force. */
    MOMENT,
    /** A power. */
    POWER,
    /** Any other quantity of a model, such as a speed or a muscle's state. */
    OTHER,
    /** A column of a plain table, of which nothing more is known. */
    COLUMN
  }

  /** Checks the values. */
  public Signal {
    if (width < 1 || width > 3) {
      throw new InputException("the signal '" + name + "' needs 1 to 3 columns, not " + width);
    }
  }

  /** A marker in three dimensions. */
  public static Signal marker(String name, String unit) {
    return new Signal(name, Kind.MARKER, unit, 3);
  }

  /** A column of a plain table. */
  public static Signal column(String name) {
    return new Signal(name, Kind.COLUMN, "", 1);
  }

  /** Whether this is a place in the laboratory, measured or computed. */
  public boolean isPosition() {
    return kind == Kind.MARKER || kind == Kind.MODEL_POINT;
  }

  /** The name of one of its columns: {@code LHEE.x}, or its own name if it has only one. */
  public String columnName(int axis) {
    return width == 1 ? name : name + "." + "xyz".charAt(axis);
  }
}
