package io.warpfront.format.internal.c3d;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.format.internal.FrameRates;
import io.warpfront.format.internal.InputLimits;
import io.warpfront.format.internal.ReadRequest;
import io.warpfront.recording.Analog;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads a C3D file: a header block, parameters, and frames of points with analog samples after
 * each. Every size is checked against the file's own before anything is allocated.
 */
final class C3dReader {
  static final int BLOCK = 512;
  static final int SIGNATURE = 0x50;

  /** The largest count that the header and {@code POINT:FRAMES} can hold. */
  static final int SHORT_LIMIT = 0xFFFF;

  // Where the header has its fields, in bytes.
  static final int POINTS = 2;
  static final int ANALOG_SAMPLES = 4;
  static final int FIRST_FRAME = 6;
  static final int LAST_FRAME = 8;
  static final int SCALE = 12;
  static final int DATA_BLOCK = 16;
  static final int ANALOG_PER_FRAME = 18;
  static final int RATE = 20;
  private static final int CHUNK = 1 << 20;

  private final FileChannel channel;
  private final ReadRequest request;
  private final ByteBuffer header;
  private final NumberLayout layout;
  private final ParameterSection parameters;

  /** The points' fourth words, which take no memory while all are 0. */
  private float[] fourthWords = {};

  private C3dReader(FileChannel channel, ReadRequest request) throws IOException {
    this.channel = channel;
    this.request = request;
    this.header = read(0, BLOCK);
    if (header.limit() < 2 || header.get(1) != SIGNATURE || header.get(0) == 0) {
      throw error(
          header.limit() == 0
              ? "the file is empty"
              : "this does not start as a C3D file does; export it again");
    }
    long start = (Byte.toUnsignedInt(header.get(0)) - 1L) * BLOCK;
    ByteBuffer section = read(start, CHUNK);
    if (header.limit() < BLOCK || section.limit() < 4) {
      throw error("the file ends before its parameters; it is cut short");
    }
    int code = Byte.toUnsignedInt(section.get(3));
    this.layout =
        NumberLayout.of(code)
            .orElseThrow(
                () ->
                    error(
                        "the processor type is "
                            + code
                            + ", but must be 84, 85 or 86; the file is damaged"));
    header.order(layout.order);
    long room = (word(DATA_BLOCK) - 1L) * BLOCK - start;
    // The recording keeps its parameters, so they get no more memory than they fill.
    int size = (int) (room > 0 ? Math.min(room, section.limit()) : section.limit());
    ByteBuffer own = ByteBuffer.allocate(size).put(0, section, 0, size).order(layout.order);
    this.parameters = new ParameterSection(own, layout, this::error);
  }

  static boolean recognises(byte[] opening) {
    int processor = opening.length < BLOCK ? -1 : (Byte.toUnsignedInt(opening[0]) - 1) * BLOCK + 3;
    return processor > BLOCK
        && processor < opening.length
        && opening[1] == SIGNATURE
        && opening[3] >= 0
        && opening[3] < '\t'
        && NumberLayout.of(opening[processor]).isPresent();
  }

  static Recording read(FileChannel channel, ReadRequest request) throws IOException {
    return new C3dReader(channel, request).read();
  }

