package io.warpfront.format.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.warpfront.curve.Landmark;
import io.warpfront.format.FileTest;
import io.warpfront.format.Samples;
import io.warpfront.format.Spelling;
import io.warpfront.format.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of cases, a slash stands for a line end. */
class TablesTest extends FileTest {
  private Path walk;
  private Path run;

  @BeforeEach
  void createClips() {
    walk = file("walk 1.bvh", "");
    run = file("run.bvh", "");
  }

  @ParameterizedTest
  @EnumSource
  void everySpellingGivesTheSameLists(Spelling spelling) {
    assertThat(
            Tables.readLandmarks(
                file("a.csv", spelling.of(Samples.text("landmarks.csv"))), options))
        .containsExactly(
            new Landmark(12, 20.5, 1, 3),
            new Landmark(40.25, 55, 2.5, 8),
            new Landmark(1200, 1350, 0.5, 10));
    assertThat(
            Tables.readLabels(file("a.csv", spelling.of("file,label\nrun.bvh,走る 🏃\n")), options))
        .containsExactly(entry(run, "走る 🏃"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2.5/3,4,,6",
        "a,b,weight,within/1,2.5/3,4,1,6",
        "1 2.5 1 inf/3 4 1 6",
        "Strides/A;B;Within;/1;2,5;;/3;4;6;",
        "within,b,a/inf,2.5,1/6,4,3",
        "frame_a,frame_b,within/1,2.5/3,4,6",
        "index,a,b,within,event/0,1,2.5,,heel strike/1,3,4,6,toe off",
        "a,b,weight,within/frames,frames,-,frames/1,2.5/3,4,1,6"
      })
  void landmarksMayLeaveOutWhatIsOptional(String text) {
    assertThat(Tables.readLandmarks(table(text), options))
        .containsExactly(Landmark.of(1, 2.5), Landmark.of(3, 4).withBound(6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,2/3                | line 2 | 1 value
          1,2/3,4,5,6,7        | line 2 | 5 values
          1,2,-1               | line 1 | weight of 0 or more
          a,b,wieght/1,2,3     | line 2 | column 3
          a,weight/1,2         | line 1 | a,b[,weight[,within]]
          """)
  void aBadLandmarkIsRefusedWithItsLine(String text, String line, String cause) {
    assertRefused(() -> Tables.readLandmarks(table(text), options), "a.csv, " + line, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"walk 1.bvh\",\"slow, tired\"/run.bvh,2",
        "Set 1/file;label;/walk 1.bvh;slow, tired;/;/run.bvh;2",
        "Class\tsubject\tFile name/slow, tired\t1\twalk 1.bvh/2\t1\trun.bvh",
        "take label/\"walk 1.bvh\" \"slow, tired\"/# later/run.bvh 2",
        "walk 1.bvh;slow, tired/run.bvh;2/.\\run.bvh;2"
      })
  void labelsKeepTheirOrderAndText(String text) {
    assertThat(Tables.readLabels(table(text), options))
        .containsExactly(entry(walk, "slow, tired"), entry(run, "2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gone.bvh,walk/run.bvh,run     | line 1 | no file 'gone.bvh'
          file,label/run.bvh,a/gone,b   | line 3 | no file 'gone'
          file,label/run.bvh,           | line 2 | no label
          run.bvh,a/run.bvh,b           | line 2 | both 'a' and 'b'
          file,label/run.bvh,slow,tired | line 2 | 3 cells
          """)
  void aBadLabelIsRefusedWithItsLine(String text, String line, String cause) {
    assertRefused(() -> Tables.readLabels(table(text), options), "a.csv, " + line, cause);
  }

  @Test
  void textStaysTextForAnotherParserAndComesBack() throws IOException {
    List<String> names = List.of("=1+1.bvh", "-2.bvh", "@a.bvh", "'+b.bvh", "#c,d;.bvh", "e'.bvh");
    names.forEach(name -> file(name, ""));
    String label = "say \"hi\",\nthen <b>";
    Path file = folder.resolve("a.csv");
    Tables.write(
        List.of("file", "label", "=x"),
        names.stream().map(name -> List.of(name, label, -1.5)).toList(),
        file);

    List<CSVRecord> rows = CSVParser.parse(Files.readString(file), CSVFormat.RFC4180).getRecords();
    assertThat(rows.get(0)).containsExactly("file", "label", "'=x");
    assertThat(rows.get(1)).containsExactly("'=1+1.bvh", label, "-1.5");
    assertThat(rows).allMatch(row -> "=+-@".indexOf(row.get(0).charAt(0)) < 0);

    Map<Path, String> labels = Tables.readLabels(file, options);
    assertThat(labels.keySet())
        .containsExactlyElementsOf(names.stream().map(folder::resolve).toList());
    assertThat(labels.values()).containsOnly(label);
  }

  private Path table(String text) {
    return file("a.csv", text.replace('/', '\n'));
  }
}
