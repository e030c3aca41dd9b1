package io.warpfront.format.internal.bvh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.Samples;
import io.warpfront.format.Spelling;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BvhReadingTest extends FileTest {
  private static final String LEG = Samples.text("leg.bvh");
  private static final Clip CLEAN = Clips.read(Samples.FOLDER.resolve("leg.bvh"));

  /** The hips face +x, the thigh is raised to the horizontal, and the shin hangs down. */
  @Test
  void theFirstPoseIsTheOneWorkedOutOnPaper() {
    Pose pose = CLEAN.pose(0);
    Samples.assertAt(pose.position(1), 0, 8.5, -1);
    Samples.assertAt(pose.position(2), 4, 8.5, -1);
    Samples.assertAt(pose.endSite(2).orElseThrow(), 4, 4, -1);
    Samples.assertAt(pose.endSite(3).orElseThrow(), 3, 11, 0);
    assertThat(CLEAN.rate()).isEqualTo(120);
  }

  @ParameterizedTest
  @EnumSource
  void everySpellingGivesTheSameClip(Spelling spelling) {
    assertIsClean(Clips.read(file("a.bvh", spelling.of(LEG)), options));
  }

  @Test
  void aLongFileKeepsItsOrderAndNamesItsFirstBadLine() {
    StringBuilder text =
        new StringBuilder(
            """
            HIERARCHY
            ROOT a { OFFSET 0 0 0 CHANNELS 3 Xposition Yposition Zposition }
            MOTION
            Frames: 50000
            Frame Time: 0.01
            """);
    for (int frame = 0; frame < 50_000; frame++) {
      text.append(frame).append(" 0 0\n");
    }

    Clip clip = Clips.read(file("a.bvh", text.toString()));
    assertThat(IntStream.range(0, 50_000)).allMatch(frame -> clip.value(frame, 0) == frame);

    String broken = text.toString().replace("\n30000 0", "\n30000 x").replace("\n30001 0", "\n");
    assertThatThrownBy(() -> Clips.read(file("b.bvh", broken)))
        .hasMessageContaining("line 30006: expected a number, but found 'x'");
  }

  static Stream<Named<String>> layouts() {
    return Stream.of(
        named("tabs", LEG.replace(' ', '\t')),
        named("lower case", LEG.toLowerCase(Locale.ROOT)),
        named("upper case", LEG.toUpperCase(Locale.ROOT)),
        named("braces on the name's line", LEG.replaceAll("\n *\\{", " {")),
        named("braces with no blanks", LEG.replaceAll("\\s*([{}])\\s*", "$1")),
        named("numbers run together", LEG.replace(" -", "-")),
        named("decimal commas", LEG.replace('.', ',')),
        named("a point in the header only", edit(LEG.replace('.', ','), "0,008333", ".0083333")),
        named(
            "colons moved", edit(edit(LEG, "Frames: ", "Frames : "), "Frame Time: ", "FrameTime:")),
        named("a name after End Site", edit(LEG, "End Site", "End Site tip")),
        named("comments", "# take 2\n" + edit(LEG, "MOTION", "MOTION # in cm")),
        named("CHANNELS before OFFSET", LEG.replaceAll("(OFFSET.*)\n(.*CHANNELS.*)", "$2\n$1")));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameClip(String text) {
    assertThat(text).isNotEqualTo(LEG);
    assertIsClean(read(text));
  }

  /** Three quarter turns, as listed, move the tip (1, 2, 3) to a place of their own. */
  @ParameterizedTest
  @CsvSource({"XYZ,3,-2,1", "XZY,-2,1,3", "YXZ,1,-3,2", "YZX,2,1,-3", "ZXY,-1,3,2", "ZYX,3,2,-1"})
  void theOrderComesFromTheChannelsLine(String order, double x, double y, double z) {
    Clip clip =
        read(
            "HIERARCHY\nROOT a { OFFSET 0 0 0 CHANNELS 6 "
                + order.replaceAll("[XYZ]", "$0rotation ")
                + "Zposition Xposition Yposition End Site { OFFSET 1 2 3 } }\n"
                + "MOTION\nFrames: 1\nFrame Time: 1\n90 90 90 30 10 20");
    Samples.assertAt(clip.pose(0).endSite(0).orElseThrow(), 10 + x, 20 + y, 30 + z);
  }

  @ParameterizedTest
  @CsvSource({"0 0 0", "7 7 7"})
  void positionChannelsReplaceTheOffset(String offset) {
    String text =
        edit(
                LEG,
                "0.0 2.0 0.0\n    CHANNELS 3 Xrotation Yrotation Zrotation",
                offset + "\nCHANNELS 6 Xrotation Yrotation Zrotation Xposition Yposition Zposition")
            .replaceAll("(?m)^\\d.*", "$0 0 2 0");
    assertThat(Samples.greatestGap(CLEAN, read(text))).isZero();
  }

  @Test
  void namesAreKeptAsWritten() {
    String text =
        LEG.replace("Hips", "rig:Bip01  Pelvis")
            .replace("Thigh", "Fémur.L")
            .replace("Shin", "#2 End Site")
            .replaceAll("(?s)Spine(.*)End Site.*?}", "Spine_end$1");
    Clip clip = Clips.read(file("a.bvh", text.getBytes(ISO_8859_1)), options);
    assertThat(clip.skeleton().joints())
        .extracting(Joint::name)
        .containsExactly("rig:Bip01  Pelvis", "Fémur.L", "#2 End Site", "Spine_end");
    assertThat(clip.skeleton().joint(2).endSite()).contains(new Vec3(0, -4.5, 0));
    assertThat(clip.skeleton().joint(3).endSite()).isEmpty();
    assertThat(notes).singleElement().asString().contains("windows-1252");
  }

  @ParameterizedTest
  @CsvSource({"0", "4", "1999999"})
  void theRowsCountWhateverTheHeaderSays(int claimed) {
    Clip clip = read(edit(LEG, "Frames: 5", "Frames: " + claimed));
    assertThat(Samples.values(clip)).isEqualTo(Samples.values(CLEAN));
    assertThat(notes)
        .isEqualTo(clip.notes())
        .singleElement()
        .asString()
        .contains("a.bvh", "says " + claimed, "are 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ' 35.0 2.0'    | ''                     | line 37 | cut short
          ' 75.0 1.0'    | ' 75.0'                | line 34 | 14 values, but the skeleton has 15
          ' 75.0 1.0'    | ' 75.0 1.0 2.0'        | line 34 | 16 values
          80.25          | NaN                    | line 34 | not a finite number
          80.25          | -1.#IND00              | line 34 | not a finite number
          80.25          | 80.2.5                 | line 34 | 80.2.5
          80.25          | 1e400                  | line 34 | limit of 1e100
          Frames: 5      | Frames: 2000000000     | line 31 | limit of 2,000,000
          Frames: 5      | Frames: many           | line 31 | Frames:
          0.008333       | 0                      | line 32 | withRate
          MOTION         | 'ROOT Prop { }'        | line 30 | 'ROOTs, ''Hips'' and ''Prop'''
          MOTION         | '}'                    | line 30 | expected MOTION
          3 Xrotation    | 3 Yrotation            | line 23 | twice
          3 Xrotation    | 4 Xscale Xrotation     | line 23 | scale
          3 Xrotation    | 2 Xrotation            | line 23 | Zrotation
          T 0.0 2.0 0.0  | T 0.0 2.0              | line 22 | number
          HIERARCHY      | '<html>'               | line 1  | expected HIERARCHY
          """)
  void aFaultIsRefusedWithItsLine(String old, String broken, String line, String cause) {
    String text = LEG.replaceFirst("(?s)(.*)\\Q" + old + "\\E(?=\\s)", "$1" + broken);
    assertRefused(() -> read(text), "a.bvh, " + line + ":", cause);
    assertRefused(() -> read(text.replace("\n", "\r\n")), "a.bvh, " + line + ":", cause);
  }

  @Test
  void aFileWithoutMotionIsRefused() {
    assertRefused(() -> read(""), "a.bvh: the file is empty");
    assertRefused(() -> read(LEG.substring(0, LEG.indexOf("JOINT Shin"))), "cut short");
    assertRefused(() -> read(LEG.replaceAll("(?m)^\\d.*", "")), "no frame");
    assertRefused(() -> Clips.read(file("a.bvh", new byte[] {'P', 'K', 3, 4, 0})), "binary");
    assertRefused(() -> Clips.read(folder.resolve("gone.bvh")), "gone.bvh", "no such file");
    assertRefused(() -> Clips.read(folder), "is a folder");
  }

  @Test
  void aGivenRateReplacesTheFiles() {
    assertThat(Clips.read(file("a.bvh", edit(LEG, "0.008333", "0")), options.withRate(25)).rate())
        .isEqualTo(25);
  }

  @Test
  void theContentDecidesUnderAnUnknownExtension() {
    assertIsClean(Clips.read(file("leg.txt", LEG)));
    assertIsClean(Clips.read(file("LEG.BVH", LEG)));
    assertThat(Clips.isClip(file("leg", Samples.text("leg.amc")))).isTrue();
    assertThat(Clips.isClip(file("curve.txt", Samples.text("curve.csv")))).isFalse();
  }

  private Clip read(String text) {
    return Clips.read(file("a.bvh", text), options);
  }

  private void assertIsClean(Clip clip) {
    Samples.assertSame(clip, CLEAN);
    assertThat(notes).isEmpty();
  }
}
