package io.warpfront.format.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Pieces;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order. NaN and infinities are written as {@code null}. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /**
   * Sets a field to text, a path, an enum constant, a number, a boolean, null, a warp, another
   * object, or an array, iterable or map of these. A supplier is asked for its value only when that
   * is written.
   */
  public Json put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** The fields, as they were put. */
  public Map<String, @Nullable Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** Writes one line, without its line end. */
  public void writeTo(Writer out) {
    writeTo(out, 0);
  }

  /** Escapes the letters above a code, unless that is 0. */
  private void writeTo(Writer out, int highestPlain) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      write(json.setHighestNonEscapedChar(highestPlain), this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The text for a page's script element. Only a string can hold a {@code <}, and without one
   * nothing can end the element or open a comment in it.
   */
  public String toScript() {
    StringWriter text = new StringWriter();
    writeTo(text, '~' + 1);
    return text.toString().replace("<", "\\u003c");
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Json object) {
      write(json, object.fields);
    } else if (value instanceof Supplier<?> later) {
      write(json, later.get());
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    } else if (value instanceof Path) {
      json.writeString(value.toString());
    } else if (value instanceof Warp warp) {
      writeNodes(json, warp);
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value != null && value.getClass().isArray()) {
      json.writeStartArray();
      for (int k = 0; k < Array.getLength(value); k++) {
        write(json, Array.get(value, k));
      }
      json.writeEndArray();
    } else {
      boolean finite = !(value instanceof Number number) || Double.isFinite(number.doubleValue());
      json.writeObject(finite ? value : null);
    }
  }

  /** Pairs of positions. There may be millions, so they are spelled on all cores. */
  private static void writeNodes(JsonGenerator json, Warp warp) throws IOException {
    json.writeStartArray();
    for (String nodes : Pieces.map(warp.size(), (from, to) -> spell(warp, from, to))) {
      json.writeRawValue(nodes);
    }
    json.writeEndArray();
  }

  private static String spell(Warp warp, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int node = from; node < to; node++) {
      text.append(node == from ? "[" : ",[").append(NumberOutput.toString(warp.a(node), true));
      text.append(',').append(NumberOutput.toString(warp.b(node), true)).append(']');
    }
    return text.toString();
  }
}
