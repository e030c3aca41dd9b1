package io.warpfront.format.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.format.FileTest;
import io.warpfront.format.Recordings;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest extends FileTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1252, knee (°), hip",
    "windows-1252, acc (m/s²), EMG (µV)",
    "windows-1252, Hüfte, épaule – €",
    "windows-1251, колено, бедро",
    "Shift_JIS, センター, 上半身と右足首",
    "UTF-16, 膝, knee (°)",
    "UTF-8, ö, hip",
    "UTF-8, 頭, hip",
    "UTF-8, Größe, m/s\uFFFD"
  })
  void namesComeBackAsTheyWereTyped(String encoding, String first, String second) {
    assertThat(read(first + "," + second, encoding).signals())
        .extracting(Signal::name)
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS, 腰", "windows-1252, Größe", "UTF-16LE, knee"})
  void whatCannotBeToldIsRefusedAndNotGarbled(String encoding, String name) {
    assertRefused(() -> read(name + ",b", encoding), "a.csv, line 1", "encoding", "UTF-8");
  }

  private Recording read(String header, String encoding) {
    byte[] bytes = (header + "\r\n1.5,2\r\n0.5,4\r\n").getBytes(Charset.forName(encoding));
    return Recordings.read(file("a.csv", bytes), options);
  }
}
