package io.warpfront.format.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingMatch;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of column, in tables of sixty rows. */
class ColumnRolesTest extends FileTest {
  private static final int ROWS = 60;

  private static String rows(String header, IntFunction<String> row) {
    return header
        + "\n"
        + IntStream.range(0, ROWS)
            .mapToObj(row)
            .filter(it -> !it.isEmpty())
            .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Two cells of motion. */
  private static String swing(double frame) {
    return cells(Math.sin(frame / 5), Math.cos(frame / 7));
  }

  private static String cells(double... values) {
    return Arrays.stream(values)
        .mapToObj(it -> String.format(Locale.ROOT, "%.4f", it))
        .collect(Collectors.joining(","));
  }

  private Recording read(String text) {
    return Recordings.read(file("a.csv", text), options);
  }

  private static List<String> names(Recording recording) {
    return recording.signals().stream().map(Signal::name).toList();
  }

  private static RecordingMatch match(Recording a, Recording b) {
    try (Matcher matcher = Matcher.create()) {
      return RecordingMatch.of(matcher, a, b);
    }
  }

  private static List<List<Integer>> gaps(Recording recording, int signal) {
    return Gaps.runs(recording.frames(), frame -> !recording.isMeasured(frame, signal));
  }

  private String written(Recording recording) throws IOException {
    Recordings.write(recording, folder.resolve("out.csv"));
    return Files.readString(folder.resolve("out.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "frame_idx, 1, 0",
    "Bild, 1, 7",
    "time, 0.033333, 0",
    "ticker, 20, 1700000000000",
    "packet, 1, 65530"
  })
  void skippedSamplesAreGaps(String heading, double step, double start) {
    Recording table =
        read(
            rows(
                "u,v," + heading,
                k ->
                    k >= 20 && k < 32
                        ? ""
                        : swing(k)
                            + ","
                            + cells(step == 1 ? (start + k) % 65536 : start + k * step)));
    assertThat(names(table)).containsExactly("u", "v");
    assertThat(table.frames()).isEqualTo(ROWS);
    assertThat(gaps(table, 0)).containsExactly(List.of(20, 31));
    assertThat(table.rate().orElse(0)).isEqualTo(step == 1 ? 0 : step == 20 ? 50 : 30);
  }

  @Test
  void unevenRowsKeepTheirNumbersAndTimes() {
    Recording table =
        read(rows("time,u,v", k -> cells(k < 30 ? k / 100.0 : k / 50.0 - 0.3) + "," + swing(k)));
    assertThat(table.frames()).isEqualTo(ROWS);
    assertThat(table.rate()).isEmpty();
    assertThat(table.time(40).orElseThrow()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aTableWithHipsIsATrial() {
    IntFunction<String> hips =
        k -> cells(k / 50.0, 0.1, 1 + Math.sin(k / 4.0) / 50, k / 50.0, -0.1, 1);
    String names = "left_hip_x,left_hip_y,left_hip_z,right_hip_x,right_hip_y,right_hip_z";
    Recording trial = read(rows(names + ",emg", k -> hips.apply(k) + "," + k * k % 11));
    assertThat(trial.signals())
        .extracting(Signal::kind)
        .containsExactly(Signal.Kind.MARKER, Signal.Kind.MARKER, Signal.Kind.OTHER);
    assertThat(read(rows(names.replace("hip", "paw"), hips)).isTable()).isTrue();
  }

  @Test
  void jitterRoundingAndSharedCountersSkipNothing() {
    Random random = new Random(1);
    List<IntFunction<String>> clocks =
        List.of(
            k -> cells(k / 100.0 + 0.008 * random.nextDouble()),
            k -> cells(Math.rint(k * 100 / 80.0) / 100),
            k -> cells(Math.floor(k / 10.0) / 10));
    for (IntFunction<String> clock : clocks) {
      Recording table = read(rows("time,u,v", k -> clock.apply(k) + "," + swing(k)));
      assertThat(table.hasGaps()).isFalse();
      assertThat(table.rate().orElseThrow())
          .isCloseTo(clock == clocks.get(1) ? 80 : 100, within(2.0));
    }
    assertThat(read(rows("Packet,u,v", k -> k * 3 / 2 + "," + swing(k))).frames()).isEqualTo(ROWS);
  }

  @Test
  void aNameAloneMakesNoClock() {
    assertThat(
            names(
                read(rows("index,middle,contact time,frame", k -> swing(k) + "," + swing(2 * k)))))
        .containsExactly("index", "middle", "contact time", "frame");
    assertThat(names(read(rows("index,u,v", k -> cells(k * k / 900.0) + "," + swing(k)))))
        .hasSize(3);
    assertThat(names(read(rows("u,v,crank (deg)", k -> swing(k) + "," + k)))).hasSize(3);
  }

  @Test
  void aLostPointIsAGapAndIsWrittenBackAsItWas() throws IOException {
    String text =
        rows(
            "frame,paw_x,paw_y,paw_c,phase",
            k -> k + "," + (k == 9 ? "0,0,0" : k % 7 + ",5,0.25") + (k < 5 ? ",stance" : ",swing"));
    Recording table = read(text);
    assertThat(names(table)).containsExactly("paw_x", "paw_y");
    assertThat(gaps(table, 1)).containsExactly(List.of(9, 9));
    assertThat(written(table)).isEqualTo(text);
  }

  @Test
  void whatIsMeasuredBesideAPointIsNoQuality() {
    assertThat(
            names(
                read(
                    rows(
                        "paw_x,paw_y,paw_force,paw_speed",
                        k -> swing(k) + "," + k * k % 11 + ",0.5"))))
        .hasSize(4);
  }

  @Test
  void aClockWithTooManyDigitsForADoubleIsKept() throws IOException {
    String text =
        rows("stamp,u", k -> (1_700_000_000_123_456_789L + k * 10_000_001L) + "," + k % 7);
    assertThat(read(text).rate().orElseThrow()).isCloseTo(100, within(0.01));
    assertThat(written(read(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"track_%s", "%s"})
  void severalTracksAreOfferedForChoice(String label) {
    Recording table =
        read(
            rows(
                "track,frame,paw.x,paw.y",
                k -> label.replace("%s", "" + k % 2) + "," + k / 2 + "," + swing(k)));
    String second = label.replace("%s", "1");
    assertThat(names(table)).containsExactly(label.replace("%s", "0") + ":paw", second + ":paw");
    assertThat(table.value(3, 2)).isCloseTo(Math.sin(7 / 5.0), within(1e-4));
    assertRefused(() -> match(table, table), "several subjects", second + ":*");
  }

  @Test
  void aCoarseClockBesideWholeNumbersIsNoLongTable() {
    Recording table = read(rows("time,emg", k -> k / 4 + "," + (k * k * 7 + k) % 31));
    assertThat(table.frames()).isEqualTo(ROWS);
    assertThat(names(table)).containsExactly("emg");
  }

  @Test
  void eachColumnMayHaveItsOwnRate() {
    IntFunction<String> slow = k -> k < 30 ? cells(k / 50.0, Math.sin(k / 10.0)) : ",";
    IntFunction<String> fast = k -> cells(k / 100.0, k % 5);
    for (String text :
        List.of(
            rows("X[s],emg,X[s],acc", k -> fast.apply(k) + "," + slow.apply(k)),
            rows(
                "Length:,6\nemg,acc\n100 Hz,50 Hz",
                k ->
                    (fast.apply(k) + "," + slow.apply(k))
                        .replaceAll("[^,]*,([^,]*,)[^,]*,", "$1")))) {
      Recording table = read(text);
      assertThat(names(table)).containsExactly("emg", "acc");
      assertThat(table.rate()).hasValue(100);
      assertThat(table.value(41, 1)).isCloseTo(Math.sin(2.05), within(2e-3));
    }
  }

  @Test
  void headerRowsCombineAndWhatSurroundsTheTableIsPassedOver() {
    Recording table =
        read(
            rows(
                    "Rate,120\n,a.c3d,a.c3d,a.c3d,a.c3d\n,paw,,tail,\nFrame,X,Y,X,Y\n,cm,cm,mm,mm",
                    k -> k + "," + swing(k) + "," + swing(2 * k) + ",0.5")
                + "\nCamera,X,Y\nfront,1,2\n");
    assertThat(names(table)).containsExactly("paw.X", "paw.Y", "tail.X", "tail.Y");
    assertThat(table.signals()).extracting(Signal::unit).containsExactly("cm", "cm", "mm", "mm");
    assertThat(table.rate()).hasValue(120);
    assertThat(notes).anyMatch(note -> note.contains("below the table, from line 67"));
    assertThat(names(read(rows("hip,knee,2", k -> swing(k) + ",1"))))
        .containsExactly("hip", "knee", "2");
  }

  @Test
  void aLastRowOfTotalsIsNoSample() {
    assertThat(read(rows("side,u,v", k -> "left," + swing(k)) + "Total,9,9").frames())
        .isEqualTo(ROWS);
  }

  @Test
  void aRepeatedHeaderOrADamagedColumnIsRefused() {
    assertRefused(
        () -> read(rows("u,v", k -> k == 30 ? "\nu,v" : swing(k))), "line 33", "found 'u'");
    assertRefused(() -> read(rows("u;v", k -> k + ";1.234,5")), "line 2", "thousands");
  }

  @Test
  void constantAndEmptyColumnsDoNotHinderPairing() {
    Recording plain = read(rows("u,v,w", k -> swing(k) + "," + k % 4));
    Recording padded =
        read(
            rows(
                "gain,v,w,u",
                k -> "2.5," + cells(Math.cos(k / 7.0)) + ",," + cells(Math.sin(k / 5.0))));
    assertThat(match(plain, padded).channels()).containsExactly("u", "v");
    assertThat(match(padded, plain).match().distance()).isZero();
  }

  @Test
  void equalNamesPairBeforeSimilarOnes() {
    Recording a = read(rows("a.1,a1", k -> swing(k)));
    Recording b = read(rows("a1,a.1", k -> cells(Math.cos(k / 7.0), Math.sin(k / 5.0))));
    assertThat(match(a, b).match().distance()).isZero();
  }

  @Test
  void unitsMeetAndAreWritten() throws IOException {
    Recording si = read(rows("acc (m/s^2),gyro [rad/s]", k -> swing(k)));
    Recording other =
        read(
            rows(
                "acc,gyro\ng,°/s",
                k -> Math.sin(k / 5.0) / 9.80665 + "," + Math.toDegrees(Math.cos(k / 7.0))));
    assertThat(match(si, other).match().distance()).isLessThan(0.01);
    assertThat(written(other)).startsWith("acc (g),gyro (°/s)\n");
  }

  @Test
  void aQuaternionsSignDoesNotCount() {
    IntFunction<double[]> turn =
        k ->
            new double[] {
              Math.cos(k / 20.0), 0.6 * Math.sin(k / 20.0), 0, 0.8 * Math.sin(k / 20.0)
            };
    Recording smooth = read(rows("qw,qx,qy,qz", k -> cells(turn.apply(k))));
    Recording flipped =
        read(
            rows(
                "qw,qx,qy,qz",
                k -> cells(Arrays.stream(turn.apply(k)).map(q -> k % 17 < 9 ? -q : q).toArray())));
    assertThat(match(smooth, flipped).match().distance()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"yaw", "crank (deg)"})
  void aKnownAngleIsUnwrapped(String heading) {
    IntToDoubleFunction angle = k -> 170 + 30 * Math.sin(k / 9.0);
    Recording plain = read(rows(heading, k -> cells(angle.applyAsDouble(k))));
    Recording wrapped =
        read(rows(heading, k -> cells(Math.IEEEremainder(angle.applyAsDouble(k), 360))));
    RecordingMatch pair = match(wrapped, plain);
    assertThat(pair.match().distance()).isLessThan(1e-6);
    assertThat(pair.blend(0.5).value(14, 0)).isCloseTo(angle.applyAsDouble(14), within(1e-3));
  }

  @Test
  void aChannelThatDominatesIsNamed() {
    Recording table = read(rows("u,v,odometer", k -> swing(k) + "," + k * k));
    assertThat(match(table, table).notes())
        .anyMatch(note -> note.contains("odometer makes up nearly all"));
    Recording even = read(rows("u,v", k -> swing(k)));
    assertThat(match(even, even).notes()).isEmpty();
  }

  @Test
  void anInertialSensorsAirAndBatteryAreNoMotion() throws IOException {
    IntFunction<String> row =
        k ->
            swing(k)
                + ","
                + cells(
                    21 + k * k % 7 / 9.0, 98400 + k * k % 13, 3.9 - k * k % 5 / 99.0, k * k % 17);
    String others = ",Temperature (C),Pressure,Battery (V),heel pressure";
    Recording sensor = read(rows("Acc_X,Acc_Y" + others, row));
    assertThat(names(sensor)).containsExactly("Acc_X", "Acc_Y", "heel pressure");
    assertThat(written(sensor)).startsWith("Acc_X,Acc_Y" + others);
    assertThat(names(read(rows("wind,rain" + others, row)))).hasSize(6);
  }

  @Test
  void aRowInWhichTheTrackerFoundNothingIsAGap() {
    Recording face =
        read(
            rows(
                "success,x_0,y_0,pose",
                k -> k == 20 || k == 21 ? "0,0,0,0" : "1," + swing(k) + "," + (600 + k * k % 7)));
    assertThat(names(face)).containsExactly("x_0", "y_0", "pose");
    assertThat(List.of(gaps(face, 0), gaps(face, 2))).containsOnly(List.of(List.of(20, 21)));
  }

  @Test
  void aMeasureThatStaysSmallAtOnePointIsNoQuality() {
    IntFunction<String> points = k -> swing(k) + "," + swing(2 * k) + ",";
    String header = "x_1,y_1,x_2,y_2,p_1,p_2";
    assertThat(
            names(
                read(
                    rows(
                        header,
                        k -> points.apply(k) + cells(0.1 + k * k % 5 / 9.0, k * k % 7 - 3)))))
        .contains("p_1", "p_2");
    assertThat(names(read(rows(header, k -> points.apply(k) + cells(0.1 + k * k % 5 / 9.0, 0.9)))))
        .doesNotContain("p_1", "p_2");
  }

  @Test
  void aLongTablesRowWithoutAFrameIsAGap() {
    Recording table =
        read(
            rows(
                "frame,keypoint,x,y",
                k -> (k == 21 ? "" : k / 2) + (k % 2 == 0 ? ",paw," : ",tail,") + swing(k)));
    assertThat(names(table)).containsExactly("paw.x", "paw.y", "tail.x", "tail.y");
    assertThat(gaps(table, 2)).containsExactly(List.of(10, 10));
  }

  @Test
  void keysMayBeNamesAndNumbersAtOnce() {
    List<String> names = List.of("nose", "chin", "brow", "ear", "eye");
    Recording face =
        read(
            rows(
                "frame,keypoint,x,y",
                k ->
                    k / 12
                        + ","
                        + (k % 12 < 5 ? names.get(k % 12) : "00" + k % 12)
                        + ","
                        + swing(k)));
    assertThat(face.frames()).isEqualTo(5);
    assertThat(names(face)).hasSize(24).contains("nose.x", "005.y");
  }

  @Test
  void addressesAreNoMotionButLargeMeasurementsAre() {
    Random random = new Random(1);
    Recording table =
        read(
            rows(
                "image,latitude,emg",
                k ->
                    cells(
                        6e8 + 16 * random.nextInt(10_000_000),
                        Math.rint(5e8 + 900 * Math.sin(k / 5.0)),
                        random.nextInt(4096))));
    assertThat(names(table)).containsExactly("latitude", "emg");
  }

  @Test
  void aTableWithoutAHeaderLosesItsCountersButNotItsRamp() throws IOException {
    Recording clean = read(rows("", ColumnRolesTest::swing));
    List<IntFunction<String>> counted =
        List.of(
            k -> (k + 1) + "," + swing(k),
            k -> cells(k / 100.0) + "," + swing(k) + "," + (k + 230) % 256,
            k -> swing(k) + "," + (20 * k / 3) + "," + (20 * k + 2) / 3);
    for (IntFunction<String> row : counted) {
      Recording table = read(rows("", row));
      assertThat(match(table, clean).match().distance()).isZero();
      assertThat(read(written(table)).carried()).hasSameSizeAs(table.carried());
    }
    List<IntFunction<String>> curves =
        List.of(
            k -> k + "," + k * k % 7,
            k -> swing(k) + "," + k,
            k -> cells(k / 10.0) + "," + swing(k),
            k -> swing(k) + ",0," + Math.round(50 * k + 40 * Math.sin(k / 3.0)));
    for (IntFunction<String> row : curves) {
      assertThat(read(rows("", row)).carried()).isEmpty();
    }
  }

  @Test
  void aBlobsSizeIsNoMotionBesideItsPlace() {
    IntFunction<String> row = k -> swing(k) + "," + cells(k * k % 91, k * k % 17, k * k % 5);
    String sizes = ",Value.Area,MajorAxisLength,num_pixels";
    assertThat(names(read(rows("area.X,area.Y" + sizes, row)))).containsExactly("area.X", "area.Y");
    assertThat(names(read(rows("force,speed" + sizes, row)))).hasSize(5);
  }

  @Test
  void coordinatesInJsonAreRefused() {
    IntFunction<String> row = k -> k * k % 91 + ",\"{\"\"cx\"\":" + k + ",\"\"cy\"\":2}\"";
    assertThatThrownBy(() -> read(rows("file_size,shape", row)))
        .hasMessageContainingAll("'shape'", "JSON");
    assertThat(names(read(rows("x,y,file_size,shape", k -> swing(k) + "," + row.apply(k)))))
        .containsExactly("x", "y");
  }

  @ParameterizedTest
  @CsvSource({
    "epoch (ms), 1, 25",
    "epoch (ms), 1000, 25",
    "unix time (s), 1000, 25",
    "time (ms), 1, 25000"
  })
  void aCalendarsSizeTellsItsUnit(String heading, double factor, double rate) {
    Recording table =
        read(
            rows(
                heading + ",u,v", k -> cells((1547580634.0 + k / 25.0) * factor) + "," + swing(k)));
    assertThat(table.rate().orElseThrow()).isCloseTo(rate, within(rate / 1000));
  }
}
