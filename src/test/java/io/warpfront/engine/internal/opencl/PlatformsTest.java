package io.warpfront.engine.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.engine.Profile;
import io.warpfront.engine.Threads;
import io.warpfront.engine.internal.KnownWarp;
import io.warpfront.engine.internal.Problem;
import io.warpfront.engine.internal.Pull;
import io.warpfront.engine.internal.Step;
import io.warpfront.engine.internal.packed.KernelShape;
import io.warpfront.engine.internal.packed.Layout;
import io.warpfront.engine.internal.wavefront.Grid;
import io.warpfront.engine.internal.wavefront.Tile;
import io.warpfront.testing.OpenCl;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jocl.CL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing and sizing for devices that this machine need not have. */
class PlatformsTest {
  static final ClDevice HOST = device(0, "Host CPU", "Intel", ClDevice.Kind.CPU, 16, 128);
  static final ClDevice BUILT_IN =
      device(1, "Built-in Graphics", "Intel", ClDevice.Kind.INTEGRATED_GPU, 96, 32);
  static final ClDevice CARD =
      device(2, "Graphics Card 4000", "NVIDIA", ClDevice.Kind.DISCRETE_GPU, 28, 8);
  private static final List<ClDevice> ALL = List.of(HOST, BUILT_IN, CARD);

  @Test
  void aLimitOfThreadsGetsOnlyAPartOfTheProcessor() {
    ClDevice device = OpenCl.require();
    assumeTrue(device.isCpu(), "needs a driver for the processor");
    Threads.limit(1);
    try (Context context = new Context(device)) {
      assertThat(Driver.ask(context.id(), CL.CL_DEVICE_MAX_COMPUTE_UNITS).number()).isOne();
    } finally {
      Threads.limit(Integer.MAX_VALUE);
    }
  }

  @Test
  void prefersADiscreteGpuThenAnIntegratedOne() {
    assertThat(Platforms.preferred(ALL)).isEqualTo(CARD);
    assertThat(Platforms.preferred(List.of(HOST, BUILT_IN))).isEqualTo(BUILT_IN);
  }

  @Test
  void aSmallIntegratedGpuOutranksNoBetterDeviceWhateverItClaims() {
    ClDevice boastful = device(3, "gfx1036", "Advanced Micro", ClDevice.Kind.DISCRETE_GPU, 2, 64);
    assertThat(Platforms.ranked(List.of(boastful, HOST, CARD)))
        .containsExactly(CARD, HOST, boastful);
  }

  @Test
  void anAcceleratorComesLast() {
    ClDevice.Kind kind = DeviceFacts.kind(CL.CL_DEVICE_TYPE_ACCELERATOR, false);
    ClDevice emulator = device(3, "FPGA Emulation", "Intel", kind, 256, 128);
    assertThat(Platforms.ranked(List.of(emulator, HOST))).containsExactly(HOST, emulator);
  }

  @Test
  void findsADeviceByIndexOrByPartOfItsName() {
    assertThat(Platforms.named(ALL, "0")).isEqualTo(HOST);
    assertThat(Platforms.named(ALL, "built")).isEqualTo(BUILT_IN);
    assertThat(Platforms.named(ALL, "4000")).isEqualTo(CARD);
    assertThatThrownBy(() -> Platforms.named(ALL, "graphics"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("several", "1 (Built-in", "2 (Graphics");
    assertThatThrownBy(() -> Platforms.named(ALL, "4")).hasMessageContaining("no OpenCL device");
  }

  @Test
  void aGpuShapeOfManyItemsFitsIn32KilobytesAtEveryWindow() {
    List<KernelShape> shapes = Plan.usualShapes(CARD, Profile.GPU);
    for (int window = 1; window <= 16; window++) {
      assertThat(Plan.fits(CARD, new Layout(shapes.get(window <= 10 ? 0 : 1), window))).isTrue();
    }
  }

  @Test
  void aLaunchStaysFarBelowTheWatchdogYetFillsTheCard() {
    int groupsOnAUnit = groupsOnAUnit(new KnownWarp(300, 56).problem(7));
    double secondsOnAWeakUnit = groupsOnAUnit * 256.0 * 150 * Step.multiplyAdds(7, 56) / 5e9;
    assertThat(secondsOnAWeakUnit).isLessThan(0.1);
    assertThat(groupsOnAUnit).isGreaterThan(16);
  }

  @Test
  void landmarksShortenALaunch() {
    Problem plain = new KnownWarp(300, 56).problem(7);
    List<Landmark> landmarks = List.of(Landmark.of(40, 40), Landmark.of(100, 100));
    int inTime = groupsOnAUnit(plain.withPull(Pull.of(landmarks, 1, true, LandmarkSpace.TIME)));
    int onCurve = groupsOnAUnit(plain.withPull(Pull.of(landmarks, 1, true, LandmarkSpace.CURVE)));
    assertThat(inTime).isBetween(2, groupsOnAUnit(plain) / 2);
    assertThat(onCurve).isEqualTo(1);
  }

  /** In the first launch of a long wavefront of a problem's first tile. */
  private static int groupsOnAUnit(Problem problem) {
    Plan plan = Plan.of(CARD, new Layout(Plan.usualShapes(CARD, Profile.GPU).get(0), 7));
    Tile tile = new Tile(Grid.of(problem, plan.geometry()), 0, 0, 256, 0, 0, Tile.NONE, Tile.NONE);
    List<Integer> launches = new Launches(28, 1).of(Collections.nCopies(5000, tile));
    assertThat(launches.stream().mapToInt(groups -> groups).sum()).isEqualTo(5000);
    return launches.get(0) / 28;
  }

  @Test
  void remembersATunedShapeForEachDeviceAndProfile(@TempDir Path folder) throws Exception {
    TunedShapes shapes = new TunedShapes(folder.resolve("tuning.properties"));
    List<String> notes = new ArrayList<>();
    Files.writeString(shapes.file(), shapes.with(CARD, new KernelShape(1, 64, 64, 32, 1)));
    Files.writeString(shapes.file(), shapes.with(HOST, new KernelShape(8, 1, 24, 256, 3)));
    assertThat(shapes.find(CARD, Profile.GPU, notes::add))
        .contains(new KernelShape(1, 64, 64, 32, 1));
    assertThat(shapes.find(HOST, Profile.GPU, notes::add)).isEmpty();
    assertThat(notes).isEmpty();

    Files.writeString(shapes.file(), "v1/gpu/28/Graphics\\ Card\\ 4000=1,256,256,128,1\n");
    assertThat(shapes.find(CARD, Profile.GPU, notes::add))
        .contains(new KernelShape(1, 256, 256, 128, 1));
    Files.writeString(shapes.file(), "v1/gpu/28/Graphics\\ Card\\ 4000=1,0,7\n");
    assertThat(shapes.find(CARD, Profile.GPU, notes::add)).isEmpty();
    assertThat(notes).singleElement().asString().contains("tuning.properties is damaged");
  }

  static ClDevice device(
      int index, String name, String vendor, ClDevice.Kind type, int units, long gigabytes) {
    long bytes = gigabytes << 30;
    ClDevice.Limits limits = new ClDevice.Limits(units, 8, 256, 32768, bytes / 4, bytes);
    double peak =
        DeviceFacts.estimatedPeak(type, vendor, limits, type == ClDevice.Kind.CPU ? 3000 : 1500);
    return new ClDevice(index, name, "", "", type, limits, peak);
  }
}
