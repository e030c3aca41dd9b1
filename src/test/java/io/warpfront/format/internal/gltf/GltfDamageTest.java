package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.warpfront.format.Samples;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Damage to bytes seldom leaves valid JSON, so this damages each value of a document in turn. */
class GltfDamageTest {
  private static final JsonNode ODD =
      GltfSample.json("{'values': [null, -1, 0, 3, 2147483647, 1e39, 'x', [], [null], {}]}")
          .get("values");

  private final Random random = new Random(1);

  @Test
  @Slow
  void anyOneValueMayBeWrong() throws IOException {
    JsonNode document = new ObjectMapper().readTree(Samples.FOLDER.resolve("arm.gltf").toFile());
    assertThat(damage(document, document)).isGreaterThan(200);
  }

  /** Gives the number of values that were tried. */
  private int damage(JsonNode document, JsonNode owner) throws IOException {
    List<String> keys = new ArrayList<>();
    owner.fieldNames().forEachRemaining(keys::add);
    int count = owner.size();
    for (int k = 0; k < owner.size(); k++) {
      int index = k;
      Function<JsonNode, JsonNode> swap =
          value ->
              owner instanceof ArrayNode list
                  ? list.set(index, value)
                  : ((ObjectNode) owner).replace(keys.get(index), value);
      for (int tries = 0; tries < 3; tries++) {
        JsonNode odd = ODD.get(random.nextInt(ODD.size()));
        JsonNode sound = swap.apply(odd);
        try {
          GltfFuzzing.attempt(document.toString().getBytes(UTF_8));
        } catch (RuntimeException e) {
          throw new AssertionError("with " + odd + " for " + sound + " in " + owner, e);
        }
        assertThat(swap.apply(sound)).isSameAs(odd);
      }
      count += damage(document, owner.isArray() ? owner.get(k) : owner.get(keys.get(k)));
    }
    return count;
  }
}
