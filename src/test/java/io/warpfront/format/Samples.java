package io.warpfront.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.motion.Clip;
import io.warpfront.motion.Joint;
import io.warpfront.motion.Pose;
import io.warpfront.motion.Vec3;
import io.warpfront.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tests' own small files, the real ones, and ways to compare clips. */
public final class Samples {
  public static final Path FOLDER = Path.of("src/test/resources/formats");

  private Samples() {}

  public static String text(String name) {
    try {
      return Files.readString(FOLDER.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> real(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(Needs.data(folder))) {
      List<Path> found = files.filter(f -> f.toString().endsWith(extension)).sorted().toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  public static void assertAt(Vec3 point, double x, double y, double z) {
    assertThat(point.minus(new Vec3(x, y, z)).length()).as("%s", point).isLessThan(1e-12);
  }

  /** The same numbers to the last bit, on the same joints in any letter case. */
  public static void assertSame(Clip clip, Clip clean) {
    assertThat(values(clip)).isEqualTo(values(clean));
    assertThat(clip.rate()).isEqualTo(clean.rate());
    assertThat(clip.skeleton().joints())
        .zipSatisfy(
            clean.skeleton().joints(),
            (joint, twin) -> {
              assertThat(joint.name()).isEqualToIgnoringCase(twin.name());
              assertThat(geometry(joint)).isEqualTo(geometry(twin));
            });
  }

  private static List<Object> geometry(Joint joint) {
    return List.of(
        joint.parent(),
        joint.offset(),
        joint.channels(),
        joint.rotationOrder(),
        joint.axis(),
        joint.endSite());
  }

  public static double[] values(Clip clip) {
    int columns = clip.skeleton().columns();
    double[] values = new double[clip.frames() * columns];
    for (int k = 0; k < values.length; k++) {
      values[k] = clip.value(k / columns, k % columns);
    }
    return values;
  }

  /** The furthest that a joint or end site of one clip gets from its namesake in another. */
  public static double greatestGap(Clip clip, Clip other, UnaryOperator<String> renaming) {
    assertThat(other.frames()).isEqualTo(clip.frames());
    int[] partners =
        clip.skeleton().joints().stream()
            .mapToInt(joint -> other.skeleton().indexOf(renaming.apply(joint.name())).orElse(-1))
            .toArray();
    assertThat(partners).as("joints found in " + other.name()).doesNotContain(-1);
    double gap = 0;
    for (int frame = 0; frame < clip.frames(); frame++) {
      Pose pose = clip.pose(frame);
      Pose twin = other.pose(frame);
      for (int j = 0; j < partners.length; j++) {
        gap = Math.max(gap, pose.position(j).minus(twin.position(partners[j])).length());
        if (pose.endSite(j).isPresent()) {
          gap =
              Math.max(gap, pose.endSite(j).get().minus(twin.endSite(partners[j]).get()).length());
        }
      }
    }
    return gap;
  }

  public static double greatestGap(Clip clip, Clip other) {
    return greatestGap(clip, other, name -> name);
  }

  /** The furthest that one joint gets from a joint of another clip. */
  public static double gapOf(Clip clip, String joint, Clip other, String partner) {
    int a = clip.skeleton().indexOf(joint).orElseThrow();
    int b = other.skeleton().indexOf(partner).orElseThrow();
    return IntStream.range(0, clip.frames())
        .mapToDouble(f -> clip.pose(f).position(a).minus(other.pose(f).position(b)).length())
        .max()
        .orElseThrow();
  }
}
