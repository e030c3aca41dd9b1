package io.warpfront.report.internal.page;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a page hands to its script: a JSON object that is safe inside a script element. It is
 * written here because users of the library do not get the command line's JSON dependency.
 */
public final class PageData {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /**
   * Sets a field to text, a number, a boolean, null, another object, or an iterable of these. NaN
   * and infinities become null.
   */
  public PageData put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  public String toJson() {
    StringJoiner object = new StringJoiner(",", "{", "}");
    fields.forEach((name, value) -> object.add(quote(name) + ":" + json(value)));
    return object.toString();
  }

  private static String json(@Nullable Object value) {
    if (value instanceof PageData object) {
      return object.toJson();
    }
    if (value instanceof String text) {
      return quote(text);
    }
    if (value instanceof Iterable<?> items) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      items.forEach(item -> array.add(json(item)));
      return array.toString();
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
    }
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    }
    throw new IllegalArgumentException("no JSON form for " + value.getClass());
  }

  /** Without a literal {@code <}, nothing can end the script element or open a comment in it. */
  private static String quote(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      if (letter < ' ' || letter > '~' || letter == '"' || letter == '\\' || letter == '<') {
        out.append("\\u").append(Integer.toHexString(0x10000 | letter), 1, 5);
      } else {
        out.append(letter);
      }
    }
    return out.append('"').toString();
  }
}
