package io.warpfront.format.internal.acclaim;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.internal.Setting;
import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.Samples;
import io.warpfront.format.Spelling;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Pose;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AcclaimReadingTest extends FileTest {
  private static final String ASF = Samples.text("leg.asf");
  private static final String AMC = Samples.text("leg.amc");
  private static final Clip CLEAN = Clips.read(Samples.FOLDER.resolve("leg.amc"));

  /** The thigh's own x is the world's y, and its y the world's z: it twists, then swings to +x. */
  @Test
  void theFirstPoseIsTheOneWorkedOutOnPaper() {
    Pose pose = CLEAN.pose(0);
    Samples.assertAt(pose.position(2), 1.5, 9, 0);
    Samples.assertAt(pose.position(3), 5.5, 9, 0);
    Samples.assertAt(pose.endSite(3).orElseThrow(), 5.5, 6, 0);
    assertThat(CLEAN.rate()).isEqualTo(120);
  }

  @ParameterizedTest
  @EnumSource
  void everySpellingGivesTheSameClip(Spelling spelling) {
    file("a.asf", spelling.of(ASF));
    Samples.assertSame(Clips.read(file("a.amc", spelling.of(AMC)), options), CLEAN);
    assertThat(notes).isEmpty();
  }

  @Test
  void commentsNumberingAndTheOrderOfBonesDoNotMatter() {
    String asf =
        ASF.replaceAll("(?s)(  begin\n    id 1.*?end\n)(.*)(:hierarchy)", "$2$1$3")
            .replaceAll("(root hip\n)(.*\n)(.*\n)", "$3$2$1")
            .replace("dof rx\n", "DOF RX # a hinge\n");
    String amc =
        AMC.replaceAll("(?m)^\\d$", "# next\n10$0")
            .replaceFirst("(thigh.*\n)(shin.*)\n", "$2 # knee\n$1");
    assertThat(asf.indexOf("name hip")).isGreaterThan(asf.indexOf("name shin"));
    Samples.assertSame(read(asf, amc), CLEAN);
    Samples.assertSame(
        read(ASF.replace('.', ','), AMC.replace('.', ',').replace("5 -", "5-")), CLEAN);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"16.asf, 16.amc", "16.ASF, 16.amc", "16.asf, 16_21.amc"})
  void aSkeletonThatAnotherMotionUsesIsNeitherReplacedNorHidden(String skeleton, String output) {
    Path asf = file(skeleton, ASF);
    file("16_21_b.amc", AMC);
    assertRefused(() -> Clips.write(CLEAN, folder.resolve(output)), "16_21_b.amc", "another name");
    assertThat(asf).hasContent(ASF);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void onlyASkeletonThatWasWrittenForTheMotionIsReplaced() {
    file("own.asf", ASF);
    assertRefused(() -> Clips.write(CLEAN, folder.resolve("own.amc")), "did not name");
    Clips.write(CLEAN, folder.resolve("out.amc"));
    file("out_2.amc", AMC);
    Clips.write(CLEAN, folder.resolve("out.amc"));
    Samples.assertSame(Clips.read(folder.resolve("out.amc")), CLEAN);
  }

  @Test
  void radiansAreConverted() {
    String amc =
        Pattern.compile("(?m)[-.\\d]+(?=( \\S+){0,2}$)(?<=\\.\\d\\d?)")
            .matcher(edit(AMC, ":DEGREES", ":RADIANS"))
            .replaceAll(angle -> "" + Math.toRadians(Double.parseDouble(angle.group())));
    assertThat(Samples.greatestGap(CLEAN, read(ASF, amc))).isLessThan(1e-12);
    String asf =
        edit(edit(ASF, "angle deg", "angle rad"), "90 0 90", Math.PI / 2 + " 0 " + Math.PI / 2);
    assertThat(Samples.greatestGap(CLEAN, read(asf, edit(amc, ":RADIANS", "")))).isLessThan(1e-12);
    assertThat(Samples.greatestGap(CLEAN, read(asf, AMC))).isLessThan(1e-12);
  }

  @Test
  void anyOrderAndAxisAreFollowed() {
    String turnsFirst = edit(ASF, "TX TY TZ RX RY RZ", "RX RY RZ TZ TX TY");
    String amc = AMC.replaceAll("root (\\S+ \\S+) (\\S+) (.*)", "root $3 $2 $1");
    assertThat(Samples.greatestGap(CLEAN, read(turnsFirst, amc))).isZero();

    // A quarter turn about z and then one about y is the same frame as x and then z.
    Clip sameFrame = read(edit(ASF, "90 0 90 XYZ", "0 90 90 ZYX"), AMC);
    assertThat(Samples.greatestGap(CLEAN, sameFrame)).isLessThan(1e-12);

    // The thigh now swings to +x first, and then turns about the vertical.
    Clip swingFirst = read(edit(ASF, "dof rx ry rz", "dof ry rx rz"), AMC);
    Samples.assertAt(swingFirst.pose(0).position(3), 1.5, 9, -4);
  }

  @Test
  void whatIsAssumedIsNoted() {
    Clip clip =
        read(
            edit(ASF, "position 0 0 0", "position 5 0 0"),
            AMC.replaceAll("shin.*", "").replace("\n4\n", "\n9\n"));
    Samples.assertAt(clip.pose(0).endSite(3).orElseThrow(), 13.5, 9, 0);
    assertThat(notes).hasSize(3);
    assertThat(String.join("\n", notes))
        .contains("position is added", "no motion is given for shin", "9 follows 3");
  }

  @Test
  void theSkeletonIsLookedForBesideTheMotion() {
    Path amc = file("16_21.amc", AMC);
    assertRefused(
        () -> Clips.read(amc),
        folder.resolve("16_21.asf") + " and " + folder.resolve("16.asf"),
        Setting.SKELETON.toString());
    assertThat(Clips.sources(amc, options)).containsExactly(amc);
    Path shared = file("16.asf", ASF);
    assertThat(Clips.sources(amc, options)).containsExactly(amc, shared);
    file("16_21.asf", edit(ASF, "length 1.5", "length 2.5"));
    Samples.assertAt(Clips.read(amc).pose(0).position(2), 2.5, 9, 0);
    Samples.assertSame(Clips.read(amc, options.withSkeleton(shared)), CLEAN);
    assertRefused(() -> Clips.read(shared), "only a skeleton");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shin 80.25   | shin 80.25 1  | a.amc, line 10 | shin has 2 values
          shin 80.25   | shin nan      | a.amc, line 10 | not a finite number
          shin 80.25   | calf 80.25    | a.amc, line 10 | no bone 'calf'
          shin 80.25   | thigh 1 2 3   | a.amc, line 10 | twice
          shin 35.0    | ''            | a.amc, line 15 | lacks shin
          shin 90.0    | ''            | a.amc, line 10 | not in the first frame
          shin 60.5    | :DEGREES      | a.amc, line 14 | header
          :DEGREES     | shin 1        | a.amc, line 2  | frame's number
          thigh shin   | thigh calf    | a.asf, line 44 | no bone 'calf'
          thigh shin   | shin shin     | a.asf, line 32 | does not join 'shin'
          hip thigh    | hip shin      | a.asf, line 44 | two parents
          name shin    | name hip      | a.asf, line 32 | taken
          length 3.0   | ''            | a.asf, line 32 | needs a name, a direction and a length
          dof rx ry rz | dof rx ry l   | a.asf, line 27 | stretch
          90 0 90 XYZ  | 90 0 90 XYX   | a.asf, line 26 | order of axes
          angle deg    | angle gon     | a.asf, line 7  | deg or rad
          """)
  void aFaultIsRefusedWithItsLine(String old, String broken, String place, String cause) {
    assertRefused(
        () -> read(ASF.replace(old, broken), AMC.replace(old, broken)), place + ":", cause);
  }

  private Clip read(String asf, String amc) {
    file("a.asf", asf);
    return Clips.read(file("a.amc", amc), options);
  }
}
