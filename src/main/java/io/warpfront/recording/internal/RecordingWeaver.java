package io.warpfront.recording.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.StagedTrial;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.recording.internal.signal.SignalNames;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a recording whose every frame is a weighted sum of frames of others. It has the reference's
 * names, units, axes, starting place and heading. Markers are summed in each body's own frame, and
 * so are the steps of its travel, so that trials in opposite directions do not cancel. A sample is
 * a gap if it is one in any frame that has a share in it.
 */
final class RecordingWeaver {
  /**
   * What one recording gives to each frame of the result.
   *
   * @param frame its frame that plays then
   * @param before its frame from which the body steps to that one
   */
  record Strand(
      Recording recording,
      IntToDoubleFunction frame,
      IntToDoubleFunction before,
      IntToDoubleFunction weight) {
    /** A strand that steps from each of its frames to the next. */
    static Strand of(Recording recording, IntToDoubleFunction frame, IntToDoubleFunction weight) {
      return new Strand(recording, frame, at -> frame.applyAsDouble(Math.max(0, at - 1)), weight);
    }
  }

  private final RecordingSpace space;
  private final List<Strand> strands;
  private final List<Signal> signals;
  private final List<Integer> kept;
  private final int frames;
  private final int width;
  private final double[] values;

  private RecordingWeaver(RecordingSpace space, List<Strand> strands, int frames, NoteSink notes) {
    this.space = space;
    this.strands = strands;
    this.frames = frames;
    this.signals = space.reference().recording().signals();
    this.kept = keptSignals(notes);
    this.width = kept.stream().mapToInt(s -> signals.get(s).width()).sum();
    if (2.0 * Double.BYTES * frames * width > (double) Runtime.getRuntime().maxMemory()
        || (long) frames * width > Integer.MAX_VALUE / 2) {
      throw new InputException(
          "a result of " + frames + " frames does not fit in memory; ask for fewer");
    }
    this.values = new double[frames * width];
  }

  /** The result, without a rate or events. It starts where the reference is at a frame. */
  static Recording weave(
      RecordingSpace space, List<Strand> strands, int frames, double start, NoteSink notes) {
    RecordingWeaver weaver = new RecordingWeaver(space, strands, frames, notes);
    weaver.putColumns();
    if (space.showsBody()) {
      weaver.putPoints(start);
    }
    return Recording.wrap(weaver.kept.stream().map(weaver.signals::get).toList(), weaver.values);
  }

  private List<Integer> keptSignals(NoteSink notes) {
    List<Integer> shared =
        IntStream.range(0, signals.size())
            .filter(s -> strands.stream().allMatch(strand -> member(strand).partner(s) >= 0))
            .filter(
                s -> !SignalNames.isUnlabelled(signals.get(s).name()) || space.reference().picks(s))
            .boxed()
            .toList();
    List<String> dropped =
        shared.stream().filter(s -> !canBeSummed(s)).map(s -> signals.get(s).name()).toList();
    if (!dropped.isEmpty()) {
      notes.accept(
          "the result leaves out "
              + dropped.size()
              + " signals, such as "
              + dropped.get(0)
              + ", since they may follow the laboratory's axes and not the body's");
    }
    return shared.stream().filter(this::canBeSummed).toList();
  }

  private boolean canBeSummed(int index) {
    Signal signal = signals.get(index);
    if (signal.isPosition()) {
      return space.showsBody();
    }
    return signal.width() == 1
        || signal.kind() == Signal.Kind.ANGLE
        || space.reference().picks(index);
  }

  private void putColumns() {
    int column = 0;
    for (int signal : kept) {
      for (int axis = 0; axis < signals.get(signal).width(); axis++, column++) {
        for (Strand strand : signals.get(signal).isPosition() ? List.<Strand>of() : strands) {
          double[] own = member(strand).column(signal, axis, space.unit(signal));
          for (int frame = 0; frame < frames; frame++) {
            double weight = strand.weight().applyAsDouble(frame);
            values[frame * width + column] +=
                weight == 0
                    ? 0
                    : weight
                        * Gaps.between(
                            f -> own[f], own.length, strand.frame().applyAsDouble(frame));
          }
        }
      }
    }
  }

  private void putPoints(double start) {
    StagedTrial stage = space.reference().staged();
    double heading = stage.heading(start);
    Vec3 centre = stage.centre(start);
    Vec3[] local = new Vec3[kept.size()];
    for (int frame = 0; frame < frames; frame++) {
      Arrays.fill(local, Vec3.ZERO);
      Vec3 step = Vec3.ZERO;
      double height = 0;
      for (Strand strand : strands) {
        double weight = strand.weight().applyAsDouble(frame);
        if (weight != 0) {
          StagedTrial own = member(strand).staged();
          double now = strand.frame().applyAsDouble(frame);
          double before = strand.before().applyAsDouble(frame);
          Vec3 travel = own.centre(now).minus(own.centre(before));
          step = step.plus(Rotation.about(1, -own.heading(now)).apply(travel).times(weight));
          heading += weight * (own.heading(now) - own.heading(before));
          height += weight * own.centre(now).y();
          addPose(member(strand), now, weight, local);
        }
      }
      Rotation facing = Rotation.about(1, heading);
      centre = Vec3Math.with(centre.plus(facing.apply(step)), 1, height);
      for (int k = 0, column = 0; k < local.length; k++) {
        Signal signal = signals.get(kept.get(k));
        Vec3 place = stage.toFile(facing.apply(local[k]).plus(centre));
        for (int axis = 0; signal.isPosition() && axis < signal.width(); axis++) {
          values[frame * width + column + axis] = place.get(axis);
        }
        column += signal.width();
      }
    }
  }

  private void addPose(PairedRecording member, double frame, double weight, Vec3[] local) {
    UnaryOperator<Vec3> toBody = member.staged().toBody(frame);
    for (int k = 0; k < local.length; k++) {
      if (signals.get(kept.get(k)).isPosition()) {
        local[k] =
            local[k].plus(
                toBody
                    .apply(member.staged().measured(frame, member.partner(kept.get(k))))
                    .times(weight));
      }
    }
  }

  private PairedRecording member(Strand strand) {
    return space.member(strand.recording());
  }
}
