package io.warpfront.library.internal.pairs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;

/**
 * The distances of a run so far, in a file that only grows.
 *
 * <p>Version 1 starts with the line {@code warpfront journal 1 KEY}, where the key is a {@link
 * JournalKey} in hexadecimal. Each batch follows as its count, its distances in the order of {@link
 * AllPairs}, and the CRC-32 of both; big-endian, in 4, 8 and 4 bytes. Reading stops at the first
 * batch that is not whole, so a run may be killed at any moment.
 */
final class Journal implements AutoCloseable {
  private static final String MAGIC = "warpfront journal ";
  private static final int VERSION = 1;
  private static final int FRAMING = 2 * Integer.BYTES;

  private final Path path;

  /** Not a channel, which an interrupt would close with a finished batch unwritten. */
  private final RandomAccessFile file;

  private Journal(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens and locks a journal, and empties it unless it has this version and key. */
  static Journal open(Path path, byte[] key, NoteSink notes) {
    try {
      RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
      try {
        Journal journal = new Journal(path, file);
        journal.lock();
        journal.start(MAGIC + VERSION + " " + HexFormat.of().formatHex(key) + "\n", notes);
        return journal;
      } catch (IOException | RuntimeException failure) {
        file.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw unusable(path, failure);
    }
  }

  private void lock() {
    boolean taken;
    try {
      taken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      taken = true;
    } catch (IOException noLocksOnThisFileSystem) {
      taken = false;
    }
    if (taken) {
      throw new InputException(
          "another run is using " + path + "; wait for it, or choose another output");
    }
  }

  private void start(String header, NoteSink notes) throws IOException {
    byte[] bytes = new byte[(int) Math.min(file.length(), header.length())];
    file.readFully(bytes);
    String found = new String(bytes, US_ASCII);
    if (found.equals(header)) {
      return;
    }
    // After a power cut, a file may have its length and none of its content.
    boolean torn = header.startsWith(found) || Arrays.equals(bytes, new byte[bytes.length]);
    if (!torn && !found.startsWith(MAGIC)) {
      throw new InputException(
          path
              + " is in the way: it is no journal of distances; move it, or choose another output");
    }
    if (!torn) {
      notes.accept(path + " is from other inputs, other options or another version; starting anew");
    }
    file.setLength(0);
    file.write(header.getBytes(US_ASCII));
  }

  /** Passes on the distances of all whole batches, up to a limit, and cuts off what follows. */
  void replay(DoubleConsumer distances, int limit) {
    try {
      long whole = file.getFilePointer();
      for (int left = limit; file.length() - whole >= FRAMING; whole = file.getFilePointer()) {
        double[] batch =
            readBatch(Math.min(left, (file.length() - whole - FRAMING) / Double.BYTES));
        if (batch.length == 0) {
          break;
        }
        Arrays.stream(batch).forEach(distances);
        left -= batch.length;
      }
      file.setLength(whole);
    } catch (IOException failure) {
      throw unusable(path, failure);
    }
  }

  /** Empty if the batch is damaged. */
  private double[] readBatch(long mostDistances) throws IOException {
    int count = file.readInt();
    if (count <= 0 || count > mostDistances) {
      return new double[0];
    }
    byte[] stored = new byte[FRAMING + Double.BYTES * count];
    file.seek(file.getFilePointer() - Integer.BYTES);
    file.readFully(stored);
    double[] batch = new double[count];
    ByteBuffer.wrap(stored).position(Integer.BYTES).asDoubleBuffer().get(batch);
    return Arrays.equals(stored, encode(batch)) ? batch : new double[0];
  }

  void append(double[] batch) {
    try {
      file.write(encode(batch));
    } catch (IOException failure) {
      throw unusable(path, failure);
    }
  }

  private static byte[] encode(double[] batch) {
    ByteBuffer bytes = ByteBuffer.allocate(FRAMING + Double.BYTES * batch.length);
    bytes.putInt(batch.length);
    Arrays.stream(batch).forEach(bytes::putDouble);
    CRC32 check = new CRC32();
    check.update(bytes.array(), 0, bytes.position());
    return bytes.putInt((int) check.getValue()).array();
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException failure) {
      throw unusable(path, failure);
    }
  }

  private static InputException unusable(Path path, IOException failure) {
    return new InputException(
        "cannot keep the journal "
            + path
            + ": "
            + failure.getMessage()
            + "; free some space, or choose another place",
        failure);
  }
}
