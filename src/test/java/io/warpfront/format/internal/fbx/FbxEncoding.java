package io.warpfront.format.internal.fbx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;

/** Writes the records of an {@link FbxSample} as text or in binary. */
final class FbxEncoding {
  private final FbxSample.Form form;
  private final ByteBuffer out = ByteBuffer.allocate(1 << 20);

  private FbxEncoding(FbxSample.Form form) {
    this.form = form;
    out.order(form == FbxSample.Form.BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] bytes(FbxSample.Entry root, FbxSample.Form form) {
    if (form == FbxSample.Form.TEXT) {
      return ("; FBX: a comment {\n" + text(root.children())).getBytes(UTF_8);
    }
    FbxEncoding binary = new FbxEncoding(form);
    binary.out.put("Kaydara FBX Binary  \0\032".getBytes(UTF_8));
    binary.out.put((byte) (form == FbxSample.Form.BIG_ENDIAN ? 1 : 0)).putInt(form.version);
    binary.records(root.children());
    return Arrays.copyOf(binary.out.array(), binary.out.position());
  }

  private static String text(List<FbxSample.Entry> entries) {
    StringBuilder text = new StringBuilder();
    for (FbxSample.Entry entry : entries) {
      text.append(entry.name()).append(": ");
      text.append(String.join(",", entry.values().stream().map(FbxEncoding::word).toList()));
      text.append(entry.children().isEmpty() ? "\n" : " {\n" + text(entry.children()) + "}\n");
    }
    return text.toString();
  }

  private static String word(Object value) {
    if (value.getClass().isArray()) {
      List<String> words =
          elements(value)
              .map(one -> one instanceof Float f ? "" + Float.floatToRawIntBits(f) : "" + one)
              .toList();
      return "*" + words.size() + " {\na: " + String.join("\n,", words) + "\n}";
    }
    if (value instanceof FbxSample.Name name) {
      return word(name.type() + "::" + name.name());
    }
    return value instanceof String text ? '"' + text.replace("\"", "&quot;") + '"' : "" + value;
  }

  private static Stream<Object> elements(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(k -> Array.get(array, k));
  }

  private void records(List<FbxSample.Entry> entries) {
    int word = form.version < 7500 ? 4 : 8;
    for (FbxSample.Entry entry : entries) {
      int start = out.position();
      out.position(start + 3 * word);
      out.put((byte) entry.name().length()).put(entry.name().getBytes(UTF_8));
      int values = out.position();
      entry.values().forEach(this::value);
      // The low half of a long word comes first.
      out.putInt(start + word, entry.values().size());
      out.putInt(start + 2 * word, out.position() - values);
      if (!entry.children().isEmpty()) {
        records(entry.children());
      }
      out.putInt(start, out.position());
    }
    out.position(out.position() + 3 * word + 1);
  }

  private void value(Object value) {
    if (value instanceof FbxSample.Name name) {
      value(name.name() + "\0\1" + name.type());
    } else if (value instanceof String text) {
      out.put((byte) 'S').putInt(text.getBytes(UTF_8).length).put(text.getBytes(UTF_8));
    } else if (value.getClass().isArray()) {
      array(value);
    } else {
      out.put((byte) value.getClass().getSimpleName().charAt(0));
      number(value, out);
    }
  }

  private void array(Object array) {
    ByteBuffer data = ByteBuffer.allocate(8 * Array.getLength(array)).order(out.order());
    elements(array).forEach(one -> number(one, data));
    byte[] bytes = Arrays.copyOf(data.array(), data.position());
    boolean deflated = form == FbxSample.Form.LONG_AND_DEFLATED;
    if (deflated) {
      try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(bytes))) {
        bytes = in.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    out.put((byte) array.getClass().getSimpleName().charAt(0)).putInt(Array.getLength(array));
    out.putInt(deflated ? 1 : 0).putInt(bytes.length).put(bytes);
  }

  private static void number(Object value, ByteBuffer target) {
    if (value instanceof Character letter) {
      target.put((byte) letter.charValue());
    } else if (value instanceof Integer number) {
      target.putInt(number);
    } else if (value instanceof Long number) {
      target.putLong(number);
    } else if (value instanceof Float number) {
      target.putFloat(number);
    } else {
      target.putDouble((Double) value);
    }
  }
}
