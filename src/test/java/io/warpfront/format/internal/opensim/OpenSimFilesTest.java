package io.warpfront.format.internal.opensim;

import static io.warpfront.recording.TrialTwins.assertSameValues;
import static io.warpfront.recording.TrialTwins.hidden;
import static io.warpfront.recording.TrialTwins.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.format.Samples;
import io.warpfront.format.internal.registry.Formats;
import io.warpfront.recording.CarriedColumn;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.SignalNames;
import io.warpfront.testing.Needs;
import io.warpfront.testing.OpenSim;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenSimFilesTest extends FileTest {
  private static final String QUATERNIONS =
      """
      DataType=Quaternion
      endheader
      time\tthigh\tshank
      0\t1,0,0,0\t0,0.6,0,0.8
      0.5\t0.8,0.6,0,0\t0,0.8,0,0.6
      """;

  /** Two markers in 200 frames, or those of them that pass a test, with two decimals. */
  private static String trc(String fields, IntToDoubleFunction time, IntPredicate kept) {
    StringBuilder text = new StringBuilder("PathFileType\t4\t(X/Y/Z)\ta.trc\n");
    text.append("DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\n" + fields);
    text.append("\nFrame#\tTime\tA\t\t\tB\t\t\n\t\tX1\tY1\tZ1\tX2\tY2\tZ2\n\n");
    for (int f : IntStream.range(0, 200).filter(kept).toArray()) {
      text.append(
          String.format(
              Locale.ROOT,
              "%d\t%.2f\t%d.00\t2.00\t3.00\t4.00\t5.00\t%d.75\n",
              f + 1,
              time.applyAsDouble(f),
              f,
              800 + f));
    }
    return text.toString();
  }

  private static String trc() {
    return trc("100\t100\t200\t2\tmm", f -> f / 100.0, f -> true);
  }

  private Recording read(String name, String text) {
    return Recordings.read(file(name, text), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"100\t\t100\t\t200\t\t2\t\tcm", "100\t\t200\t2\tcm", "\t100\t100\t200\t2\tcm"})
  void theUnitIsFoundHoweverTheFieldsAreSpaced(String fields) {
    Recording read = read("a.trc", trc(fields, f -> f / 100.0, f -> true));
    assertThat(read.signals()).extracting(Signal::unit).containsOnly("cm");
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "200, 100, 100, 1",
    "30, 120, 120, 1",
    "0, 60, 60, 1",
    "120, 120, 120, 0",
    "59.94, 60, 59.94, 0",
    "100, 0.1, 100, 0",
    "100, 1, 100, 0"
  })
  void theRateIsTheStatedOneUnlessTheSecondsContradictIt(
      String stated, double ofTimes, double rate, int said) {
    Recording read = read("a.trc", trc(stated + "\t100\t200\t2\tmm", f -> f / ofTimes, f -> true));
    assertThat(read.rate()).hasValue(rate);
    assertThat(notes).hasSize(said).allMatch(note -> note.contains("DataRate says"));
  }

  @ParameterizedTest
  @CsvSource({"1, 200", "2, 199", "4, 199", "6, 199", "7, 199", "9, 199", "13, 199", "18, 200"})
  void aLastRowThatIsCutOffIsLeftOut(int lostBytes, int frames) {
    String whole = trc();
    Recording read = read("a.trc", whole.substring(0, whole.length() - lostBytes));
    assertThat(read.frames()).isEqualTo(frames);
    assertThat(read.value(frames - 1, 2)).isEqualTo(3);
    assertThat(notes.stream().anyMatch(note -> note.contains("line 206 is cut off")))
        .isEqualTo(frames < 200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void deletedRowsAreAGapAlsoIfTheRestWereNumberedAgain(boolean renumbered) {
    String text =
        renumbered
            ? trc("100\t100\t180\t2\tmm", f -> (f < 60 ? f : f + 20) / 100.0, f -> f < 180)
            : trc("100\t100\t180\t2\tmm", f -> f / 100.0, f -> f < 60 || f >= 80);
    Recording read = read("a.trc", text);
    assertThat(read.rate()).hasValue(100);
    assertThat(read.frames()).isEqualTo(200);
    assertThat(IntStream.range(0, 200).filter(f -> !read.isMeasured(f, 0)))
        .containsExactlyElementsOf(IntStream.range(60, 80).boxed().toList());
  }

  @Test
  void unitsOutliveTheWayThroughCsv() {
    Recording model =
        read(
            "a.sto",
            "inDegrees=no\nendheader\ntime\tknee_angle_r\tpelvis_tx\n0\t7\t1\n0.1\t9\t4\n0.2\t8\t2\n");
    Recordings.write(model, folder.resolve("a.csv"));
    assertThat(folder.resolve("a.csv"))
        .content()
        .startsWith("time,knee_angle_r (rad),pelvis_tx (m)\n");
    Recordings.write(Recordings.read(folder.resolve("a.csv")), folder.resolve("b.sto"));
    assertThat(Recordings.read(folder.resolve("b.sto")).signals()).isEqualTo(model.signals());
  }

  @Test
  void aLostPointIsWrittenOnceAsAGap() {
    Recording tracks = Recordings.read(Samples.FOLDER.resolve("markers-deeplabcut.csv"));
    Recordings.write(tracks.withRate(30), folder.resolve("a.mot"));
    Recording read = Recordings.read(folder.resolve("a.mot"));
    assertSameValues(read, tracks, 0);
    assertThat(read.carried())
        .extracting(CarriedColumn::name)
        .containsExactly("nose.likelihood", "paw.likelihood");
  }

  @Test
  void aMotFilesLastRowThatIsCutOffIsLeftOut() {
    String rows =
        "inDegrees=yes\nendheader\ntime\tknee\n0\t1.50\n1\t2.50\n2\t3.00\n3\t4.25\n4\t5.10\n5\t61.20";
    assertThat(read("a.mot", rows).frames()).isEqualTo(6);
    assertThat(read("a.mot", edit(rows, "61.20", "6")).frames()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "Knee Flex/Ext, ANGLE, deg",
    "hip_rot_x, ANGLE, deg",
    "knee (rad), ANGLE, rad",
    "width (mm), OTHER, mm",
    "/forceset/soleus/tendon_length, OTHER, ''",
    "/jointset/knee/knee_angle/value, ANGLE, deg"
  })
  void aColumnIsWhatItsNameSays(String name, Signal.Kind kind, String unit) {
    assertThat(
            read("a.mot", "inDegrees=yes\nendheader\ntime\t" + name + "\n0\t1\n1\t2\n").signals())
        .containsExactly(new Signal(name, kind, unit, 1));
  }

  @Test
  void anglesAreWrittenInOneUnitUnderTheirBareNames() {
    Recording table =
        read(
            "a.csv",
            "time,hip flexion (deg),knee (rad),width (mm)\n0,1,0.5,7\n0.1,2,1,9\n0.2,5,0,8\n");
    Recordings.write(table, folder.resolve("a.mot"));
    Recording read = Recordings.read(folder.resolve("a.mot"));
    assertThat(names(read)).containsExactly("hip flexion", "knee", "width (mm)");
    assertThat(read.signals()).extracting(Signal::unit).containsExactly("deg", "deg", "mm");
    assertThat(read.value(1, 1)).isCloseTo(Math.toDegrees(1), within(1e-9));
  }

  @Test
  void carriedNumbersAreWrittenAndStayUnmatched() {
    Recording table =
        read("a.mot", "inDegrees=yes\nendheader\ntime\tknee\n0\t1\n1\t2\n")
            .withCarried(
                List.of(
                    CarriedColumn.ofWords("phase", 0, List.of("stance", "swing")),
                    CarriedColumn.ofNumbers(
                        "score", CarriedColumn.Role.QUALITY, 1, 2, k -> k / 4.0)));
    assertThat(Recordings.write(table, folder.resolve("b.mot")))
        .singleElement()
        .asString()
        .contains("phase");
    Recording read = Recordings.read(folder.resolve("b.mot"));
    assertThat(names(read)).containsExactly("knee");
    assertThat(read.carried())
        .filteredOn(it -> it.name().equals("score"))
        .singleElement()
        .matches(it -> it.number(1) == 0.25);
  }

  @Test
  void vectorsAreMarkersAndQuaternionsComeBackAsSuch() {
    String points =
        "DataType=Vec3\nUnits=mm\nendheader\ntime\tA\tB\n0\t1,2,3\tnan,nan,nan\n0.5\t4,5,6\t7,8,9\n";
    Recording read = read("a.sto", points);
    assertThat(read.signals()).containsExactly(Signal.marker("A", "mm"), Signal.marker("B", "mm"));
    assertThat(read.value(1, 4)).isEqualTo(8);
    assertThat(read.isMeasured(0, 1)).isFalse();
    assertRefused(() -> read("a.sto", edit(points, "4,5,6", "4,5")), "line 6", "3 numbers");
    Recording turns = read("b.sto", QUATERNIONS);
    assertThat(SignalNames.ofColumns(turns)).startsWith("thigh.w", "thigh.x").hasSize(8);
    Recordings.write(turns, folder.resolve("c.sto"));
    assertThat(folder.resolve("c.sto")).content().contains("DataType=Quaternion");
    assertSameValues(Recordings.read(folder.resolve("c.sto")), turns, 0);
  }

  @Slow
  @Test
  void openSimReadsGapsSpacesRepeatedTimesAndQuaternions()
      throws IOException, InterruptedException {
    Recording trial = Recordings.read(Path.of("examples/trial1.c3d"));
    assertOpenSimReads(
        List.of(
            hidden(trial, "RWRA", 0, 5),
            read(
                "a.mot",
                "inDegrees=yes\nendheader\ntime\tHip Flex/Ext\tb\n0\t1\tNaN\n1\t2\t3\n1\t4\t5\n"),
            read("a.sto", QUATERNIONS)));
  }

  @Slow
  @Test
  void openSimReadsAllThatIsWrittenFromRealFiles() throws IOException, InterruptedException {
    List<Recording> all = new ArrayList<>();
    for (String name : List.of("c3d", "opensim", "exports")) {
      try (Stream<Path> files = Files.list(Needs.data("data/" + name))) {
        files.filter(Formats::isInput).map(Recordings::read).forEach(all::add);
      }
    }
    assertThat(all).hasSizeGreaterThan(25);
    assertOpenSimReads(
        all.stream().map(it -> it.time(0).isPresent() ? it : it.withRate(30)).toList());
  }

  /** Each of its readers must find the rows, the names and the sum of the numbers that we find. */
  private void assertOpenSimReads(List<Recording> recordings)
      throws IOException, InterruptedException {
    List<Path> files = new ArrayList<>();
    for (Recording recording : recordings) {
      boolean markers =
          recording.signals().stream().anyMatch(s -> s.isPosition() && s.width() == 3);
      for (String extension : markers ? List.of(".trc", ".mot") : List.of(".mot", ".sto")) {
        files.add(folder.resolve(files.size() + extension));
        Recordings.write(recording, files.get(files.size() - 1));
      }
    }
    Iterator<String> lines = OpenSim.read(files).iterator();
    for (Path file : files) {
      Recording ours = Recordings.read(file);
      List<String> stems =
          file.toString().endsWith("sto") ? VectorColumns.quaternionStems(names(ours)) : List.of();
      List<CarriedColumn> carried =
          ours.carried().stream().filter(it -> it.role() != CarriedColumn.Role.CLOCK).toList();
      List<String> names = new ArrayList<>(stems.isEmpty() ? names(ours) : stems);
      carried.forEach(column -> names.add(column.name()));
      double sum =
          IntStream.range(0, ours.frames())
              .boxed()
              .flatMapToDouble(
                  f ->
                      DoubleStream.concat(
                          IntStream.range(0, ours.columns()).mapToDouble(c -> ours.value(f, c)),
                          carried.stream().mapToDouble(column -> column.number(f))))
              .filter(Double::isFinite)
              .sum();
      for (int reader = stems.isEmpty() ? 0 : 1; reader < 2; reader++) {
        List<String> found = Arrays.asList(lines.next().split("\t", -1));
        assertThat(found.get(0)).as("%s", file).isEqualTo("" + ours.frames());
        assertThat(Double.parseDouble(found.get(1))).isCloseTo(sum, within(1e-9 * Math.abs(sum)));
        assertThat(found.subList(2, found.size())).isEqualTo(names);
      }
    }
  }
}
