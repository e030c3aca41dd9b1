package io.warpfront.curve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.Notes;
import io.warpfront.engine.EngineKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingTest {
  @Test
  void readsAsJavaAndTurnsIntoAFlag() {
    check(Note.of("give ", Setting.FPS, "."), "give ReadOptions.withRate.", "give --fps.");
    check(
        Note.format("%s (A's)", Setting.RANGE_A),
        "MatchOptions.withRangeA (A's)",
        "--range-a (A's)");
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
  void leavesTheUsersWordsAlone() {
    Note note = Note.of("MatchOptions.withBand.csv: give ", Setting.FPS);
    assertThat(Flags.spell(note)).isEqualTo("MatchOptions.withBand.csv: give --fps");
    assertThat(note.settings()).extracting(Note.Mention::option).containsExactly("fps");
  }

  @Test
  void aSinkHearsTheSettingsAndAPlainConsumerTheMessage() {
    Note note = Note.of("give ", Setting.FPS);
    List<String> messages = new ArrayList<>();
    NoteSink.of(messages::add).accept(note);
    assertThat(messages).containsExactly("give ReadOptions.withRate");
    NoteList sink = new NoteList();
    NoteSink.of(sink).accept(note);
    assertThat(Flags.spell(Notes.from(sink.all()))).containsExactly("give --fps");
  }

  private static void check(Object message, String java, String flags) {
    assertThat(Note.of(message)).hasToString(java);
    assertThat(Flags.spell(Note.of(message))).isEqualTo(flags);
  }
}
