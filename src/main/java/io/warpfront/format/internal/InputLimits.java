package io.warpfront.format.internal;

import java.util.Locale;

/** The stated bounds on input: far above real use, and low enough for a quick refusal. */
public final class InputLimits {
  public static final int FRAMES = 2_000_000;
  public static final int CHANNELS = 10_000;
  public static final int VALUES = 1_000_000_000;
  public static final int JOINTS = 2_000;
  public static final int NESTING = 256;
  public static final int LINE_BYTES = 1 << 20;
  public static final int NAME_LENGTH = 1_000;
  public static final int LIST_ROWS = 100_000;

  /** Lines above a table's first row. */
  public static final int HEADING_LINES = 200;

  public static final int HEADING_CELLS = 50_000;

  /** Lines that hold no frame: blanks or comments in a run, or the whole of a skeleton. */
  public static final int IDLE_LINES = 100_000;

  /** Larger numbers would overflow when squared and summed. */
  public static final double MAGNITUDE = 1e100;

  /** A glTF or FBX file, and each file that it names. */
  public static final int SCENE_BYTES = 1_000_000_000;

  public static final int SCENE_NODES = 100_000;
  public static final int JSON_TOKENS = 10_000_000;
  public static final int FBX_RECORDS = 5_000_000;

  /** A curve has four numbers for the tangents of each key. */
  public static final int FBX_ARRAY = 4 * FRAMES;

  /** The animated vectors of one node, over all layers of a take. */
  public static final int FBX_TRACKS = 300;

  private InputLimits() {}

  /** The cause of a refusal, such as "more frames than the limit of 2,000,000". */
  public static String exceeded(String what, int limit) {
    return String.format(Locale.ROOT, "more %s than the limit of %,d", what, limit);
  }

  /** The cause of a refusal for want of memory. */
  public static String heapExceeded() {
    return "the frames do not fit in Java's heap limit of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MiB; raise it with -Xmx, or split the file";
  }
}
