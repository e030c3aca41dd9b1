package io.warpfront.format.internal.table;

import io.warpfront.curve.internal.Wording;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.CarriedColumn.Role;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, as the file has it.
 *
 * @param name empty if the table has no header
 * @param numbers by row, with NaN for a cell that is empty or holds words
 * @param words by row, if this is a column of words
 * @param role why it is not matched, once that is known
 */
public record Column(
    String name,
    String unit,
    int rows,
    IntToDoubleFunction numbers,
    @Nullable IntFunction<String> words,
    @Nullable Role role) {

  /** A column of numbers. */
  public static Column of(String name, String unit, double[] numbers) {
    return new Column(name, unit, numbers.length, row -> numbers[row], null, null);
  }

  public double at(int row) {
    return numbers.applyAsDouble(row);
  }

  /** A copy of the numbers. */
  public double[] values() {
    return IntStream.range(0, rows).mapToDouble(numbers).toArray();
  }

  /** The numbers without the gaps. */
  DoubleStream measured() {
    return IntStream.range(0, rows).mapToDouble(numbers).filter(Double::isFinite);
  }

  /** A cell as text, which is empty for a gap. */
  public String text(int row) {
    return words != null
        ? words.apply(row)
        : Double.isNaN(at(row)) ? "" : Wording.number(at(row), 15);
  }

  /** Whether it holds numbers, and no other role has been found for it. */
  boolean isOpen() {
    return role == null && words == null;
  }

  public boolean isWhole() {
    return measured().allMatch(value -> value == Math.rint(value));
  }

  /** Whether a pattern fits the name's words, which are in lower case with a space between them. */
  boolean isNamed(Pattern pattern) {
    return pattern.matcher(SignalNames.words(name)).matches();
  }

  public Column as(Role known) {
    return new Column(name, unit, rows, numbers, words, known);
  }

  /** The same column with its words changed, if it has any. */
  public Column withWords(UnaryOperator<String> change) {
    IntFunction<String> own = words;
    return own == null
        ? this
        : new Column(name, unit, rows, numbers, row -> change.apply(own.apply(row)), role);
  }

  Column named(String other) {
    return new Column(other, unit, rows, numbers, words, role);
  }

  public Column with(double[] others) {
    return new Column(name, unit, others.length, row -> others[row], null, role);
  }

  /** The cells of the given rows, with a gap for each −1. */
  public Column inRows(int[] picked) {
    IntFunction<String> own = words;
    return new Column(
        name,
        unit,
        picked.length,
        row -> picked[row] < 0 ? Double.NaN : at(picked[row]),
        own == null ? null : row -> picked[row] < 0 ? "" : own.apply(picked[row]),
        role);
  }

  /** A copy, which does not keep the whole table in memory. */
  CarriedColumn carried(int place) {
    double[] values = values();
    String heading = SignalNames.withUnit(name, unit);
    Role why = role != null ? role : Role.WORDS;
    return words == null
        ? CarriedColumn.ofNumbers(heading, why, place, rows, row -> values[row])
        : CarriedColumn.ofWords(heading, place, IntStream.range(0, rows).mapToObj(words).toList())
            .withRole(why);
  }
}
