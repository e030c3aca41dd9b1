package io.warpfront.bench;

import io.warpfront.examples.Footsteps;
import io.warpfront.examples.Walker;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.motion.Clip;
import io.warpfront.study.Strides;
import io.warpfront.testing.LongCaptures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Writes the inputs of {@link EveryCommand} into a folder, each when it is first needed. */
final class CommandInputs {
  private static final double RATE = 120;
  private static final int LONG_STEPS = 500;
  private static final int CHANNELS = 50;
  private static final int CAPTURED_FRAMES = 200_000;

  private final Path folder;

  CommandInputs(Path folder) {
    this.folder = folder;
  }

  Path get(String name) throws IOException {
    Path path = folder.resolve(name);
    if (Files.notExists(path)) {
      switch (name) {
        case "long-a.bvh" -> Clips.write(walk(1, LONG_STEPS, 0), path);
        case "long-b.bvh" -> Clips.write(walk(2, LONG_STEPS, 0.5), path);
        case "long.amc" -> Clips.write(walk(3, LONG_STEPS, 0), path);
        case "strides.csv" -> Curves.write(strides(1, 400).curve(), path);
        case "4-clips" -> writeClips(path, 4);
        case "80-clips" -> writeClips(path, 80);
        case "10-trials" -> writeTrials(path, 10);
        case "400-trials" -> writeTrials(path, 400);
        case "2000-trials" -> writeTrials(path, 2000);
        case "captures-a.bvh" -> Clips.write(LongCaptures.joinedClip(0, CAPTURED_FRAMES), path);
        case "captures-b.bvh" -> Clips.write(LongCaptures.joinedClip(4, CAPTURED_FRAMES), path);
        default -> throw new IllegalArgumentException("there is no input called " + name);
      }
    }
    return path;
  }

  /** Steps of random length and pace, about 60 frames each. */
  private static Clip walk(int seed, int steps, double limp) {
    Random random = new Random(seed);
    Footsteps plan = new Footsteps().stand(0.3).step(45, 0.45, 2);
    for (int step = 0; step < steps; step++) {
      plan.step(random.nextDouble(45, 65), random.nextDouble(0.4, 0.6), random.nextDouble(1, 8));
    }
    return Walker.walk(plan.step(0, 0.45, 2).stand(0.3), RATE, limp);
  }

  private static Strides strides(int seed, double count) {
    return new Strides(seed, 0, count, CHANNELS, 0.3);
  }

  /** Walks and limps by turns, and beside their folder a table of their labels. */
  private static void writeClips(Path clips, int count) throws IOException {
    Files.createDirectories(clips);
    StringBuilder labels = new StringBuilder("file,label\n");
    for (int k = 0; k < count; k++) {
      Clips.write(walk(10 + k, 4 + k % 3, k % 2), clips.resolve(k + ".bvh"));
      labels.append(clips.getFileName() + "/" + k + ".bvh," + (k % 2 == 0 ? "walk\n" : "limp\n"));
    }
    Files.writeString(Path.of(clips + ".csv"), labels);
  }

  /** One stride each, cut from one walk so that they are alike. */
  private static void writeTrials(Path trials, int count) throws IOException {
    Files.createDirectories(trials);
    Strides walk = strides(2, count + 1);
    for (int k = 0, from = 0, to = 0; k < count; k++, from = to) {
      while (walk.phaseAt(to) < k + 1) {
        to++;
      }
      Curves.write(walk.curve().crop(from, to), trials.resolve(k + ".csv"));
    }
  }
}
