package io.warpfront.format;

import static io.warpfront.recording.TrialTwins.assertSameValues;
import static io.warpfront.recording.TrialTwins.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.motion.Vec3;
import io.warpfront.recording.Event;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.shape.MatchOptions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text formats of laboratories. The samples {@code markers*} hold one trial with one gap. */
class RecordingsTest extends FileTest {
  private static final Recording CLEAN = Recordings.read(Samples.FOLDER.resolve("markers.trc"));

  private Recording read(String name, String text) {
    return Recordings.read(file(name, text), options);
  }

  private static Curve matched(Recording reference, Recording other) {
    return RecordingSpace.of(
            List.of(reference, other), RecordingOptions.defaults(), MatchOptions.defaults())
        .curve(other);
  }

  @Test
  void aTrcFileGivesItsMarkersRateAndGap() {
    assertThat(CLEAN.signals())
        .containsExactly(
            Signal.marker("LASI", "mm"), Signal.marker("RASI", "mm"), Signal.marker("LHEE", "mm"));
    assertThat(CLEAN.rate()).hasValue(60);
    assertThat(at(CLEAN, 3, "LHEE")).isEqualTo(new Vec3(110, 190, 40.25));
    assertThat(CLEAN.isMeasured(2, 2)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "markers-nexus.csv, 1, Ann",
    "markers-qualisys.tsv, 1, ''",
    "markers.c3d, 1, ''",
    "markers-motive.csv, 0, ''"
  })
  void everyExportGivesTheSameTrial(String name, int events, String subject) {
    Recording read = Recordings.read(Samples.FOLDER.resolve(name), options);
    assertThat(matched(CLEAN, read).toArray())
        .containsExactly(matched(CLEAN, CLEAN).toArray(), within(1e-9));
    assertThat(read.isMeasured(2, 2)).isFalse();
    assertThat(read.rate()).hasValue(60);
    assertThat(read.events())
        .isEqualTo(Collections.nCopies(events, new Event("Left Foot Strike", 2, subject)));
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "CRLF",
        "CR",
        "NO_FINAL_NEWLINE",
        "BYTE_ORDER_MARK",
        "UTF_16LE",
        "LONG_MANTISSAS",
        "TYPESET_MINUS"
      })
  void everySpellingGivesTheSameValues(Spelling spelling) {
    for (String name :
        List.of(
            "markers.trc",
            "angles.mot",
            "markers-nexus.csv",
            "markers-qualisys.tsv",
            "markers-motive.csv",
            "markers-deeplabcut.csv")) {
      Recording clean = Recordings.read(Samples.FOLDER.resolve(name));
      assertSameValues(Recordings.read(file("any.txt", spelling.of(Samples.text(name)))), clean, 0);
    }
  }

  @Test
  void aTrcFileMayHaveCommasRaggedRowsNanAndWrongCounts() {
    String text = Samples.text("markers.trc");
    assertSameValues(read("a.trc", edit(text, "\t", ",")), CLEAN, 0);
    assertSameValues(
        read("a.trc", edit(edit(text, "905.5\t\t\t", "905.5"), "40.25\n", "40.25\t7\t8\t9\n")),
        CLEAN,
        0);
    assertSameValues(read("a.trc", edit(text, "905.5\t\t\t", "905.5\t NaN\t NaN\t NaN")), CLEAN, 0);
    assertThat(notes).isEmpty();
    assertSameValues(read("a.trc", edit(text, "60\t4\t3\t", "60\t9\t6\t")), CLEAN, 0);
    assertThat(notes).hasSize(2).anyMatch(note -> note.contains("NumMarkers says 6"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"markers-motive.csv", "markers-deeplabcut.csv", "markers-qualisys.tsv"})
  void aTitleAboveAnExportChangesNothing(String name) {
    assertSameValues(
        read(name, "Session 3\n" + Samples.text(name)),
        Recordings.read(Samples.FOLDER.resolve(name)),
        0);
  }

  @Test
  void aLowLikelihoodIsAGapAndNoCoordinate() {
    Recording read = Recordings.read(Samples.FOLDER.resolve("markers-deeplabcut.csv"), options);
    assertThat(SignalNames.ofColumns(read)).containsExactly("nose.x", "nose.y", "paw.x", "paw.y");
    assertThat(read.value(3, 2)).isEqualTo(36);
    assertThat(read.value(2, 2)).isNaN();
    assertThat(notes).singleElement().asString().contains("likelihood");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inDegrees=no\n", ""})
  void aMotFileEqualsItselfInRadiansReversedAndUnderPaths(String unitLine) {
    Recording degrees = Recordings.read(Samples.FOLDER.resolve("angles.mot"));
    StringBuilder text = new StringBuilder("states\n" + unitLine + "endheader\ntime");
    text.append(
        "\t/jointset/knee_r/knee_angle_r/speed\t/jointset/knee_r/knee_angle_r/value\t/forceset/soleus_r/activation\thip_flexion_r\n");
    for (int frame = 0; frame < degrees.frames(); frame++) {
      text.append(frame / 50.0 + "\t" + 9 * frame + "\t" + Math.toRadians(degrees.value(frame, 2)));
      text.append("\t0.5\t" + Math.toRadians(degrees.value(frame, 1)) + "\n");
    }
    Recording radians = read("a.sto", text.toString());
    assertThat(radians.rate()).hasValue(50);
    assertThat(matched(degrees, degrees).channels()).isEqualTo(2);
    assertThat(matched(degrees, radians).toArray())
        .containsExactly(matched(degrees, degrees).toArray(), within(1e-12));
    assertThat(notes).hasSize(unitLine.isEmpty() ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "markers.trc | 901 | 9o1 | line 8: in column 5",
        "markers.trc | DataRate | Rate | DataRate",
        "angles.mot | '\t-19' | '' | line 10: this row has 3 values",
        "angles.mot | '0.06\t' | '0.01\t' | line 11: the time runs backwards",
        "angles.mot | endheader | end | endheader",
        "markers-qualisys.tsv | 3D | 6D | data type 3D",
        "markers-motive.csv | 'Frame,' | 'Row,' | row 'Frame'",
        "markers-deeplabcut.csv | ',40,0.1' | '' | line 6: this row has 5 values",
        "markers-nexus.csv | '14,0,15,1,2' | '' | different frames"
      })
  void aFaultIsRefusedWithItsCause(String name, String old, String replacement, String cause) {
    assertRefused(() -> read(name, edit(Samples.text(name), old, replacement)), name, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c3d", "trc", "csv", "mot"})
  void writtenMarkersComeBackWithTheirNamesRateAndGaps(String extension) {
    Path file = folder.resolve("a." + extension);
    List<String> said = Recordings.write(CLEAN.withEvents(List.of(new Event("Bell", 1))), file);
    Recording read = Recordings.read(file);
    assertSameValues(read, CLEAN, 1e-4);
    assertThat(SignalNames.ofColumns(read)).isEqualTo(SignalNames.ofColumns(CLEAN));
    assertThat(read.rate()).hasValue(60);
    assertThat(read.events().size() + said.size())
        .as("the event is kept, or its loss is told")
        .isOne();
  }

  @Test
  void aMotFilesNamesMayHoldSpacesAndNumbers() {
    Recording read = read("a.mot", "endheader\ntime\tsensor 1 2\tb\n0\tNaN\t1\n1\tNaN\t2\n");
    assertThat(SignalNames.ofColumns(read)).containsExactly("sensor 1 2", "b");
  }

  @Test
  void unevenTimesAndRadiansAreWrittenAsTheyWere() {
    Recording read =
        read(
            "a.sto",
            "inDegrees=no\nendheader\ntime knee_angle_r\n0.5 0.1\n0.51 0.2\n0.7 NaN\n0.72 0.4\n");
    Recordings.write(read, folder.resolve("b.mot"));
    assertThat(read.rate()).isEmpty();
    assertThat(folder.resolve("b.mot"))
        .content()
        .contains("inDegrees=no")
        .endsWith("time\tknee_angle_r\n0.5\t0.1\n0.51\t0.2\n0.7\tNaN\n0.72\t0.4\n");
    assertRefused(() -> Recordings.write(read, folder.resolve("b.trc")), "markers", ".mot");
  }
}
