package io.warpfront.bench;

import io.warpfront.engine.EngineKind;
import io.warpfront.engine.EngineOptions;
import io.warpfront.library.Item;
import io.warpfront.library.Library;
import io.warpfront.shape.Matcher;
import io.warpfront.study.AlignedGroup;
import io.warpfront.study.Cycle;
import io.warpfront.study.Peaks;
import io.warpfront.study.Strides;
import io.warpfront.study.Study;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Cycles and groups, on generated curves. {@code accuracy} compares them with the known phases and
 * warps, and {@code speed} shows how their time grows with the input.
 */
public final class GroupStudies {
  private static final int CHANNELS = 50;

  private GroupStudies() {}

  /** Takes {@code accuracy} or {@code speed}. */
  public static void main(String[] args) {
    try (Matcher matcher = Matcher.create(EngineOptions.defaults().withEngine(EngineKind.CPU))) {
      if (args.length > 0 && args[0].equals("speed")) {
        speed(matcher);
      } else {
        cuts();
        alignments(matcher);
      }
    }
  }

  private static Study study(Strides walk) {
    return Study.of(Library.of(List.of(Item.of("walk", walk.curve())))).withCycles();
  }

  private static void cuts() {
    System.out.println(
        "Channels  Noise  Whole strides missed        Greatest difference of two cuts");
    for (int channels : new int[] {1, 3, 12}) {
      for (double noise : new double[] {0, 0.7}) {
        int missed = 0;
        double widest = 0;
        for (int seed = 0; seed < 10; seed++) {
          Strides walk = new Strides(seed, 0.1 * seed, 0.1 * seed + 40.3, channels, noise);
          List<Cycle> cycles = study(walk).cycles().cycles();
          double phase = walk.phaseAt(cycles.get(0).from());
          DoubleSummaryStatistics apart =
              cycles.stream()
                  .flatMapToDouble(cycle -> DoubleStream.of(cycle.from(), cycle.to()))
                  .map(frame -> Math.IEEEremainder(walk.phaseAt(frame) - phase, 1))
                  .summaryStatistics();
          missed += Math.abs(walk.wholeStrides(cycles.get(1).from()) - cycles.size());
          widest = Math.max(widest, apart.getMax() - apart.getMin());
        }
        System.out.printf(
            Locale.ROOT, "%8d  %5.1f  %26d  %30.2f%%%n", channels, noise, missed, 100 * widest);
      }
    }
  }

  private static void alignments(Matcher matcher) {
    System.out.println("Noise        Peak stretched  Peak aligned  Warp error  Two modes");
    for (double[] noise : new double[][] {{0}, {0.02}, {0.1}, {0, 1}}) {
      Peaks peaks = new Peaks(40, 200, noise);
      AlignedGroup group = Study.of(Library.of(peaks.items)).align(matcher);
      System.out.printf(
          Locale.ROOT,
          "%-11s  %13.1f%%  %11.1f%%  %9.2f%%  %8.1f%%%n",
          Arrays.toString(noise),
          100 * group.stretchedMean()[30][0] / peaks.trueMean(0.3),
          100 * group.mean()[30][0] / peaks.trueMean(0.3),
          100 * peaks.warpError(group),
          100 * (group.modes().get(0).share() + group.modes().get(1).share()));
    }
  }

  private static void speed(Matcher matcher) {
    study(new Strides(1, 0, 100.3, CHANNELS, 0.3)).align(matcher); // Warms the compiler up.
    for (int strides : new int[] {330, 3300}) {
      Strides walk = new Strides(1, 0, strides + 0.3, CHANNELS, 0.3);
      timed(
          "cut, in " + walk.curve().samples() + " frames",
          () -> study(walk).cycles().cycles().size());
    }
    for (int strides : new int[] {100, 1000}) {
      Strides walk = new Strides(1, 0, strides + 0.3, CHANNELS, 0.3);
      timed("cut and aligned", () -> study(walk).align(matcher).inputs().size());
    }
  }

  private static void timed(String what, Supplier<Integer> work) {
    long started = System.nanoTime();
    double busy = processorSeconds();
    int cycles = work.get();
    System.out.printf(
        Locale.ROOT,
        "%d cycles of %d channels %s: %.2f s, and %.1f s of processor time%n",
        cycles,
        CHANNELS,
        what,
        (System.nanoTime() - started) / 1e9,
        processorSeconds() - busy);
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }
}
