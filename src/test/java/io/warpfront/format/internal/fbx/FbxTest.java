package io.warpfront.format.internal.fbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.warpfront.format.Clips;
import io.warpfront.format.FileTest;
import io.warpfront.format.ReadOptions;
import io.warpfront.format.Samples;
import io.warpfront.motion.Clip;
import io.warpfront.motion.Vec3;
import java.nio.file.Path;

/** What the tests of FBX have in common. */
abstract class FbxTest extends FileTest {
  /** Reads a take at four frames a second, after checking that text and binary agree. */
  Clip read(FbxSample sample, String take) {
    ReadOptions chosen = options.withAnimation(take).withRate(4);
    Clip binary = Clips.read(file("binary.fbx", sample.bytes(FbxSample.Form.BINARY)), chosen);
    Clip text = Clips.read(text(sample), chosen);
    assertThat(Samples.values(text)).containsExactly(Samples.values(binary), within(1e-9));
    return text;
  }

  Path text(FbxSample sample) {
    return file("text.fbx", sample.bytes(FbxSample.Form.TEXT));
  }

  static Vec3 place(Clip clip, int frame, String joint) {
    return clip.pose(frame).position(clip.skeleton().indexOf(joint).orElseThrow());
  }

  static void assertAt(Clip clip, int frame, String joint, double x, double y, double z) {
    Vec3 place = place(clip, frame, joint);
    assertThat(place.minus(new Vec3(x, y, z)).length())
        .as("%s in frame %d is at %s", joint, frame, place)
        .isLessThan(1e-4);
  }
}
