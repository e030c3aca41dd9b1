package io.warpfront.format.internal.fbx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.warpfront.format.Clips;
import io.warpfront.format.ReadOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FbxDamageTest extends FbxTest {
  private final FbxSample arm = FbxSample.arm();

  @ParameterizedTest
  @EnumSource(FbxSample.Form.class)
  void aFileThatIsCutAnywhereIsRefused(FbxSample.Form form) {
    byte[] whole = arm.bytes(form);
    for (int length = 20; length < whole.length - 1; length += 7) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> new FbxFile(Path.of("cut.fbx"), cut), "cut.fbx: ", "cut short");
    }
  }

  @ParameterizedTest
  @EnumSource(FbxSample.Form.class)
  void aChangedByteIsReadOrRefused(FbxSample.Form form) {
    byte[] whole = arm.bytes(form);
    Random random = new Random(1);
    for (int attempt = 0; attempt < 200; attempt++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(whole.length)] = (byte) random.nextInt();
      FbxFuzzing.attempt(changed);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FBXVersion: 6100 | FBXVersion: 5800 | before version 6
          A+",0,1,2        | A+",0,nan,2      | line 5: the property Lcl Translation is no number
          46186158000,4    | -1,4             | line 17: this curve goes back in time at key 1
          46186158000,4    | 1,-1.#IND        | has no number in key 1
          U,a,n            | U,a              | ends in the middle of key 3
          C,s              | X,s              | key of an unknown kind
          Version5: {      | }                | line 25: a brace is out of place
          "Model::Scene"   | "Model::knee"    | their own ancestors
          0,138558474000   | 0,1e18           | more frames than the limit
          0,138558474000   | 0,4e16           | poses between keys
          """)
  void aFaultIsNamed(String old, String replacement, String cause) {
    Path file = file("old.fbx", edit(FbxCurveTest.OLD, old, replacement));
    assertRefused(() -> Clips.read(file), file + ": ", cause);
  }

  @Test
  void otherContentIsRefused() {
    assertRefused(() -> Clips.read(file("a.fbx", "<html>")), "does not start as an FBX file");
    assertRefused(() -> Clips.read(file("a.fbx", "; FBX\n" + "a: {".repeat(999))), "limit of 256");
    assertRefused(() -> Clips.read(text(new FbxSample().take("t", 0, 1))), "no skeleton");
  }

  @Test
  void keysNeedAsManyValuesAsTimes() {
    FbxSample.Entry vector = arm.vector(arm.models.get("elbow"), "Lcl Scaling");
    arm.curve(vector, "X", new double[] {0, 1}, new double[] {1}, FbxSample.LINEAR);
    assertRefused(() -> read(arm, "Rise"), "byte ", "1 values for 2 key times");
  }

  @Test
  void aDeflatedArrayIsCheckedBeforeAndAfterItIsUnpacked() {
    byte[] whole = arm.bytes(FbxSample.Form.LONG_AND_DEFLATED);
    int count = new String(whole, ISO_8859_1).indexOf("KeyTimel") + "KeyTimel".length();
    ReadOptions wave = options.withAnimation("Wave");
    byte[] huge = whole.clone();
    huge[count + 3] = 0x7f;
    assertRefused(() -> Clips.read(file("a.fbx", huge), wave), "numbers in an array");
    byte[] wrongSum = whole.clone();
    wrongSum[count + 11 + whole[count + 8]]++;
    assertRefused(() -> Clips.read(file("a.fbx", wrongSum), wave), "damaged");
  }
}
