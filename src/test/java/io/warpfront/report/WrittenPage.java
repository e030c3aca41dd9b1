package io.warpfront.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.IntStream;

/** A report's file, and the data in it as the script would read them. Paths are JSON pointers. */
record WrittenPage(long size, String notes, JsonNode data) {
  static WrittenPage of(Report report, Path folder) throws IOException {
    Path file = folder.resolve("report.html");
    report.write(file);
    String html = Files.readString(file);
    return new WrittenPage(
        Files.size(file),
        between(html, "<ul id=\"notes\">", "</ul>"),
        new ObjectMapper().readTree(between(html, "id=\"data\">", "</script>")));
  }

  double[] doubles(String path) {
    ByteBuffer bytes = bytes(path);
    return IntStream.range(0, bytes.limit() / 8).mapToDouble(k -> bytes.getDouble(8 * k)).toArray();
  }

  double[] floats(String path) {
    ByteBuffer bytes = bytes(path);
    return IntStream.range(0, bytes.limit() / 4).mapToDouble(k -> bytes.getFloat(4 * k)).toArray();
  }

  double[] shorts(String path) {
    ByteBuffer bytes = bytes(path);
    return IntStream.range(0, bytes.limit() / 2).mapToDouble(k -> bytes.getShort(2 * k)).toArray();
  }

  ByteBuffer bytes(String path) {
    return ByteBuffer.wrap(Base64.getDecoder().decode(data.requiredAt(path).asText()))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  double number(String path) {
    return data.requiredAt(path).asDouble();
  }

  private static String between(String text, String before, String after) {
    int start = text.indexOf(before) + before.length();
    return text.substring(start, text.indexOf(after, start));
  }
}
