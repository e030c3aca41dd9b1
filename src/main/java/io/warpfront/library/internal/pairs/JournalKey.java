package io.warpfront.library.internal.pairs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.Curve;
import io.warpfront.curve.Landmark;
import io.warpfront.engine.internal.Bend;
import io.warpfront.library.internal.job.Job;
import io.warpfront.library.internal.job.PreparedItem;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/**
 * The SHA-256 of all that the distances of some items depend on. It takes the curves as they are
 * matched, which covers the files, their skeletons and rates, and every option that shapes a curve.
 */
final class JournalKey {
  /** The release since which the same curves and options give the same distances. */
  private static final String METHOD = "0.1.0";

  private final MessageDigest digest;

  private JournalKey() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static byte[] of(List<PreparedItem> members, Job job, String tag) {
    JournalKey key = new JournalKey();
    key.add(tag);
    key.add(METHOD);
    key.add(job.options());
    for (PreparedItem member : members) {
      Curve curve = member.curve().srv().curve();
      key.add(member.frames() + " " + curve.rate() + " " + member.passes());
      if (member.round().isPresent()) {
        key.add("loop");
      }
      if (job.recordingOptions().eventLandmarks()) {
        key.add(
            member.events().stream()
                .map(event -> "Event[name=" + event.name() + ", frame=" + event.frame() + "]")
                .toList()
                .toString());
      }
      key.add(curve.samples(), curve.channels());
      for (int sample = 0; sample < curve.samples(); sample++) {
        key.add(curve.at(sample));
      }
    }
    return key.digest.digest();
  }

  /** Refinement is not among them, since no distance depends on it. */
  private void add(MatchOptions options) {
    add(
        List.of(
                options.lambda(),
                options.symmetric(),
                options.within(),
                options.landmarkSpace(),
                options.maxSlope(),
                options.band(),
                options.closed(),
                options.ignoreRotation(),
                options.ignoreScale(),
                options.smoothingMillis(),
                options.landmarks().size())
            .toString());
    // Defaults add nothing, so that journals from before these options still resume.
    if (options.ends() == EndMode.FREE) {
      add("free ends " + options.skipCost());
    }
    if (options.bend() != Bend.NONE) {
      add("bend " + options.bend());
    }
    if (options.search() == SearchMode.FAST) {
      add("fast");
    }
    for (Landmark mark : options.landmarks()) {
      add(mark.a(), mark.b(), mark.weight(), mark.within());
    }
  }

  private void add(String text) {
    add(text.length());
    digest.update(text.getBytes(UTF_8));
  }

  private void add(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    digest.update(bytes);
  }
}
