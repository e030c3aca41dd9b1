package io.warpfront.format.internal.csv;

import static io.warpfront.recording.TrialTwins.assertSameValues;
import static io.warpfront.recording.TrialTwins.names;
import static io.warpfront.recording.TrialTwins.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Landmark;
import io.warpfront.curve.internal.Setting;
import io.warpfront.format.Curves;
import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.format.Tables;
import io.warpfront.recording.Recording;
import io.warpfront.recording.RecordingOptions;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.RecordingSpace;
import io.warpfront.shape.MatchOptions;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them. In the cases, a slash stands for a line end. */
class TableReaderTest extends FileTest {
  private static final double GAP = Double.NaN;

  private Recording read(String text) {
    return Recordings.read(file("a.csv", text.replace('/', '\n')), options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "///", "/# the end/"})
  void aTableLongerThanTheBufferHasAllItsRowsHoweverItEnds(String ending) {
    int rows = 200_000;
    StringBuilder text = new StringBuilder("a,b");
    for (int row = 0; row < rows; row++) {
      text.append('/').append(row % 7).append(".0625,-").append(row % 1000).append(".015625");
    }
    Recording table = read(text + ending);
    assertThat(table.frames()).isEqualTo(rows);
    assertThat(table.value(0, 0)).isEqualTo(0.0625);
    assertThat(table.value(rows - 1, 1)).isEqualTo(-999.015625);
  }

