package io.warpfront.format.internal;

import io.warpfront.curve.InputException;
import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Setting;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What of a recording a format can hold, with a note on what it cannot. */
public final class WritableSignals {
  private WritableSignals() {}

  /** The signals of three columns that pass a test. There must be some. */
  public static List<Integer> points(
      Recording recording, Predicate<Signal> fits, Path file, NoteSink notes) {
    List<Signal> all = recording.signals();
    List<Integer> points =
        IntStream.range(0, all.size())
            .filter(s -> all.get(s).width() == 3 && fits.test(all.get(s)))
            .boxed()
            .toList();
    if (points.isEmpty()) {
      throw new InputException(
          "cannot write "
              + file
              + ": this format needs markers in three dimensions; end the name in .csv or .mot");
    }
    if (points.size() < all.size()) {
      notes.accept(
          file
              + ": left out "
              + (all.size() - points.size())
              + " signals that this format cannot hold; CSV keeps them");
    }
    return points;
  }

  /** The rate, for a format that cannot do without. */
  public static double rate(Recording recording, Path file) {
    return recording
        .rate()
        .orElseThrow(
            () ->
                new InputException(
                    Note.of(
                        "cannot write " + file + ": this format needs a frame rate; give ",
                        Setting.FPS)));
  }

  /** Tells that a format has no place for a recording's events and analog channels. */
  public static void noteLosses(Recording recording, Path file, NoteSink notes) {
    List<String> lost = new ArrayList<>();
    if (!recording.events().isEmpty()) {
      lost.add("events");
    }
    if (!recording.analog().isEmpty()) {
      lost.add("analog channels");
    }
    if (!lost.isEmpty()) {
      notes.accept(
          file
              + ": this format has no place for "
              + String.join(" or ", lost)
              + "; C3D keeps them");
    }
  }
}
