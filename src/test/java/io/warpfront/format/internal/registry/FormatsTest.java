package io.warpfront.format.internal.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.format.Curves;
import io.warpfront.format.FileTest;
import io.warpfront.format.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest extends FileTest {
  @ParameterizedTest
  @CsvSource({"leg.bvh, BVH", "leg.amc, AMC", "leg.asf, ASF", "curve-spreadsheet.csv, CSV"})
  void underAnUnknownNameTheFirstLinesDecide(String sample, String format) {
    assertThat(Formats.of(file("take.txt", Samples.text(sample))).name).isEqualTo(format);
  }

  @Test
  void aFileInNoKnownFormatIsNotTakenForATable() {
    Path prose = file("notes.txt", "Dear reader,\nthere is nothing to match here.\n");
    Path binary = file("take.dat", new byte[] {7, 1, 2, 0, 0, '1', ',', '2', '\n'});
    for (Path file : List.of(prose, binary)) {
      assertRefused(() -> Curves.read(file), file.toString(), "in no format", ".bvh", ".csv");
    }
  }
}