  private Recording read() throws IOException {
    double scale = nonZero("POINT:SCALE", layout.real(header, SCALE));
    if (scale == 0 || !Double.isFinite(scale)) {
      throw error(
          "POINT:SCALE is " + scale + ", so the coordinates have no size; the file is damaged");
    }
    double ownRate =
        Double.parseDouble(
            Float.toString((float) nonZero("POINT:RATE", layout.real(header, RATE))));
    if (request.rate().isEmpty() && !FrameRates.isFrameTime(1 / ownRate)) {
      throw new InputException(
          Note.of(
              request.file() + ": ",
              "POINT:RATE is " + ownRate + "; give the frames a second with ",
              Setting.FPS));
    }
    double block = word(DATA_BLOCK) > 1 ? word(DATA_BLOCK) : nonZero("POINT:DATA_START", 0);
    if (!(block > 1) || block == Byte.toUnsignedInt(header.get(0))) {
      throw error(
          "the frames are said to start in block "
              + Wording.number(block)
              + "; the file is damaged");
    }
    long start = (long) ((Math.floor(block) - 1) * BLOCK);
    int size = scale < 0 ? Float.BYTES : Short.BYTES;
    int points = points(start, size);
    int analog = word(ANALOG_SAMPLES);
    Recording read;
    int perFrame = 1;
    if (points > 0 || (analog > 0 && nonZero("ROTATION:USED", 0) < 1)) {
      int frames = frames(start, (4 * points + analog) * size);
      requireRoom((3L * points + analog) * frames);
      read = samples(PointGroup.signals(parameters, points), start, frames, (float) scale);
      perFrame = read.frames() / frames;
    } else {
      perFrame = (int) Math.max(1, Math.min(Byte.MAX_VALUE, nonZero("ROTATION:RATIO", 1)));
      read = poses(perFrame);
    }
    if (read.signals().stream().anyMatch(signal -> signal.name().contains("\uFFFD"))) {
      note("the encoding of the points' names cannot be told, so \uFFFD stands for some letters");
    }
    double rate = request.rate().orElse(ownRate * perFrame);
    double skipped = (firstFrame() - 1) * perFrame;
    double eventRate = FrameRates.isFrameTime(1 / ownRate) ? ownRate * perFrame : rate;
    return read.withRate(rate, skipped / rate)
        .withParameters(new C3dSource(parameters, (float) scale, points, fourthWords, 0))
        .withEvents(
            EventGroup.read(
                parameters, header, eventRate, skipped, read.frames(), it -> note(it.toString())));
  }

  /** Where the header and the parameters disagree, the count whose frames fill the file better. */
  private int points(long start, int size) throws IOException {
    double stated = nonZero("POINT:USED", word(POINTS));
    double frames = nonZero("POINT:FRAMES", word(LAST_FRAME) - word(FIRST_FRAME) + 1);
    double bytes = (double) (channel.size() - start);
    DoubleUnaryOperator spare = count -> bytes - (4 * count + word(ANALOG_SAMPLES)) * size * frames;
    double byStated = spare.applyAsDouble(stated);
    double byHeader = spare.applyAsDouble(word(POINTS));
    boolean header =
        word(POINTS) > 0 && byHeader >= 0 && (byStated < 0 || byHeader < Math.min(BLOCK, byStated));
    double points = header ? word(POINTS) : stated;
    if (!(points >= 0 && 3 * points <= InputLimits.CHANNELS)) {
      throw error("the file claims " + InputLimits.exceeded("points", InputLimits.CHANNELS / 3));
    }
    if (stated != word(POINTS)) {
      note(
          Wording.format(
              "the header says %s points and POINT:USED %s; using the %s that fit the file",
              word(POINTS), stated, points));
    }
    return (int) points;
  }

  /** Of the counts that the file states, the largest that it has room for. */
  private int frames(long start, int frameBytes) throws IOException {
    long room = Math.max(0, channel.size() - start) / frameBytes;
    long byHeader = word(LAST_FRAME) - word(FIRST_FRAME) + 1L;
    long byParameter = (long) nonZero("POINT:FRAMES", (double) byHeader);
    long byTrial = field("TRIAL:ACTUAL_END_FIELD") - field("TRIAL:ACTUAL_START_FIELD") + 1;
    long extended = byTrial > SHORT_LIMIT ? byTrial : (long) nonZero("POINT:LONG_FRAMES", 0);
    boolean full = word(LAST_FRAME) == SHORT_LIMIT || byParameter == SHORT_LIMIT;
    List<Long> counts = List.of(byParameter, byHeader);
    if (extended > SHORT_LIMIT
        && (full || byParameter == extended % (SHORT_LIMIT + 1) || extended <= room)) {
      counts = List.of(extended);
    } else if (byParameter == SHORT_LIMIT && room > SHORT_LIMIT) {
      counts = List.of(withoutPadding(start, frameBytes, room));
    }
    long claimed = counts.get(0);
    long count = counts.stream().filter(n -> n > 0 && n <= room).max(Long::compare).orElse(0L);
    if (Math.max(count, count == 0 ? claimed : 0) > InputLimits.FRAMES) {
      throw error("the file claims " + InputLimits.exceeded("frames", InputLimits.FRAMES));
    }
    if (count == 0 && endsWithFrame(start, frameBytes, room) && claimed > 0) {
      note(
          "the file claims "
              + claimed
              + " frames, but holds "
              + room
              + "; using those, though it may be cut short");
      return (int) room;
    }
    if (count == 0) {
      throw error(
          claimed <= 0
              ? "the file holds no frames"
              : "the file claims "
                  + claimed
                  + " frames, but has room for "
                  + room
                  + "; it is cut short, so copy or export it again");
    }
    if (counts.size() > 1 && byHeader != byParameter && !full) {
      note(
          Wording.format(
              "the header says %s frames and POINT:FRAMES %s; using the %s that fit the file",
              byHeader, byParameter, count));
    }
    return (int) count;
  }

