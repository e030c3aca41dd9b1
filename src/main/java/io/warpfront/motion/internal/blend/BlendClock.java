package io.warpfront.motion.internal.blend;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.Warp;
import io.warpfront.curve.internal.Setting;
import io.warpfront.curve.internal.Wording;
import io.warpfront.motion.internal.clip.LengthLimit;
import io.warpfront.shape.internal.math.Warps;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The clock of a blend. The moments that the warps pair play together, at the weighted mean of the
 * times at which they play in their own clips.
 */
public final class BlendClock {
  /** A duration this near to a whole number of frames, relatively, was rounded in some file. */
  private static final double ROUNDING = 1e-4;

  /** A blend holds the mean, its square-root velocity and the part that is being added. */
  private static final int COPIES = 3;

  /** For each frame of the blend, the position in the warps' common parameter. */
  private final double[] positions;

  /** Two rounds of a loop are stretched a little, so that each has a whole number of frames. */
  BlendClock(List<ClipMixer.Part> parts, double rate, boolean twoRounds) {
    double[] nodes = commonNodes(parts);
    double[] times = new double[nodes.length];
    for (ClipMixer.Part part : parts) {
      double factor = part.weight() * (rate / part.body().clip().rate());
      double[] reached = Warps.at(part.warp(), nodes);
      for (int k = 0; k < nodes.length; k++) {
        times[k] += factor * (reached[k] - part.warp().b(0));
      }
    }
    double duration = times[times.length - 1];
    LengthLimit.check(
        Math.floor(duration) + 1, parts.get(0).body().skeleton(), COPIES, rates(parts));
    boolean whole = twoRounds || Math.abs(duration - Math.rint(duration)) <= ROUNDING * duration;
    int last =
        twoRounds
            ? 2 * (int) Math.max(2, Math.rint(duration / 2))
            : (int) Math.max(1, whole ? Math.rint(duration) : duration);
    double step = whole || duration < 1 ? duration / last : 1;
    this.positions = new double[last + 1];
    for (int frame = 0, k = 1; frame <= last; frame++) {
      while (k < nodes.length - 1 && times[k] < frame * step) {
        k++;
      }
      double span = times[k] - times[k - 1];
      double share = span > 0 ? (frame * step - times[k - 1]) / span : 1;
      positions[frame] = nodes[k - 1] + share * (nodes[k] - nodes[k - 1]);
    }
  }

  public int frames() {
    return positions.length;
  }

  /** For each frame of the blend, the frame of a part's clip that plays then. */
  public double[] framesOf(ClipMixer.Part part) {
    return Warps.at(part.warp(), positions);
  }

  private static Note rates(List<ClipMixer.Part> parts) {
    List<String> rates =
        parts.stream()
            .map(part -> part.body().clip())
            .map(clip -> clip.name() + " has " + Wording.number(clip.rate()) + " frames a second")
            .toList();
    return Note.of(
        Wording.list(rates) + ", and the result takes the first rate. Correct a wrong rate with ",
        Setting.FPS,
        ", or use fewer frames");
  }

  private static double[] commonNodes(List<ClipMixer.Part> parts) {
    Warp first = parts.get(0).warp();
    DoubleStream.Builder nodes = DoubleStream.builder();
    for (ClipMixer.Part part : parts) {
      Warp warp = part.warp();
      double gap =
          Math.abs(warp.a(0) - first.a(0))
              + Math.abs(warp.a(warp.size() - 1) - first.a(first.size() - 1));
      if (gap > 1e-6) {
        throw new InputException("the warps of an average must span the same positions");
      }
      Warps.nodes(warp).forEach(nodes);
    }
    return nodes.build().sorted().toArray();
  }
}
