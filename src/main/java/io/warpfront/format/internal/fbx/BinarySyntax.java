package io.warpfront.format.internal.fbx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.InputLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;

/**
 * The binary form. After a header, each record has the offset of its end, the number and the length
 * of its values, its name, the values and its children. Zeros end a list of records. Each value
 * starts with a letter for its type, which is in lower case for an array.
 */
final class BinarySyntax extends FbxSyntax {
  private static final byte[] MAGIC = "Kaydara FBX Binary".getBytes(UTF_8);
  private static final int BYTE_ORDER_AT = 22;
  private static final int VERSION_AT = 23;
  private static final int HEADER = 27;
  private static final int FIRST_WITH_LONG_OFFSETS = 7500;

  /** Key times, which every curve has, shrink by far less than this when they are deflated. */
  private static final int NUMBERS_PER_BYTE = 20;

  private static final int SPARE_NUMBERS = 10_000_000;

  private final ByteBuffer data;
  private final int word;

  BinarySyntax(Path path, byte[] bytes) {
    super(path, bytes);
    if (bytes.length < HEADER) {
      throw cutShort(0);
    }
    this.data =
        ByteBuffer.wrap(bytes)
            .order(bytes[BYTE_ORDER_AT] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    this.word = data.getInt(VERSION_AT) < FIRST_WITH_LONG_OFFSETS ? Integer.BYTES : Long.BYTES;
  }

  static boolean isOne(byte[] bytes) {
    return Arrays.equals(bytes, 0, Math.min(bytes.length, MAGIC.length), MAGIC, 0, MAGIC.length);
  }

  @Override
  List<FbxRecord> parse() {
    return records(HEADER, bytes.length, 0);
  }

  @Override
  String place(int offset) {
    return "byte " + offset;
  }

  private List<FbxRecord> records(int from, int to, int depth) {
    List<FbxRecord> records = new ArrayList<>();
    for (int at = from; at < to || depth == 0; ) {
      int name = at + 3 * word + 1;
      if (name > to) {
        throw depth == 0 ? cutShort(at) : damaged(at);
      }
      long end = word(at);
      if (end == 0) {
        break;
      }
      int values = name + Byte.toUnsignedInt(bytes[name - 1]);
      long length = word(at + 2 * word);
      if (end > to || end < values || length < 0 || length > end - values) {
        throw depth == 0 && end > to ? cutShort(at) : damaged(at);
      }
      admit(at, depth);
      int start = at;
      int children = values + (int) length;
      records.add(
          new FbxRecord(
              new String(bytes, name, values - name, ISO_8859_1),
              start,
              () -> values(start, data.slice(values, (int) length).order(data.order())),
              children == end ? List.of() : records(children, (int) end, depth + 1)));
      at = (int) end;
    }
    return records;
  }

  private long word(int at) {
    return word == Long.BYTES ? data.getLong(at) : Integer.toUnsignedLong(data.getInt(at));
  }

  private FbxValues values(int record, ByteBuffer in) {
    FbxValues values = new FbxValues();
    try {
      while (in.hasRemaining()) {
        char type = (char) in.get();
        switch (type) {
          case 'S', 'R' -> values.addText(new String(take(record, in), UTF_8));
          case 'L' -> values.addWhole(in.getLong());
          case 'b', 'c', 'i', 'l', 'f', 'd' ->
              addArray(record, Character.toUpperCase(type), in, values);
          default -> values.add(number(record, type, in));
        }
      }
    } catch (BufferUnderflowException | IOException e) {
      throw damaged(record);
    }
    return values;
  }

  private double number(int record, char type, ByteBuffer in) {
    return switch (type) {
      case 'B', 'C', 'Z' -> in.get();
      case 'Y' -> in.getShort();
      case 'I' -> in.getInt();
      case 'L' -> (double) in.getLong();
      case 'F' -> in.getFloat();
      case 'D' -> in.getDouble();
      default -> throw damaged(record);
    };
  }

  private void addArray(int record, char type, ByteBuffer in, FbxValues values) throws IOException {
    long count = Integer.toUnsignedLong(in.getInt());
    boolean deflated = in.getInt() != 0;
    byte[] stored = take(record, in);
    numbersDecoded += count;
    if (count > InputLimits.FBX_ARRAY) {
      throw error(record, InputLimits.exceeded("numbers in an array", InputLimits.FBX_ARRAY));
    }
    if (numbersDecoded > SPARE_NUMBERS + (long) NUMBERS_PER_BYTE * bytes.length) {
      throw error(record, InputLimits.exceeded("numbers for each byte", NUMBERS_PER_BYTE));
    }
    if (deflated) {
      int size = type == 'L' || type == 'D' ? 8 : type == 'I' || type == 'F' ? 4 : 1;
      try (InputStream inflater = new InflaterInputStream(new ByteArrayInputStream(stored))) {
        // Asking for one more makes it reach the checksum.
        stored = inflater.readNBytes((int) count * size + 1);
      }
    }
    ByteBuffer elements = ByteBuffer.wrap(stored).order(data.order());
    for (int k = 0; k < count; k++) {
      values.add(number(record, type, elements));
    }
  }

  /** The bytes that follow their count. */
  private byte[] take(int record, ByteBuffer in) {
    int length = in.getInt();
    if (length < 0 || length > in.remaining()) {
      throw damaged(record);
    }
    byte[] taken = new byte[length];
    in.get(taken);
    return taken;
  }

  private InputException cutShort(int at) {
    return error(at, "the FBX file is cut short; export or copy it again");
  }

  private InputException damaged(int at) {
    return error(at, "this record is damaged; export or copy the file again");
  }
}
