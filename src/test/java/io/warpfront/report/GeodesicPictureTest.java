package io.warpfront.report;

import static io.warpfront.shape.OnCpu.DEFAULTS;
import static io.warpfront.shape.OnCpu.MATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.shape.Match;
import io.warpfront.shape.Shapes;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GeodesicPictureTest {
  private static final Curve A = Shapes.sample(90, Shapes.wiggle(1, 2, false));
  private static final Curve B = Shapes.sample(12, Shapes.wiggle(2000, 2, false));

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void allShapesFitOnThePageInAnyUnit(double unit) throws Exception {
    Match match = MATCHER.match(Shapes.scaled(A, unit), Shapes.scaled(B, unit));
    Element svg = parse(GeodesicPicture.of(match).withSteps(5));
    assertThat(all(svg, "g")).hasSize(5);
    for (Element line : all(svg, "polyline")) {
      for (String point : line.getAttribute("points").split(" ", -1)) {
        String[] xy = point.split(",", -1);
        assertThat(Double.parseDouble(xy[0])).isBetween(0.0, number(svg, "width"));
        assertThat(Double.parseDouble(xy[1])).isBetween(0.0, number(svg, "height"));
      }
    }
  }

  @Test
  void aLandmarkThatHoldsEndsInItsRing() throws Exception {
    Match match =
        MATCHER.match(A, B, DEFAULTS.withRangeB(2, 11).withLandmark(40, 7.5).withWithin(0));
    List<Element> circles = all(parse(GeodesicPicture.of(match).withWeights(0, 1)), "circle");
    assertThat(circles).hasSize(3);
    for (String axis : List.of("cx", "cy")) {
      assertThat(number(circles.get(2), axis))
          .isCloseTo(number(circles.get(1), axis), within(0.11));
    }
  }

  @Test
  void yPointsUp() throws Exception {
    Curve rising = Curve.of(new double[] {0, 0, 0, 1}, 2);
    Match match = MATCHER.match(rising, rising, DEFAULTS.withLandmark(0, 0).withLandmark(1, 1));
    List<Element> circles = all(parse(GeodesicPicture.of(match)), "circle");
    assertThat(number(circles.get(1), "cy")).isLessThan(number(circles.get(0), "cy") - 100);
  }

  @Test
  void refusesCurvesThatAreNotPlanar() {
    Curve spatial = Shapes.sample(9, Shapes.wiggle(1, 3, false));
    assertThatThrownBy(() -> GeodesicPicture.of(MATCHER.match(spatial, spatial)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3 channels");
  }

  private static Element parse(GeodesicPicture picture) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(picture.svg())))
        .getDocumentElement();
  }

  private static List<Element> all(Element root, String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
