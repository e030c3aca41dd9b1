package io.warpfront.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.library.Item;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import io.warpfront.recording.internal.signal.Gaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveTableTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  @TempDir Path folder;

  /** A bar ends a line. */
  private Path file(String text) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "study", ".csv"), text.replace('|', '\n'));
  }

  private static double[] values(Item item) {
    return Gaps.column(item.recording().orElseThrow(), 0);
  }

  private static void assertTheTwoCurves(CurveTable table) {
    assertThat(table.items()).hasSize(2);
    assertThat(values(table.items().get(0))).containsExactly(0, 1.5, 4.5, 2.5, 0.5);
    assertThat(values(table.items().get(1))).containsExactly(0, 2.5, 5.5, 1.5, 0.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5,4.5,2.5,0.5|0,2.5,5.5,1.5,0.25",
        "7,0,1.5,4.5,2.5,0.5|8,0,2.5,5.5,1.5,0.25",
        "0,25,50,75,100|0,1.5,4.5,2.5,0.5|0,2.5,5.5,1.5,0.25",
        ",0,1,2,3,4|0,0,1.5,4.5,2.5,0.5|1,0,2.5,5.5,1.5,0.25",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\"|\"1\",0,1.5,4.5,2.5,0.5|\"2\",0,2.5,5.5,1.5,0.25",
        "Knees|id;mass;0%;25%;50%;75%;100%;sex|s1;70,5;0;1,5;4,5;2,5;0,5;f||s2;61,2;0;2,5;5,5;1,5;0,25;m",
        "id,mass,0,25,50,75,100|s1,70.5,0,1.5,4.5,2.5,0.5,,|s2,61.2,0,2.5,5.5,1.5,0.25,NaN,NaN"
      })
  void rowsAsProgramsSaveThemGiveTheSameCurves(String text) throws IOException {
    assertTheTwoCurves(CurveTable.readRows(file(text), PLAIN));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0|1.5,2.5|4.5,5.5|2.5,1.5|0.5,0.25",
        "s1,s2|0,0|1.5,2.5|4.5,5.5|2.5,1.5|0.5,0.25",
        "percent\t101\t102|0\t0\t0|25\t1.5\t2.5|50\t4.5\t5.5|75\t2.5\t1.5|100\t0.5\t0.25",
        ",time,s1,s2|,s,deg,deg|0,0.00,0,0|1,0.01,1.5,2.5|2,0.02,4.5,5.5|3,0.03,2.5,1.5|4,0.04,0.5,0.25"
      })
  void soDoColumns(String text) throws IOException {
    assertTheTwoCurves(CurveTable.readColumns(file(text), PLAIN));
  }

  @Test
  void curvesMayDifferInLengthAndHaveGapsAndSeveralChannels() throws IOException {
    List<Item> ragged =
        CurveTable.readColumns(file("a,b|1.5,4.5|,2.5|0.5,3.5|2.5,"), PLAIN).items();
    assertThat(values(ragged.get(0))).containsExactly(1.5, Double.NaN, 0.5, 2.5);
    assertThat(values(ragged.get(1))).containsExactly(4.5, 2.5, 3.5);

    Path wide = file("knee_0,knee_1,knee_2,knee_3,hip_0,hip_1,hip_2,hip_3|1,4,2,3,5,9,6,7");
    Recording both = CurveTable.readRows(wide, PLAIN).items().get(0).recording().orElseThrow();
    assertThat(both.signals()).extracting(Signal::name).containsExactly("knee", "hip");
    assertThat(Gaps.column(both, 1)).containsExactly(5, 9, 6, 7);
  }

  @Test
  void oneSubjectsRowsArePartnersWhereverTheyStand() throws IOException {
    Path file =
        file("s1,pre,1.5,3.5,2.5|s2,pre,1.5,4.5,2.5|s2,post,1.5,5.5,2.5|s1,post,1.5,6.5,2.5");

    assertThat(CurveTable.readRows(file, "2", PLAIN).labels().keySet())
        .containsExactly("s1, pre", "s1, post", "s2, pre", "s2, post");
  }

  @ParameterizedTest
  @ValueSource(strings = {"name,label|b,old age|a,young", "young|old age", "group|young|old age"})
  void labelsComeByNameOrInOrder(String text) throws IOException {
    List<Item> curves = CurveTable.readColumns(file("a,b|1.5,4.5|3.5,2.5|0.5,3.5"), PLAIN).items();

    assertThat(CurveTable.readLabels(file(text), curves, PLAIN))
        .isEqualTo(Map.of("a", "young", "b", "old age"));
  }

  @Test
  void faultsAreNamedWithTheirPlace() throws IOException {
    Path typo = file("id,group,t0,t1,t2,t3|a,x,1,2,4,3|b,,1,2,4,3|c,y,1,2,4,3|d,y,1,2,4o,3");
    assertThatThrownBy(() -> CurveTable.readRows(typo, PLAIN))
        .hasMessageContainingAll("line 5", "column 5", "4o");
    assertThatThrownBy(() -> CurveTable.readRows(typo, "sex", PLAIN))
        .hasMessageContainingAll("no column 'sex'", "id, group");
    Path unlabelled = file("x,1.5,2,4|,1.5,2,3");
    assertThatThrownBy(() -> CurveTable.readRows(unlabelled, "1", PLAIN))
        .hasMessageContainingAll("line 2", "label is missing");
    Path empty = file("");
    assertThatThrownBy(() -> CurveTable.readColumns(empty, PLAIN))
        .hasMessageContaining("found no column");
  }
}
