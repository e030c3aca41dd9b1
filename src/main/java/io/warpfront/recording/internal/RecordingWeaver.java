package io.warpfront.recording.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.motion.internal.math.Vec3Math;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.marker.PointKinds;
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
 * names, units, axes, starting place and heading. Markers and ground reactions are summed in each
 * body's own frame, and so are the steps of its travel, so that trials in opposite directions do
 * not cancel. A sample is a gap if it is one in any frame that has a share in it.
 */
final class RecordingWeaver {
  /**
   * What one recording gives to each frame of the result.
   *
   * @param frame its frame that plays then
   * @param before its frame from which the body steps to that one
   * @param shift for a signal of the reference, by how many frames it is taken later than the
   *     others; NaN if the strand gives nothing to that signal
   */
  record Strand(
      Recording recording,
      IntToDoubleFunction frame,
      IntToDoubleFunction before,
      IntToDoubleFunction weight,
      IntToDoubleFunction shift) {
    Strand(
        Recording recording,
        IntToDoubleFunction frame,
        IntToDoubleFunction before,
        IntToDoubleFunction weight) {
      this(recording, frame, before, weight, signal -> 0);
    }

    Strand shifted(IntToDoubleFunction bySignal) {
      return new Strand(recording, frame, before, weight, bySignal);
    }

    /** A strand that steps from each of its frames to the next. */
    static Strand of(Recording recording, IntToDoubleFunction frame, IntToDoubleFunction weight) {
      return new Strand(recording, frame, at -> frame.applyAsDouble(Math.max(0, at - 1)), weight);
    }
  }

  private final RecordingSpace space;
  private final List<Strand> strands;
  private final List<Signal> signals;
  private final List<Integer> kept;
  private final boolean[] turning;
  private final int frames;
  private final int width;
  private final double[] values;

  private RecordingWeaver(RecordingSpace space, List<Strand> strands, int frames, NoteSink notes) {
    this.space = space;
    this.strands = strands;
    this.frames = frames;
    this.signals = space.reference().recording.signals();
    this.kept = keptSignals(notes);
    this.turning = new boolean[kept.size()];
    IntStream.range(0, kept.size()).forEach(k -> turning[k] = turns(kept.get(k)));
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
              + ", since they follow the laboratory's axes and no markers show the body's");
    }
    if (!space.reference().recording.analog().isEmpty()) {
      notes.accept("the result has no analog channels, since those hold for one trial only");
    }
    return shared.stream().filter(this::canBeSummed).toList();
  }

  private boolean canBeSummed(int index) {
    return space.showsBody()
        || !PointKinds.followsLaboratory(signals.get(index))
        || (!signals.get(index).isPosition() && space.reference().picks(index));
  }

  /** Whether a signal is summed in each body's own frame. */
  private boolean turns(int index) {
    return space.showsBody() && PointKinds.followsLaboratory(signals.get(index));
  }

  private void putColumns() {
    int column = 0;
    for (int signal : kept) {
      for (int axis = 0; axis < signals.get(signal).width(); axis++, column++) {
        for (Strand strand : turns(signal) ? List.<Strand>of() : strands) {
          double shift = strand.shift().applyAsDouble(signal);
          double[] own = member(strand).column(signal, axis, space.unit(signal));
          for (int frame = 0; frame < frames; frame++) {
            double weight = strand.weight().applyAsDouble(frame);
            values[frame * width + column] +=
                weight == 0 || Double.isNaN(shift)
                    ? 0
                    : weight
                        * Gaps.between(
                            f -> own[f], own.length, strand.frame().applyAsDouble(frame) + shift);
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
          addPose(strand, now, weight, local);
        }
      }
      Rotation facing = Rotation.about(1, heading);
      centre = Vec3Math.with(centre.plus(facing.apply(step)), 1, height);
      for (int k = 0, column = 0; k < local.length; k++) {
        Signal signal = signals.get(kept.get(k));
        Vec3 turned = facing.apply(local[k]);
        Vec3 place =
            signal.isPosition() ? stage.toFile(turned.plus(centre)) : stage.toFileAxes(turned);
        for (int axis = 0; turning[k] && axis < signal.width(); axis++) {
          values[frame * width + column + axis] = place.get(axis);
        }
        column += signal.width();
      }
    }
  }

  private void addPose(Strand strand, double frame, double weight, Vec3[] local) {
    PairedRecording member = member(strand);
    StagedTrial own = member.staged();
    UnaryOperator<Vec3> toBody = own.toBody(frame);
    for (int k = 0; k < local.length; k++) {
      int signal = kept.get(k);
      double at = frame + strand.shift().applyAsDouble(signal);
      if (turning[k] && !Double.isNaN(at)) {
        int partner = member.partner(signal);
        Vec3 inBody =
            signals.get(signal).isPosition()
                ? (at == frame ? toBody : own.toBody(at)).apply(own.measured(at, partner))
                : Rotation.about(1, -own.heading(at)).apply(own.vector(at, partner));
        local[k] = local[k].plus(inBody.times(weight));
      }
    }
  }

  private PairedRecording member(Strand strand) {
    return space.member(strand.recording());
  }
}