  private static RecordingSpace space(RecordingOptions options, Recording... tables) {
    return RecordingSpace.of(List.of(tables), options, MatchOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "id, 3 4 9 10",
    "% gait cycle, 0 25 50 75",
    "percent, 0 10 50 100",
    "Sample, 1 2 3 4",
    "Zeit, 0 0.008 0.017 0.025",
    "Bild Nr., 7 8 9 10"
  })
  void aColumnThatCountsIsNoCoordinateHoweverItIsHeaded(String header, String counts) {
    Object[] cells = counts.split(" ", -1);
    Recording table = read(header + ",hip,knee/%s,1,5/%s,4,2/%s,2,7/%s,3,3".formatted(cells));
    assertThat(names(table)).containsExactly("hip", "knee");
    assertThat(notes).singleElement().asString().contains("not a coordinate", header);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y/0,5/1,2/2,7/3,3",
        "Hips.x,b/0,5/1,2/2,7/3,3",
        "percent,b/0,5/4,2/2,7/3,3",
        "0,5/1,2/2,7/3,3"
      })
  void aCoordinateThatRisesOrOnlySoundsLikeACounterStays(String text) {
    assertThat(read(text).columns()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1/5.5,7.5/5.6,7.4/5.7,7.2                      | 3
          0,1/0.0,1.0/0.1,0.99/0.2,0.98/0.3,0.95/0.4,0.9   | 5
          0,1,2/50,60,70/51,60,71/52,61,71                 | 3
          0,1/0.1,0.99/0.2,0.98/0.3,0.95/0.4,0.9           | 5
          0,1/1,1/1,2/2,2                                  | 4
          """)
  void pandasColumnNumbersAreToldFromASample(String text, int samples) {
    assertThat(read(text).frames()).isEqualTo(samples);
    assertThat(notes).singleElement().asString().contains("line 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u,v/1,2/,/,/7,8/9,10/,/,",
        "u;v/1;2/NaN;null/NA;nan/7;8/9;10",
        "u\tv/1\t2/\t/\t/7\t8/9\t10/\t",
        "frame,u,v/,,/1,1,2/2,,/3,,/4,7,8/,,/,,/5,9,10",
        "frame,u,v/1,1,2/,,/,,/4,7,8/5,9,10"
      })
  void gapsKeepTheNumbersOfTheFramesAfterThem(String text) {
    Recording table = read(text);
    assertSameValues(
        table,
        Recording.wrap(table.signals(), new double[] {1, 2, GAP, GAP, GAP, GAP, 7, 8, 9, 10}),
        0);
    assertRefused(() -> Curves.read(folder.resolve("a.csv")), "a.csv has a gap in frame 1");
  }

  @Test
  void aFirstRowMayHaveGapsAndALoneEmptyRowIsJudgedByItsNeighbours() {
    assertThat(values(read("u,v,w/,2,/3,4,5/6,7,8")))
        .hasSize(9)
        .contains(2, org.assertj.core.data.Index.atIndex(1));
    assertThat(read("x,y/,0/1,2/3,5").frames()).isEqualTo(3);
    assertThat(read("u,v/1,2/2,3/,/4,5/5,6").frames()).isEqualTo(5);
    assertThat(notes).isEmpty();
    assertThat(read("u,v/1,2/2,3/,/3,4/4,5").frames()).isEqualTo(4);
    assertThat(notes).singleElement().asString().contains("line 4", "no gap");
  }

  @Test
  void aBridgeFollowsTheCurveButIsNeverWritten() {
    double[] values =
        IntStream.range(0, 60)
            .mapToDouble(k -> k >= 10 && k < 20 ? GAP : Math.sin(k / 10.0))
            .toArray();
    Recording table = Recording.wrap(List.of(Signal.column("u")), values);
    assertThat(space(RecordingOptions.defaults(), table).curve(table).get(15, 0))
        .isCloseTo(Math.sin(1.5), within(0.02));
    Recordings.write(table, folder.resolve("b.csv"));
    assertSameValues(Recordings.read(folder.resolve("b.csv")), table, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hip,knee/-,-/1,5/2,2",
        "hip,knee/deg,N.m/1,5/2,2",
        "hip,knee,hip_likelihood/1,5,0.9/2,2,0.8"
      })
  void unitsAreNoNamesAndLikelihoodsNoCoordinates(String text) {
    assertThat(names(read(text))).containsExactly("hip", "knee");
  }

  @Test
  void namedColumnsPairByNameAndUnit() {
    Recording a = read("Hip angle,knee (cm)/1,200/3,400/2,100");
    Recording b = read("KNEE (m),hip_angle/2,1/4,3/1,2");
    assertThat(space(RecordingOptions.defaults(), a, b).curve(b)).isEqualTo(a.toCurve());
    Recording sided = read("left:knee,right:knee/1,5/3,2");
    Recording swapped = read("right:knee,left:knee/5,1/2,3");
    assertThat(space(RecordingOptions.defaults(), sided, swapped).curve(swapped))
        .isEqualTo(sided.toCurve());
    Recording other = read("ankle,Hip angle/2,1/4,3/1,2");
    assertRefused(
        () -> space(RecordingOptions.defaults(), a, other),
        "knee (cm)",
        "ankle",
        Setting.CHANNELS.with("Hip angle", 1).toString());
    Recording unrelated = read("left,right/2,1/4,3/1,2");
    assertThat(space(RecordingOptions.defaults(), a, unrelated).notes())
        .singleElement()
        .asString()
        .contains("by their order");
    assertRefused(
        () -> space(RecordingOptions.defaults(), read("1,2/3,5/4,4"), a, b), "different orders");
  }

  @Test
  void aWrapIsNamedAndRemovedOnRequest() {
    Recording steady = read("crank/170/178/186/195/188/175/160");
    Recording wrapped = read("crank/170/178/-174/-165/-172/175/160");
    assertThat(space(RecordingOptions.defaults(), steady, wrapped).notes())
        .singleElement()
        .asString()
        .contains("crank jumps by about 360 at frame 2", Setting.UNWRAP.toString());
    Recording late = wrapped.crop(2, 6);
    assertThat(space(RecordingOptions.defaults().withUnwrap(true), late, steady).curve(late))
        .isEqualTo(steady.crop(2, 6).toCurve());
  }

  @Test
  void anEvenTimeColumnGivesTheRateOnlyWhereOneIsNeeded() {
    Recording table = read("time (ms),u/0,1/17,3/33,2/50,5/67,4");
    assertThat(table.rate()).hasValue(60);
    assertThat(space(RecordingOptions.defaults(), table).curve(table).rate()).isEmpty();
    MatchOptions smoothed = MatchOptions.defaults().withSmoothingMillis(10);
    assertThat(
            RecordingSpace.of(List.of(table), RecordingOptions.defaults(), smoothed)
                .curve(table)
                .rate())
        .hasValue(60);
    assertThat(read("time,u/0,1/1,3/5,2/6,5").rate()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frame_b,frame_a/2,1/4,3",
        "event,a,b/heel strike,1,2/toe off,3,4",
        "id,B frame,A frame/7,2,1/8,4,3",
        "event,walk,limp/strike,1,2/off,3,4"
      })
  void landmarkColumnsAreToldByTheirNames(String text) {
    assertThat(Tables.readLandmarks(file("a.csv", text.replace('/', '\n')), options))
        .containsExactly(Landmark.of(1, 2), Landmark.of(3, 4));
  }
}
