package io.warpfront.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.warpfront.format.internal.Json;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class PageTest {
  private static final String NAME = "</script><!-- <img src=x> \"é\" & 'a\\b' %s $1 🦶";

  @Test
  void escapedTextComesBackFromAnXmlParser() throws Exception {
    String escaped = Markup.escape(NAME + "\0");
    String xml = "<p one='" + escaped + "' two=\"" + escaped + "\">" + escaped + "</p>";
    Element parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    assertThat(
            Arrays.asList(
                parsed.getTextContent(), parsed.getAttribute("one"), parsed.getAttribute("two")))
        .containsOnly(NAME + "\uFFFD");
  }

  @Test
  void dataComesBackFromAJsonParserAndCannotEndItsElement() throws IOException {
    String json =
        new Json()
            .put(NAME, NAME + "\n")
            .put("list", Arrays.asList(1, 1e-9, Double.NaN, true, null, new Json()))
            .toScript();
    JsonNode parsed = new ObjectMapper().readTree(json);
    assertThat(json).doesNotContain("<");
    assertThat(parsed.get(NAME).asText()).isEqualTo(NAME + "\n");
    assertThat(parsed.get("list").toString()).isEqualTo("[1,1.0E-9,null,true,null,{}]");
  }

  @Test
  void theTitleStaysText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.html");
    new Page(NAME).write(file);
    String html = Files.readString(file);
    assertThat(html).contains("&lt;img src=x&gt;").doesNotContain("<img");
  }
}
