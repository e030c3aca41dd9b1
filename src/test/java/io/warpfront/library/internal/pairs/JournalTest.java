package io.warpfront.library.internal.pairs;

import static io.warpfront.shape.OnCpu.GRID;
import static io.warpfront.shape.OnCpu.MATCHER;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.curve.Curve;
import io.warpfront.curve.InputException;
import io.warpfront.curve.LandmarkSpace;
import io.warpfront.examples.Walks;
import io.warpfront.library.DistanceMatrix;
import io.warpfront.library.Item;
import io.warpfront.library.Items;
import io.warpfront.library.Library;
import io.warpfront.motion.ClipOptions;
import io.warpfront.shape.EndMode;
import io.warpfront.shape.MatchOptions;
import io.warpfront.shape.SearchMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final byte[] KEY = {1, 2};
  private static final String HEADER = "warpfront journal 1 0102\n";

  private Path file;

  @BeforeEach
  void placeFile(@TempDir Path folder) {
    file = folder.resolve("run.journal");
  }

  /** The checksum is zlib's, of the count and the distance. */
  @Test
  void versionOneStaysReadable() throws IOException {
    byte[] batch = HexFormat.of().parseHex("00000001" + "3ff8000000000000" + "67d2e743");
    byte[] bytes = Arrays.copyOf(HEADER.getBytes(US_ASCII), HEADER.length() + batch.length);
    System.arraycopy(batch, 0, bytes, HEADER.length(), batch.length);
    Files.write(file, bytes);

    assertThat(replayAndAppend()).containsExactly(1.5);
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeBatchesAndGoesOn() throws IOException {
    replayAndAppend(new double[] {1, 2}, new double[] {3});
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));

      replayAndAppend(new double[] {9});

      assertThat(replayAndAppend())
          .isEqualTo(length < HEADER.length() + 24 ? List.of(9.0) : List.of(1.0, 2.0, 9.0));
    }
  }

  @Test
  void aDamagedBatchIsDropped() throws IOException {
    replayAndAppend(new double[] {1, 2}, new double[] {3});
    byte[] whole = Files.readAllBytes(file);
    for (int place = HEADER.length() + 24; place < whole.length; place++) {
      byte[] damaged = whole.clone();
      damaged[place] ^= 0x10;
      Files.write(file, damaged);

      assertThat(replayAndAppend()).containsExactly(1.0, 2.0);
    }
  }

  @Test
  void anotherVersionStartsAnewButAnotherKindOfFileIsKept() throws IOException {
    Files.writeString(file, "warpfront journal 2 0102\nand so on");
    assertThat(replayAndAppend()).isEmpty();
    assertThat(file).hasContent(HEADER);

    Files.writeString(file, "Dear diary");
    assertThatThrownBy(this::replayAndAppend)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is in the way");
    assertThat(file).hasContent("Dear diary");
  }

  @Test
  void twoRunsCannotShareAJournal() {
    try (Journal first = Journal.open(file, KEY, note -> {})) {
      first.append(new double[] {1});
      assertThatThrownBy(this::replayAndAppend).hasMessageContaining("another run is using");
    }
    assertThat(replayAndAppend()).containsExactly(1.0);
  }

  @Test
  void theSameJobIsServedWithoutASearch() {
    Library library = Library.of(Items.curves(3));
    DistanceMatrix first = library.distances(MATCHER, file, "tag");

    DistanceMatrix again = library.distances(MATCHER, file, "tag");

    assertThat(again.execution()).isEmpty();
    assertThat(Items.entries(again)).isEqualTo(Items.entries(first));
    assertThat(library.distances(MATCHER, file, "other tag").execution()).isPresent();
  }

  @Test
  void aChangedInputIsMeasuredAgain() {
    List<Item> items = Items.curves(3);
    Curve last = items.get(2).recording().orElseThrow().toCurve();
    double[] nudged = last.toArray();
    nudged[31] = Math.nextUp(nudged[31]);
    List<Item> swapped = new ArrayList<>(items);
    Collections.swap(swapped, 0, 2);

    for (List<Item> changed :
        List.of(
            List.of(items.get(0), items.get(1), Item.of("2", Curve.of(nudged, 2))),
            List.of(items.get(0), items.get(1), Item.of("2", last.withRate(30))),
            swapped,
            Items.curves(2),
            Items.curves(4))) {
      assertStartsAnew(Library.of(items), Library.of(changed));
    }
  }

  @Test
  void aChangedOptionIsMeasuredAgain() {
    MatchOptions base = GRID.withLandmark(9, 12);
    Library library = Library.of(Items.curves(3)).withMatchOptions(base);
    for (MatchOptions changed :
        List.of(
            GRID,
            GRID.withLandmark(9, 13),
            base.withLambda(1),
            base.withSymmetric(true),
            base.withWithin(2),
            base.withLandmarkSpace(LandmarkSpace.CURVE),
            base.withMaxSlope(3),
            base.withBand(5),
            base.withEnds(EndMode.FREE),
            base.withSearch(SearchMode.FAST),
            base.withClosed(true),
            base.withIgnoreRotation(true),
            base.withIgnoreScale(true))) {
      assertStartsAnew(library, library.withMatchOptions(changed));
    }
    MatchOptions free = base.withEnds(EndMode.FREE);
    assertStartsAnew(
        library.withMatchOptions(free), library.withMatchOptions(free.withSkipCost(0.5)));
  }

  @Test
  void aChangedOptionOfClipsIsMeasuredAgain() {
    Library clips =
        Library.of(List.of(Item.of("walk", Walks.walk(15)), Item.of("limp", Walks.limp(15))));
    ClipOptions usual = ClipOptions.defaults();
    assertStartsAnew(clips, clips.withMatchOptions(GRID.withSmoothingMillis(60)));
    assertStartsAnew(clips, clips.withClipOptions(usual.withJoints("*arm", 2)));
    assertStartsAnew(clips, clips.withClipOptions(usual.withAutoLandmarks(1)));
    assertStartsAnew(
        clips, clips.withClipOptions(usual.withCoordinates(ClipOptions.Coordinates.EULER)));
  }

  private void assertStartsAnew(Library before, Library after) {
    before.distances(MATCHER, file, "");

    DistanceMatrix matrix = after.distances(MATCHER, file, "");

    assertThat(matrix.notes()).anyMatch(note -> note.endsWith("starting anew"));
    assertThat(Items.entries(matrix)).isEqualTo(Items.entries(after.distances(MATCHER)));
  }

  private List<Double> replayAndAppend(double[]... batches) {
    List<Double> found = new ArrayList<>();
    try (Journal journal = Journal.open(file, KEY, note -> {})) {
      journal.replay(found::add, 100);
      Arrays.stream(batches).forEach(journal::append);
    }
    return found;
  }
}
