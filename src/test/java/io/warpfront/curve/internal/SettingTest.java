package io.warpfront.curve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.engine.EngineKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingTest {
  @Test
  void readsAsJavaAndTurnsIntoAFlag() {
    check("give " + Setting.FPS + ".", "give ReadOptions.withRate.", "give --fps.");
    check(Setting.RANGE_A + " (A's)", "MatchOptions.withRangeA (A's)", "--range-a (A's)");
    check(Setting.ENGINE.with(EngineKind.CPU), "EngineOptions.withEngine(CPU)", "--engine cpu");
    check(Setting.BAND.with(12.50), "MatchOptions.withBand(12.5)", "--band 12.5");
    check(Setting.RANGE.with(5, 9), "LoopOptions.withRange(5, 9)", "--range 5:9");
    check(Setting.CLOSED.with(true), "MatchOptions.withClosed(true)", "--closed");
    check(Setting.KNEES.with("L", "R"), "ClipOptions.withKnees(\"L\", \"R\")", "--knees 'L,R'");
    check(
        Setting.JOINTS.withEach(List.of(List.of("Neck 1", 0), List.of("a:$B(2)", 0))),
        "ClipOptions.withJoints(\"Neck 1\", 0).withJoints(\"a:$B(2)\", 0)",
        "--joints 'Neck 1=0,a:$B(2)=0'");
  }

  @Test
  void leavesALongerNameAlone() {
    assertThat(Setting.asFlags("MatchOptions.withBandwidth")).doesNotContain("--");
  }

  private static void check(String message, String java, String flags) {
    assertThat(message).isEqualTo(java);
    assertThat(Setting.asFlags(message)).isEqualTo(flags);
  }
}