  /**
   * Some programs state the length of the capture, and write only a part. Such a file ends just
   * after a frame, where one that was cut off ends anywhere, or with a block of the disk.
   */
  private boolean endsWithFrame(long start, int frameBytes, long room) throws IOException {
    return room > 1
        && room <= InputLimits.FRAMES
        && start + room * frameBytes == channel.size()
        && channel.size() % BLOCK != 0;
  }

  /** The frames up to the file's end, less the zeros that fill its last block. */
  private long withoutPadding(long start, int frameBytes, long room) throws IOException {
    long count = room;
    ByteBuffer zeros = ByteBuffer.allocate(frameBytes);
    while (count > SHORT_LIMIT
        && (room - count + 1) * frameBytes <= BLOCK
        && read(start + (count - 1) * frameBytes, frameBytes).equals(zeros)) {
      count--;
    }
    return count;
  }

  private void requireRoom(long values) {
    if (values > InputLimits.VALUES) {
      throw error(InputLimits.exceeded("values", InputLimits.VALUES) + "; split the file");
    }
    if (1.2 * Float.BYTES * (double) values > (double) Runtime.getRuntime().maxMemory()) {
      throw error(InputLimits.heapExceeded());
    }
  }

  /** The points with their analog channels. Without points, those channels are a table. */
  private Recording samples(List<Signal> signals, long start, int frames, float scale)
      throws IOException {
    int points = signals.size();
    int analog = word(ANALOG_SAMPLES);
    int width = 4 * points + analog;
    boolean[] position = new boolean[points];
    IntStream.range(0, points).forEach(p -> position[p] = signals.get(p).isPosition());
    float[] values = new float[3 * points * frames];
    float[] stored = new float[analog * frames];
    int size = scale < 0 ? Float.BYTES : Short.BYTES;
    int perChunk = Math.min(frames, Math.max(1, CHUNK / (width * size)));
    ByteBuffer chunk = ByteBuffer.allocateDirect(perChunk * width * size).order(layout.order);
    float[] numbers = new float[perChunk * width];
    for (int frame = 0; frame < frames; frame++) {
      if (frame % perChunk == 0) {
        fill(chunk, start + (long) frame * width * size);
        layout.decode(chunk, scale < 0, numbers);
      }
      int at = frame % perChunk * width;
      putPoints(numbers, at, position, scale < 0 ? 1 : scale, values, 3 * points * frame);
      System.arraycopy(numbers, at + 4 * points, stored, analog * frame, analog);
    }
    List<Analog> channels = analog == 0 ? List.of() : channels(stored, scale > 0);
    return points == 0 ? table(channels) : Recording.wrap(signals, values).withAnalog(channels);
  }

  /** A negative fourth word marks a gap. So does a position of exactly 0, 0, 0. */
  private void putPoints(
      float[] numbers, int from, boolean[] position, float scale, float[] values, int to) {
    for (int point = 0, at = from, k = to; point < position.length; point++, at += 4) {
      float x = numbers[at] * scale;
      float y = numbers[at + 1] * scale;
      float z = numbers[at + 2] * scale;
      boolean gap =
          numbers[at + 3] < 0
              || !Float.isFinite(x + y + z)
              || (position[point] && x == 0 && y == 0 && z == 0);
      if (numbers[at + 3] > 0) {
        if (fourthWords.length == 0) {
          requireRoom(values.length / 3 * 4L);
          fourthWords = new float[values.length / 3];
        }
        fourthWords[k / 3] = numbers[at + 3];
      }
      values[k++] = gap ? Float.NaN : x;
      values[k++] = gap ? Float.NaN : y;
      values[k++] = gap ? Float.NaN : z;
    }
  }

