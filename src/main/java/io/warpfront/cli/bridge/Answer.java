package io.warpfront.cli.bridge;

import io.warpfront.cli.Failure;
import io.warpfront.curve.Warp;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.csv.ClipTable;
import io.warpfront.library.Item;
import io.warpfront.motion.Clip;
import io.warpfront.recording.Recording;
import io.warpfront.recording.internal.signal.SignalNames;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A result on its way to Python: JSON with Python's names, in which each array of numbers is only
 * {@code {"array": PLACE, "shape": [...]}}. The arrays come beside it, to be copied in bulk.
 */
public final class Answer {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
  private static final Set<String> MESSAGES = Set.of("reason", "fault");

  private final List<double[]> arrays = new ArrayList<>();
  private final Spelling spelling;
  private final String json;

  private Answer(Json fields, Spelling spelling) {
    this.spelling = spelling;
    this.json = object(fields).toScript();
  }

  static Answer of(Json result, Spelling spelling) {
    return new Answer(result, spelling);
  }

  /** Has the name of a Python exception as its {@code error}, and the {@code message}. */
  static Answer failed(Throwable thrown, Spelling spelling, boolean debug) {
    if (thrown instanceof Keywords.Misuse) {
      return of(new Json().put("error", "TypeError").put("message", thrown.getMessage()), spelling);
    }
    Failure failure = Failure.of(thrown);
    StringWriter message = new StringWriter().append(spelling.message(failure.message()));
    if (debug) {
      thrown.printStackTrace(new PrintWriter(message.append('\n')));
    }
    String error = failure.status() == Failure.BAD_INPUT ? "ValueError" : "RuntimeError";
    return of(new Json().put("error", error).put("message", message.toString()), spelling);
  }

  public String json() {
    return json;
  }

  public double[] array(int place) {
    return arrays.get(place);
  }

  private Json object(Json fields) {
    Json object = new Json();
    fields
        .fields()
        .forEach(
            (name, value) ->
                object.put(
                    CAPITAL.matcher(name).replaceAll("_$0").toLowerCase(Locale.ROOT),
                    MESSAGES.contains(name) && value instanceof String text
                        ? spelling.message(text)
                        : value(value)));
    return object;
  }

  private @Nullable Object value(@Nullable Object value) {
    if (value instanceof Json fields) {
      return object(fields);
    } else if (value instanceof String || value instanceof Path) {
      return spelling.name(value.toString());
    } else if (value instanceof Item item) {
      return table(item.cropped());
    } else if (value instanceof Warp warp) {
      return array(k -> k % 2 == 0 ? warp.a(k / 2) : warp.b(k / 2), warp.size(), 2);
    } else if (value instanceof double[] row) {
      return array(k -> row[k], row.length);
    } else if (value instanceof double[][][] tables) {
      int rows = tables[0].length;
      int width = tables[0][0].length;
      return array(
          k -> tables[k / width / rows][k / width % rows][k % width], tables.length, rows, width);
    } else if (value instanceof double[][] rows) {
      return list(Arrays.asList(rows));
    }
    return value instanceof Iterable<?> items ? list(items) : value;
  }

  private Object list(Iterable<?> items) {
    List<Object> all = new ArrayList<>();
    items.forEach(all::add);
    if (!all.isEmpty() && all.get(0) instanceof double[] first) {
      int width = first.length;
      return array(k -> ((double[]) all.get(k / width))[k % width], all.size(), width);
    }
    return all.stream().map(this::value).toList();
  }

  private Json table(Item item) {
    if (item.clip().isPresent()) {
      Clip clip = item.clip().get();
      List<String> names = ClipTable.channelNames(clip.skeleton());
      int width = names.size();
      return table(names, array(k -> clip.value(k / width, k % width), item.frames(), width));
    }
    Recording recording = item.recording().orElseThrow();
    int width = recording.columns();
    return table(
        SignalNames.ofColumns(recording),
        array(k -> recording.value(k / width, k % width), item.frames(), width));
  }

  private static Json table(List<String> columns, Json values) {
    return new Json().put("columns", columns).put("values", values);
  }

  private Json array(IntToDoubleFunction values, int... shape) {
    double[] flat = new double[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
    Arrays.setAll(flat, values);
    arrays.add(flat);
    return new Json().put("array", arrays.size() - 1).put("shape", shape);
  }
}
