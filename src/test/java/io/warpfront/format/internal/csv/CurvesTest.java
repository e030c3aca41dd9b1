package io.warpfront.format.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.Curve;
import io.warpfront.format.Curves;
import io.warpfront.format.FileTest;
import io.warpfront.format.Samples;
import io.warpfront.format.Spelling;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a slash stands for a line end. */
class CurvesTest extends FileTest {
  private static final Curve CLEAN =
      Curve.of(new double[] {0.5, 1.25, -1.5, 2, 3, -0.125, 1234.5, 4.75}, 2);
  private static final Curve SHORT = CLEAN.crop(0, 1);

  @ParameterizedTest
  @EnumSource
  void everySpellingGivesTheSameCurve(Spelling spelling) {
    assertThat(Curves.read(file("a.csv", spelling.of(Samples.text("curve.csv"))), options))
        .isEqualTo(CLEAN);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1.25/-1.5,2",
        "0.5, 1.25/-1.5 , 2",
        "0.5,\t1.25/-1.5,\t2",
        "0.5;1.25/-1.5;2",
        "0.5\t1.25/-1.5\t2",
        "0.5|1.25/-1.5|2",
        "  0.5   1.25/ -1.5 \t 2",
        "0,5;1,25/-1,5;2",
        "0,5\t1,25/-1,5\t2",
        "x y/0,5 1,25/-1,5 2",
        "\"0,5\",\"1,25\"/\"-1,5\",\"2\"",
        "\"x\",\"y\"/\"0.5\",\" 1.25 \"/-1.5,2",
        "x,y,/0.5,1.25,/-1.5,2,",
        "x;y/;/0,5;1,25/-1,5;2/;;/;",
        "sep=;/x;y/0,5;1,25/-1,5;2",
        "# made in 2020, by me/# x,y/0.5,1.25/# rest/-1.5,2",
        "# frame 12/0.5 1.25/-1.5 2",
        "y,x/1.25,0.5/2,-1.5",
        "\"left/hand\",\"a, b\"/0.5,1.25/-1.5,2"
      })
  void everyDialectGivesTheSameCurve(String text) {
    assertThat(read(text)).isEqualTo(SHORT);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,x,y/0,0.5,1.25/1,-1.5,2                 | 'time'
          T;x;y/0,0;0,5;1,25/0,1;-1,5;2                | 'T'
          x,Frame,y/0.5,7,1.25/-1.5,8,2                | 'Frame'
          index,Time (s),x,y/0,0,0.5,1.25/1,1,-1.5,2   | 'index'
          time_ms,x,y/0,0.5,1.25/1,-1.5,2              | 'time_ms'
          time,x,y/0:00:01,0.5,1.25/0:00:02,-1.5,2     | 'time'
          '# t x y/0 0.5 1.25/1 -1.5 2'                | 't'
          ,0,1/0,0.5,1.25/1,-1.5,2                     | column 1
          x,y,note/0.5,1.25,start/-1.5,2               | 'note'
          time x y/0,0.5,1.25/1,-1.5,2                 | 'time'
          time, x, y/0;0.5;1.25/1;-1.5;2               | 'time'
          time,1,2/0,0.5,1.25/1,-1.5,2                 | 'time'
          "x" "y"/"1" 0.5 1.25/"2" -1.5 2              | column 1
          Paths/100/,,Knee/Frame,Sub Frame,X,Y/,,mm,mm/1,0,0.5,1.25/2,0,-1.5,2 | 'Sub Frame'
          name,x,y/tip,0.5,1.25/base,-1.5,2            | 'name'
          Hand outline 3/0.5,1.25/-1.5,2               | line 1
          '"Hand" outline/0.5,1.25/-1.5,2'             | line 1
          Trial 3 of 5/0.5 1.25/-1.5 2                 | line 1
          Outline/Rate,120//x,y/0.5,1.25/-1.5,2        | lines 1, 2
          time,x,y/s,mm,mm/0,0.5,1.25/1,-1.5,2         | 'time (s)'
          """)
  void whatIsNoCoordinateIsLeftOutWithANote(String text, String noted) {
    assertThat(read(text)).isEqualTo(SHORT);
    assertThat(notes).anyMatch(note -> note.contains(noted));
  }

  @Test
  void aSpreadsheetsHabitsCombine() {
    assertThat(Curves.read(Samples.FOLDER.resolve("curve-spreadsheet.csv"))).isEqualTo(CLEAN);
  }

  @Test
  void aCommaSeparatesUnlessTheFileShowsOtherwise() {
    assertThat(read("1,5/2,25")).isEqualTo(Curve.of(new double[] {1, 5, 2, 25}, 2));
    assertThat(read("1,\t0.5/2,\t1.5")).isEqualTo(Curve.of(new double[] {1, 0.5, 2, 1.5}, 2));
    assertThat(read("1,5;/2,25;")).isEqualTo(Curve.of(new double[] {1.5, 2.25}, 1));
    assertThat(read("height/1.5/2.25")).isEqualTo(Curve.of(new double[] {1.5, 2.25}, 1));
    assertThat(notes).isEmpty();
    assertThat(read("1,200;3/4;5,500")).isEqualTo(Curve.of(new double[] {1.2, 3, 4, 5.5}, 2));
    assertThat(notes).singleElement().asString().contains("'1,200'", "not as thousands");
    assertThat(read("1.450;3/2.000;5")).isEqualTo(Curve.of(new double[] {1.45, 3, 2, 5}, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2/3/5,6                  | line 2 | 1 value, but line 1 has 2
          1,2/3,4,5/5,6              | line 2 | 3 values
          1,abc/1,2/3,4              | line 1 | found 'abc'
          x,y/1,abc/1,2/3,4          | line 2 | found 'abc'
          u,v/1,abc/1,2/3,4          | line 2 | found 'abc'
          x,y/abc,2/1,2/3,4          | line 2 | found 'abc'
          x,y/1/1,2/3,4              | line 2 | names 2 columns
          x,y/1,5,2,5/3,5,4,5        | line 2 | names 2 columns
          height/1,5/2,25            | line 2 | decimal comma
          1,2/"1,234.5",3            | line 2 | thousands
          1,2/"1,234",3              | line 2 | thousands
          950;2/1.450;3/990;4        | line 2 | thousands
          0.5;2/1,234;3              | line 2 | decimal mark
          1,2/"3,4/5,6               | line 2 | never closed
          step,x/0,1/0,2/1,1/1,3     | line 3 | several shapes
          x,y/1,2                    | line 2 | at least 2 rows
          """)
  void aFaultIsRefusedWithItsLine(String text, String line, String cause) {
    assertRefused(() -> read(text), "a.csv, " + line + ":", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,2/3,4/NaN,6", "NaN,NaN/1,2/3,4", "1,2/#REF!,#REF!/3,4", "1,2,3/4,,6/7,8,9"})
  void aGapIsRefused(String text) {
    assertRefused(() -> read(text), "a.csv has a gap in frame");
  }

  @Test
  void aClockAloneIsNoCurve() {
    assertRefused(() -> read("time/1/2"), "a.csv:", "no coordinates");
  }

  @Test
  void aLongWideCurveComesBackExactlyUnderAnyLocale() {
    Curve curve =
        Curve.of(new Random(1).doubles(300 * 1000).map(x -> Math.tan(3 * x)).toArray(), 1000);
    Path file = folder.resolve("a.csv");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Curves.write(curve, file);
      assertThat(Curves.read(file, options.withRate(50))).isEqualTo(curve.withRate(50));
      assertThat(read("INDEX,X,Y/0,0.5,1.25/1,-1.5,2")).isEqualTo(SHORT);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aCurveIsWrittenOnlyAsCsv() {
    assertRefused(() -> Curves.write(SHORT, folder.resolve("a.bvh")), ".csv");
  }

  private Curve read(String text) {
    return Curves.read(file("a.csv", text.replace('/', '\n')), options);
  }
}
