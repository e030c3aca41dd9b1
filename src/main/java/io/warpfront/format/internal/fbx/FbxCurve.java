package io.warpfront.format.internal.fbx;

import java.util.List;
import java.util.Optional;

/** One animated number. Between two keys it is constant, straight, or a cubic Bézier curve. */
final class FbxCurve {
  /** Key times are rounded to ticks, so a frame may miss its key by this many seconds. */
  private static final double ROUNDING = 1e-7;

  private static final int BISECTIONS = 40;

  private final double[] times;
  private final double[] values;
  private final int[] flags;

  /** The slopes and weights at both ends of each stretch; empty if no stretch is cubic. */
  private final float[] tangents;

  private final Beyond before;
  private final Beyond after;
  private int recent;

  /**
   * How a curve goes on past its keys.
   *
   * @param type K keeps the slope, R repeats, M repeats to and fro, A repeats from where it ended,
   *     and any other holds the value
   */
  private record Beyond(char type, double repetitions) {
    static Beyond of(FbxRecord record) {
      double count = record.child("Repetition").values().number(0);
      return new Beyond(
          (char) record.child("Type").values().number(0),
          count >= 0 ? count : Double.POSITIVE_INFINITY);
    }
  }

  private FbxCurve(List<FbxKey> keys, FbxRecord record) {
    this.times = keys.stream().mapToDouble(FbxKey::time).toArray();
    this.values = keys.stream().mapToDouble(FbxKey::value).toArray();
    this.flags = keys.stream().mapToInt(FbxKey::flags).toArray();
    this.tangents = new float[keys.stream().anyMatch(FbxKey::isCubic) ? 4 * keys.size() : 0];
    for (int k = 0; 4 * k < tangents.length; k++) {
      KeySlopes slopes = KeySlopes.of(keys, k);
      tangents[4 * k] = (float) slopes.leaving();
      tangents[4 * k + 1] = (float) keys.get(k).leavingWeight();
      tangents[4 * k + 3] = (float) keys.get(k).arrivingWeight();
      if (k > 0) {
        tangents[4 * k - 2] = (float) slopes.arriving();
      }
    }
    this.before = Beyond.of(record.child("Pre-Extrapolation"));
    this.after = Beyond.of(record.child("Post-Extrapolation"));
  }

  /** The curve of a record, if it has keys. */
  static Optional<FbxCurve> read(FbxFile file, FbxRecord record) {
    List<FbxKey> keys = KeyLists.read(file, record);
    return keys.isEmpty() ? Optional.empty() : Optional.of(new FbxCurve(keys, record));
  }

  /** In seconds, never falling. The caller must not change them. */
  double[] times() {
    return times;
  }

  double at(double time) {
    int last = times.length - 1;
    double span = times[last] - times[0];
    boolean early = time < times[0] - ROUNDING;
    if (span == 0 || !(early || time > times[last] + ROUNDING)) {
      return between(time);
    }
    Beyond rule = early ? before : after;
    int end = early ? 0 : last;
    double rounds = Math.min(Math.abs(time - times[end]) / span, rule.repetitions());
    double begun = Math.ceil(rounds) * (early ? -1 : 1);
    double share = (early ? -rounds : 1 + rounds) - begun;
    return switch (rule.type()) {
      case 'K' -> values[end] + (time - times[end]) * endSlope(early);
      case 'R' -> between(times[0] + share * span);
      case 'M' -> between(times[0] + (begun % 2 == 0 ? share : 1 - share) * span);
      case 'A' -> between(times[0] + share * span) + begun * (values[last] - values[0]);
      default -> values[end];
    };
  }

  private double endSlope(boolean first) {
    int key = first ? 0 : times.length - 2;
    double span = times[key + 1] - times[key];
    if (has(key, FbxKey.CONSTANT) || span == 0) {
      return 0;
    }
    return has(key, FbxKey.CUBIC)
        ? tangents[4 * key + (first ? 0 : 2)]
        : (values[key + 1] - values[key]) / span;
  }

  private double between(double time) {
    // Frames are asked for in order, so the key is near the one found last.
    while (recent > 0 && times[recent] > time + ROUNDING) {
      recent--;
    }
    while (recent + 1 < times.length && times[recent + 1] <= time + ROUNDING) {
      recent++;
    }
    int key = recent;
    if (key + 1 == times.length || time - times[key] <= ROUNDING) {
      return values[key];
    }
    if (has(key, FbxKey.CONSTANT)) {
      return values[has(key, FbxKey.EARLY) ? key + 1 : key];
    }
    double span = times[key + 1] - times[key];
    double share = (time - times[key]) / span;
    return has(key, FbxKey.CUBIC)
        ? cubic(key, span, share)
        : values[key] + share * (values[key + 1] - values[key]);
  }

  private double cubic(int key, double span, double share) {
    double leaving = tangents[4 * key + 1];
    double arriving = tangents[4 * key + 3];
    return bezier(
        values[key],
        values[key] + tangents[4 * key] * leaving * span,
        values[key + 1] - tangents[4 * key + 2] * arriving * span,
        values[key + 1],
        parameter(leaving, arriving, share));
  }

  /** Where on a Bézier curve with these weights a share of its time has passed. */
  private static double parameter(double leaving, double arriving, double share) {
    if (leaving == (float) FbxKey.EVEN && arriving == leaving) {
      return share;
    }
    double low = 0;
    for (double step = 0.5; step > Math.scalb(1.0, -BISECTIONS); step /= 2) {
      low += bezier(0, leaving, 1 - arriving, 1, low + step) <= share ? step : 0;
    }
    return low;
  }

  private static double bezier(double a, double b, double c, double d, double t) {
    double s = 1 - t;
    return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
  }

  private boolean has(int key, int flag) {
    return (flags[key] & flag) != 0;
  }
}