  /**
   * The samples of a frame are shared by the channels that are stated, or else as the header says.
   */
  private List<Analog> channels(float[] stored, boolean words) {
    int inFrame = word(ANALOG_SAMPLES);
    int count =
        IntStream.of((int) nonZero("ANALOG:USED", 0), inFrame / Math.max(1, word(ANALOG_PER_FRAME)))
            .filter(channels -> channels > 0 && inFrame % channels == 0)
            .findFirst()
            .orElse(inFrame);
    if (count > InputLimits.CHANNELS) {
      throw error("the file claims " + InputLimits.exceeded("channels", InputLimits.CHANNELS));
    }
    return new AnalogGroup(parameters, count).channels(stored, inFrame / count, words);
  }

  private Recording table(List<Analog> channels) {
    int count = channels.size();
    int samples = channels.get(0).samples();
    if (samples > InputLimits.FRAMES) {
      throw error("the file holds " + InputLimits.exceeded("samples", InputLimits.FRAMES));
    }
    requireRoom(3L * count * samples);
    double[] values = new double[count * samples];
    Arrays.setAll(values, k -> channels.get(k % count).value(k / count));
    return Recording.wrap(
        channels.stream()
            .map(it -> new Signal(it.name(), Signal.Kind.COLUMN, it.unit(), 1))
            .toList(),
        values);
  }

  private Recording poses(int perFrame) throws IOException {
    double segments = nonZero("ROTATION:USED", 0);
    if (!(segments >= 1)) {
      throw error("the file holds no points, no analog channels and no segments");
    }
    if (4 * segments > InputLimits.CHANNELS) {
      throw error("the file claims " + InputLimits.exceeded("segments", InputLimits.CHANNELS / 4));
    }
    long start = (long) (Math.max(1, nonZero("ROTATION:DATA_START", word(DATA_BLOCK)) - 1) * BLOCK);
    int width = SegmentPoses.NUMBERS * (int) segments * perFrame;
    long numbers = (long) width * frames(start, width * Float.BYTES);
    requireRoom(3 * numbers);
    float[] stored = new float[(int) numbers];
    layout.decode(read(start, stored.length * Float.BYTES).order(layout.order), true, stored);
    return SegmentPoses.table(parameters.texts("ROTATION:LABELS", (int) segments), stored);
  }

  private double firstFrame() {
    long byTrial = field("TRIAL:ACTUAL_START_FIELD");
    return (double) (byTrial > SHORT_LIMIT ? byTrial : Math.max(1, word(FIRST_FRAME)));
  }

  /** A count in two words, the lower first; 0 if it is absent. */
  private long field(String name) {
    double[] words = parameters.counts(name);
    return words.length < 2 ? 0 : (long) (words[0] + words[1] * (SHORT_LIMIT + 1));
  }

  private double nonZero(String parameter, double otherwise) {
    double value = parameters.number(parameter).orElse(0);
    return value == 0 ? otherwise : value;
  }

  private int word(int at) {
    return Short.toUnsignedInt(header.getShort(at));
  }

  private ByteBuffer read(long position, int most) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate((int) Math.max(0, Math.min(most, channel.size() - position)));
    fill(bytes, position);
    return bytes;
  }

  /** Fills a buffer, or as much of it as the file has left. */
  private void fill(ByteBuffer bytes, long position) throws IOException {
    bytes.clear();
    int count = 0;
    while (bytes.hasRemaining() && count >= 0) {
      count = channel.read(bytes, position + bytes.position());
    }
    bytes.flip();
  }

  private void note(String note) {
    request.notes().accept(request.file() + ": " + note);
  }

  private InputException error(String cause) {
    return new InputException(request.file() + ": " + cause);
  }
}
