package io.warpfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.internal.Setting;
import io.warpfront.motion.Channel;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Skeleton;
import io.warpfront.motion.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClipWritingTest extends FileTest {
  private static final String LEG = Samples.text("leg.bvh");
  private static final Clip BVH = Clips.read(Samples.FOLDER.resolve("leg.bvh"));
  private static final Clip AMC = Clips.read(Samples.FOLDER.resolve("leg.amc"));

  @Test
  void aClipComesBackUnchangedInItsOwnFormat() throws IOException {
    Samples.assertSame(written(BVH, "a.bvh"), BVH);
    Samples.assertSame(written(AMC, "a.amc"), AMC);
    assertThat(Files.readString(folder.resolve("a.asf")))
        .contains("length 0.45", "axis 90 0 90 XYZ", "(-160.0 120.0)");
    assertThat(notes).isEmpty();
  }

  @Test
  void namesSurviveInBvh() throws IOException {
    Clip clip =
        Clips.read(
            file(
                "in.bvh",
                edit(edit(LEG, "Thigh", "rig:Fémur gauche"), "End Site", "End Site tip")));
    assertThat(Samples.greatestGap(clip, written(clip, "a.bvh"))).isZero();
    assertThat(Files.readString(folder.resolve("a.bvh"), UTF_8)).contains("End Site tip\n");
  }

  @ParameterizedTest
  @ValueSource(doubles = {24, 120, 30_000 / 1001.0})
  void theRateSurvives(double rate) {
    assertThat(written(BVH.withRate(rate), "a.bvh").rate()).isEqualTo(rate);
    assertThat(written(BVH.withRate(rate), "a.amc").rate()).isEqualTo(rate);
  }

  @Test
  void amcAsBvhKeepsTheJointsAndGivesEachThreeRotations() {
    Clip bvh = written(AMC, "a.bvh");
    assertThat(Samples.greatestGap(AMC, bvh)).isLessThan(1e-6);
    assertThat(bvh.skeleton().joints()).allMatch(joint -> joint.rotationOrder().size() == 3);
  }

  @Test
  void bvhAsAmcKeepsTheJointsAndSaysWhatChanged() {
    Clip clip = Clips.read(file("in.bvh", edit(edit(LEG, "Thigh", "left thigh"), "Shin", "end")));
    Clip amc = written(clip, "a.amc");
    assertThat(
            Samples.greatestGap(
                clip,
                amc,
                name -> name.replace("Hips", "root").replace(' ', '_').replace("end", "end_2")))
        .isLessThan(1e-5);
    assertThat(String.join("\n", notes))
        .contains("Hips to root", "left thigh to left_thigh", "Spine_link");
  }

  /** Joints that are not depth first, with few channels, and a bone with two children. */
  @ParameterizedTest
  @ValueSource(strings = {"a.bvh", "a.amc"})
  void anySkeletonKeepsItsJoints(String name) {
    Skeleton skeleton =
        Skeleton.of(
            List.of(
                Joint.of(
                    "root", -1, new Vec3(1, 2, 3), List.of(Channel.Y_ROTATION, Channel.X_POSITION)),
                Joint.of(
                    "a", 0, new Vec3(1, 0, 0), List.of(Channel.X_ROTATION, Channel.Z_ROTATION)),
                Joint.of("b", 0, new Vec3(0, 1, 0), List.of()).withEndSite(new Vec3(0, 0, 2)),
                Joint.of("c", 1, new Vec3(0, 2, 1), List.of(Channel.Y_ROTATION))
                    .withEndSite(new Vec3(1, 1, 0)),
                Joint.of("d", 1, new Vec3(3, 0, 1), List.of(Channel.Z_ROTATION))));
    Clip clip = Clip.wrap(skeleton, new Random(1).doubles(20 * 6, -180, 180).toArray(), 30);
    assertThat(Samples.greatestGap(clip, written(clip, name))).isLessThan(1e-5);
  }

  @Test
  void aFixedRootGivesWayToTheTravellingJointInAmc() {
    String text =
        edit(LEG, "ROOT Hips", "ROOT Ground { OFFSET 5 0 0 CHANNELS 1 Zrotation JOINT Hips")
            .replace("MOTION", "}\nMOTION")
            .replaceAll("(?m)^\\d", "30 $0");
    Clip clip = Clips.read(file("in.bvh", text));
    Clip amc = written(clip, "a.amc");
    assertThat(Samples.gapOf(clip, "Hips", amc, "root")).isLessThan(1e-5);
    assertThat(Samples.gapOf(clip, "Shin", amc, "Shin")).isLessThan(1e-5);
    assertThat(notes).anyMatch(note -> note.contains("left out Ground"));
  }

  @Test
  void aSlidingJointCannotBeAmc() {
    String text = edit(LEG, "CHANNELS 3 Xrotation", "CHANNELS 3 Yposition");
    Clip clip = Clips.read(file("in.bvh", text));
    assertRefused(() -> written(clip, "a.amc"), "a.amc", "Spine slides", "write BVH");
    assertThat(folder.toFile().list()).containsExactly("in.bvh");
    assertRefused(() -> written(clip, "a.fbx"), ".bvh, .glb, .gltf, .vrm, .vrma, .amc or .csv");
  }

  @Test
  void aTableOfChannelsComesBackWithItsSkeleton() throws IOException {
    Path table = folder.resolve("a.csv");
    ReadOptions onAsf = options.withSkeleton(Samples.FOLDER.resolve("leg.asf"));
    Clips.write(AMC, table);
    assertThat(Files.readString(table)).isEqualTo(Samples.text("leg-channels.csv"));
    Samples.assertSame(Clips.read(table, onAsf), AMC);
    assertThat(Curves.read(table).toArray()).isEqualTo(Samples.values(AMC));

    Clips.write(BVH, table);
    Samples.assertSame(
        Clips.read(table, options.withSkeleton(Samples.FOLDER.resolve("leg.bvh"))), BVH);
    assertRefused(() -> Clips.read(table), "a.csv", Setting.SKELETON.toString());
    assertRefused(() -> Clips.read(table, onAsf), "line 1", "no column 'root.Xposition'");

    Path gappy = file("b.csv", edit(Samples.text("leg-channels.csv"), "0.025,", "0.05,"));
    assertRefused(() -> Clips.read(gappy, onAsf), "evenly", Setting.FPS.toString());
    Samples.assertSame(Clips.read(gappy, onAsf.withRate(120)), AMC);
  }

  @Test
  void aTableOfChannelsMayChangeCaseAndGainRemarksButNoOtherNumbers() throws IOException {
    ReadOptions onAsf = options.withSkeleton(Samples.FOLDER.resolve("leg.asf"));
    String table = Samples.text("leg-channels.csv");
    Samples.assertSame(Clips.read(file("a.csv", table.toUpperCase(Locale.ROOT)), onAsf), AMC);
    Samples.assertSame(Clips.read(file("b.csv", table.replace("\n", ",take\n")), onAsf), AMC);
    assertThat(notes).anyMatch(note -> note.contains("left out: column 'take'"));
    Path wider =
        file("c.csv", table.replace("\n", ",1\n").replaceFirst(",1\n", ",toe.Xrotation\n"));
    assertRefused(() -> Clips.read(wider, onAsf), "line 1", "no channel 'toe.Xrotation'");
  }

  @Test
  void aTableOfChannelsTellsItsUnitOfTimeAndItsOrderOfRotations() throws IOException {
    ReadOptions onAsf = options.withSkeleton(Samples.FOLDER.resolve("leg.asf"));
    String table = Samples.text("leg-channels.csv");
    String inMilliseconds =
        table
            .replace("time", "Time (ms)")
            .replace("0.008333333", "8.333333")
            .replace("0.01666667", "16.66667")
            .replace("0.025", "25");
    assertThat(Clips.read(file("a.csv", inMilliseconds), onAsf).rate()).isEqualTo(120);
    assertThat(notes).isEmpty();
    String swapped =
        edit(table, "thigh.Xrotation,thigh.Yrotation", "thigh.Yrotation,thigh.Xrotation");
    Clips.read(file("b.csv", swapped), onAsf);
    assertThat(notes).singleElement().asString().contains("'thigh'", "another order");
  }

  @Test
  void aTableOfPositionsHoldsJointsAndEndSites() throws IOException {
    Path table = folder.resolve("a.csv");
    Clips.writePositions(BVH, table);
    List<String> lines = Files.readAllLines(table);
    assertThat(lines).hasSize(6);
    assertThat(lines.get(0))
        .startsWith("time,Hips.x,Hips.y,Hips.z,Thigh.x")
        .contains("Shin.z,Shin.end.x");
    assertThat(lines.get(1)).isEqualTo("0,0,9,0,0,8.5,-1,4,8.5,-1,4,4,-1,0,11,0,3,11,0");
  }

  private Clip written(Clip clip, String name) {
    notes.addAll(Clips.write(clip, folder.resolve(name)));
    return Clips.read(folder.resolve(name), options);
  }
}
