package io.warpfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Rotation;
import io.warpfront.motion.Vec3;
import io.warpfront.testing.Needs;
import io.warpfront.testing.Slow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Another program reads our BVH, and its keys must put the joints where we have them. */
@Slow
class AssimpTest extends FileTest {
  private record Keys(List<double[]> positions, List<double[]> rotations) {}

  private record Place(Vec3 position, Rotation orientation) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/test/resources/formats/leg.amc",
        "src/test/resources/formats/leg.bvh",
        "examples/limp.bvh"
      })
  void ourOwnClipsLoad(String file) throws Exception {
    assertThat(greatestGap(Clips.read(Path.of(file)))).isLessThan(1e-3);
  }

  @Test
  void aCaptureThatCrossesGimbalLockLoads() throws Exception {
    assertThat(greatestGap(Clips.read(Needs.data("data/cmu/05_06.amc")))).isLessThan(1e-3);
  }

  private double greatestGap(Clip clip) throws Exception {
    Document scene = dump(clip);
    Map<String, Keys> keys = new HashMap<>();
    for (Element track : elements(scene.getElementsByTagName("NodeAnim"))) {
      keys.put(
          track.getAttribute("node"),
          new Keys(keys(track, "PositionKey"), keys(track, "RotationKey")));
    }
    assertThat(keys).hasSize(clip.skeleton().size());
    List<Element> nodes = elements(scene.getElementsByTagName("Node"));
    nodes.removeIf(node -> !keys.containsKey(node.getAttribute("name")));
    assertThat(nodes).hasSameSizeAs(keys.keySet());
    double gap = 0;
    for (int frame = 0; frame < clip.frames(); frame += 3) {
      for (Element node : nodes) {
        int joint = clip.skeleton().indexOf(node.getAttribute("name")).orElseThrow();
        Vec3 theirs = place(node, keys, frame).position();
        gap = Math.max(gap, theirs.minus(clip.pose(frame).position(joint)).length());
      }
    }
    return gap;
  }

  private Document dump(Clip clip) throws Exception {
    Path bvh = folder.resolve("a.bvh");
    Path xml = folder.resolve("a.assxml");
    Clips.write(clip, bvh);
    Process assimp =
        new ProcessBuilder(
                Needs.program("assimp").toString(), "dump", bvh.toString(), xml.toString())
            .redirectErrorStream(true)
            .start();
    String log = new String(assimp.getInputStream().readAllBytes(), UTF_8);
    assertThat(assimp.waitFor()).as(log).isZero();
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
  }

  /** Follows assimp's own tree, in which a node's parent is two elements up. */
  private static Place place(Element node, Map<String, Keys> keys, int frame) {
    if (!node.getTagName().equals("Node")) {
      return new Place(Vec3.ZERO, Rotation.IDENTITY);
    }
    Place parent = place((Element) node.getParentNode().getParentNode(), keys, frame);
    Keys own = keys.get(node.getAttribute("name"));
    double[] p = own.positions().get(own.positions().size() == 1 ? 0 : frame);
    double[] q = own.rotations().get(frame);
    return new Place(
        parent.position().plus(parent.orientation().apply(new Vec3(p[0], p[1], p[2]))),
        parent.orientation().times(new Rotation(q[3], q[0], q[1], q[2])));
  }

  private static List<double[]> keys(Element track, String tag) {
    return elements(track.getElementsByTagName(tag)).stream()
        .map(
            key ->
                Stream.of(key.getTextContent().trim().split("\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  private static List<Element> elements(NodeList nodes) {
    List<Element> elements = new ArrayList<>();
    for (int k = 0, count = nodes.getLength(); k < count; k++) {
      elements.add((Element) nodes.item(k));
    }
    return elements;
  }
}
