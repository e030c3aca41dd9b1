package io.warpfront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.testing.Slow;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short, seeded run of Jazzer. {@code bin/fuzz} makes long ones. */
@Slow
class FuzzTest {
  private static final int RUNS = 2_000;

  /** Hooks that detect nothing, but steer a long run. They take most of a short one's time. */
  private static final List<String> SLOW_HINTS =
      List.of(
          "com.code_intelligence.jazzer.runtime.TraceCmpHooks",
          "com.code_intelligence.jazzer.sanitizers.RegexRoadblocks");

  @Test
  void noInputCrashesOrHangsAParser(@TempDir Path corpus) throws IOException, InterruptedException {
    Process jazzer =
        Jvm.running(
                "-XX:TieredStopAtLevel=1",
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTarget.class.getName(),
                "--target_args=bvh gltf fbx asf amc csv c3d trc mot nexus qualisys motive"
                    + " deeplabcut",
                "--instrumentation_includes=io.warpfront.format.**",
                "--custom_hook_includes=io.warpfront.format.FuzzTarget", // Tracing strings is slow.
                "--disabled_hooks=" + String.join(File.pathSeparator, SLOW_HINTS),
                "--reproducer_path=target",
                "-artifact_prefix=target/",
                "-seed=1",
                "-runs=" + RUNS,
                "-timeout=30",
                corpus,
                Samples.FOLDER)
            .start();
    String log = new String(jazzer.getInputStream().readAllBytes(), UTF_8);
    assertThat(jazzer.waitFor()).as(log).isZero();
    assertThat(log).contains("Done " + RUNS + " runs");
  }
}
