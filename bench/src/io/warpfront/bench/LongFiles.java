package io.warpfront.bench;

import io.warpfront.curve.Curve;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.testing.LongCaptures;
import io.warpfront.testing.LongPairs;
import java.nio.file.Path;

/**
 * Writes pairs of long real curves into a folder, for measuring whole commands from the shell:
 * {@code 19k-a.csv} and {@code 19k-b.csv}, likewise 38k and 100k, and the last as BVH too; and
 * {@code takes}, which are 100,000 frames of two routines and of other takes of them. Needs
 * WARPFRONT_DATA.
 */
public final class LongFiles {
  private LongFiles() {}

  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    write(folder, "19k", LongCaptures.joined(0, 4), LongCaptures.joined(4, 8));
    Curve all = LongCaptures.joined(0, 8);
    write(folder, "38k", LongCaptures.retimed(all), all);
    write(
        folder,
        "100k",
        LongCaptures.joined(0, 22).crop(0, 99_999),
        LongCaptures.joined(4, 26).crop(0, 99_999));
    LongPairs.Pair takes = LongPairs.otherTakes(100_000);
    write(folder, "takes", takes.a(), takes.b());
    Clips.write(LongCaptures.joinedClip(0, 100_000), folder.resolve("100k-a.bvh"));
    Clips.write(LongCaptures.joinedClip(4, 100_000), folder.resolve("100k-b.bvh"));
  }

  private static void write(Path folder, String name, Curve a, Curve b) {
    Curves.write(a, folder.resolve(name + "-a.csv"));
    Curves.write(b, folder.resolve(name + "-b.csv"));
  }
}
