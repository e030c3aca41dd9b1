package io.warpfront.engine.internal.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * A queue with the {@code sweep} kernel and its buffers. It serves one search after another, since
 * making these can take longer than a short search does.
 */
final class Workspace implements AutoCloseable {
  private static final int FIRST_JOB_ARGUMENT = 0;

  /** A search that needs a buffer of more words is long enough to make its own. */
  private static final int MOST_KEPT_WORDS = 1 << 22;

  private static final int PAGE_BYTES = 4096;

  /** The kernel's buffers. */
  enum Buffer {
    JOBS(1, CL.CL_MEM_READ_WRITE),
    CURVES(2, CL.CL_MEM_READ_ONLY),
    RULES(3, CL.CL_MEM_READ_ONLY),
    TERMS(4, CL.CL_MEM_READ_ONLY),
    EDGES(5, CL.CL_MEM_READ_WRITE),
    TABLES(6, CL.CL_MEM_WRITE_ONLY);

    private final int argument;
    private final long flags;

    Buffer(int argument, long flags) {
      this.argument = argument;
      this.flags = flags;
    }
  }

  /** On a CPU, the tables lie in memory that is {@code shared} with the host. */
  private record Held(cl_mem memory, long words, @Nullable FloatBuffer shared) {}

  private final Queue queue;
  private final boolean isOnCpu;
  private final cl_kernel kernel;
  private final Map<Buffer, Held> held = new EnumMap<>(Buffer.class);
  private float[] fetched = {};
  private boolean isSharedStale;

  /** Takes over the queue, and closes it in the end. */
  Workspace(Queue queue, cl_program program, boolean isOnCpu) {
    this.queue = queue;
    this.isOnCpu = isOnCpu;
    try {
      kernel = queue.kernel(program, "sweep");
    } catch (RuntimeException e) {
      queue.close();
      throw e;
    }
  }

  cl_kernel kernel() {
    return kernel;
  }

  /** Makes a buffer hold at least so many words. If it has to grow, what it held is lost. */
  void reserve(Buffer buffer, long words) {
    Held old = held.get(buffer);
    if (old != null && old.words >= words) {
      return;
    }
    drop(buffer);
    try {
      FloatBuffer shared = buffer == Buffer.TABLES && isOnCpu ? pagesFor(words) : null;
      held.put(buffer, new Held(queue.buffer(buffer.flags, words, shared), words, shared));
      queue.bind(kernel, buffer.argument, memory(buffer));
    } finally {
      // Many searches trace no path, and then any buffer can stand in for the tables.
      if (held.containsKey(Buffer.EDGES) && !held.containsKey(Buffer.TABLES)) {
        queue.bind(kernel, Buffer.TABLES.argument, memory(Buffer.EDGES));
      }
    }
  }

  void write(Buffer buffer, long firstWord, Pointer data, long words) {
    queue.write(memory(buffer), firstWord, data, words);
  }

  /** Part of a buffer, which holds until the next read or launch. */
  FloatBuffer read(Buffer buffer, long firstWord, int words) {
    FloatBuffer shared = Objects.requireNonNull(held.get(buffer)).shared;
    if (shared != null) {
      // Reading a buffer into its own memory brings that up to date, and a CPU copies nothing.
      if (isSharedStale) {
        queue.read(memory(buffer), 0, Pointer.toBuffer(shared), shared.capacity());
        isSharedStale = false;
      }
      return shared.slice((int) firstWord, words);
    }
    fetched = fetched.length < words ? new float[words] : fetched;
    queue.read(memory(buffer), firstWord, Pointer.to(fetched), words);
    return FloatBuffer.wrap(fetched, 0, words);
  }

  void launch(int firstJob, int groups, int groupSize) {
    queue.bind(kernel, FIRST_JOB_ARGUMENT, firstJob);
    queue.launch(kernel, groups, groupSize);
    isSharedStale = true;
  }

  void flush() {
    queue.flush();
  }

  /** Waits for the device, and gives back the memory that only a long search needs. */
  void tidy() {
    queue.finish();
    for (Buffer buffer : Buffer.values()) {
      Held own = held.get(buffer);
      if (own != null && own.words > MOST_KEPT_WORDS && buffer != Buffer.TABLES) {
        drop(buffer);
      }
    }
    fetched = fetched.length > MOST_KEPT_WORDS ? new float[0] : fetched;
  }

  @Override
  public void close() {
    queue.close();
  }

  private static FloatBuffer pagesFor(long words) {
    return ByteBuffer.allocateDirect(Math.toIntExact(words * Float.BYTES + 2 * PAGE_BYTES))
        .alignedSlice(PAGE_BYTES)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer()
        .slice(0, (int) words);
  }

  private cl_mem memory(Buffer buffer) {
    return Objects.requireNonNull(held.get(buffer)).memory;
  }

  private void drop(Buffer buffer) {
    Held old = held.remove(buffer);
    if (old != null) {
      queue.release(old.memory);
    }
  }
}
