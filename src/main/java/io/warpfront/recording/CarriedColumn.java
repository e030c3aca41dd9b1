package io.warpfront.recording;

import io.warpfront.recording.internal.signal.Gaps;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that is no motion, such as a clock, a quality or a label. It has a cell for
 * each frame. It is not matched, but is written with the recording again. Immutable.
 */
public final class CarriedColumn {
  /** Why a column is not matched. */
  public enum Role {
    /** It tells the time, or counts the rows. */
    CLOCK,
    /** It tells how well something was measured. */
    QUALITY,
    /** It holds words. */
    WORDS,
    /** No cell of it has a value. */
    EMPTY,
    /**
     * The values of the signals' column before it in the frames where a quality says that the point
     * was lost. That column has gaps there, and a CSV file gets these values back.
     */
    LOST,
    /** Any other numbers, such as the rotation of a rigid body. */
    OTHER
  }

  private final String name;
  private final Role role;
  private final int place;
  private final int frames;
  private final IntToDoubleFunction numbers;
  private final @Nullable IntFunction<String> words;

  private CarriedColumn(
      String name,
      Role role,
      int place,
      int frames,
      IntToDoubleFunction numbers,
      @Nullable IntFunction<String> words) {
    this.name = name;
    this.role = role;
    this.place = place;
    this.frames = frames;
    this.numbers = numbers;
    this.words = words;
  }

  /** Numbers that a function gives by their frame, with NaN for an empty cell. */
  public static CarriedColumn ofNumbers(
      String name, Role role, int place, int frames, IntToDoubleFunction numbers) {
    return new CarriedColumn(name, role, place, frames, numbers, null);
  }

  /** A text for each frame. */
  public static CarriedColumn ofWords(String name, int place, List<String> words) {
    List<String> own = List.copyOf(words);
    return new CarriedColumn(name, Role.WORDS, place, own.size(), frame -> Double.NaN, own::get);
  }

  /** The same cells in another role, as for a clock that is written in words. */
  public CarriedColumn withRole(Role other) {
    return new CarriedColumn(name, other, place, frames, numbers, words);
  }

  /** The heading, as the file has it. */
  public String name() {
    return name;
  }

  /** Why it is not matched. */
  public Role role() {
    return role;
  }

  /** How many of the signals' columns stand before it. */
  public int place() {
    return place;
  }

  /** The number of its cells. */
  public int frames() {
    return frames;
  }

  /** A cell's number; NaN if it is empty or holds words. */
  public double number(int frame) {
    return numbers.applyAsDouble(Objects.checkIndex(frame, frames));
  }

  /** A cell's words; empty in a column of numbers. */
  public String words(int frame) {
    return words == null ? "" : words.apply(Objects.checkIndex(frame, frames));
  }

  /** A column of so many cells, each taken at a fractional frame of this one; empty at NaN. */
  public CarriedColumn at(int count, IntToDoubleFunction frame) {
    IntFunction<String> nearest =
        k -> {
          double at = Math.max(0, Math.min(frames - 1, Math.rint(frame.applyAsDouble(k))));
          return Double.isNaN(at) ? "" : words((int) at);
        };
    return new CarriedColumn(
        name,
        role,
        place,
        count,
        k ->
            Double.isNaN(frame.applyAsDouble(k))
                ? Double.NaN
                : Gaps.between(numbers, frames, frame.applyAsDouble(k)),
        words == null ? null : nearest);
  }

  @Override
  public String toString() {
    return "CarriedColumn[" + name + ", " + role + "]";
  }
}
