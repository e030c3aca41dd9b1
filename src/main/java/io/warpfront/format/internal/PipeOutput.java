package io.warpfront.format.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.Pipe;

/** Drops what is written once a pipe's reader has had enough, as {@code head} soon has. */
public final class PipeOutput extends FilterOutputStream {
  private boolean readerLeft;

  public PipeOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      if (!readerLeft) {
        out.write(bytes, from, length);
      }
    } catch (ClosedChannelException interrupted) {
      throw interrupted;
    } catch (IOException failure) {
      String reason = String.valueOf(failure.getMessage());
      // The first is how Windows says it.
      readerLeft = reason.contains("The pipe ") || reason.equals(brokenPipe());
      if (!readerLeft) {
        throw failure;
      }
    }
  }

  /** Java gives no error's number, only its text in the user's language, so this provokes one. */
  private static String brokenPipe() {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException expected) {
      return String.valueOf(expected.getMessage());
    }
  }
}
