package io.warpfront.format.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.warpfront.curve.InputException;
import io.warpfront.format.Clips;
import io.warpfront.format.Curves;
import io.warpfront.format.FileTest;
import io.warpfront.format.Jvm;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@Slow
class LimitsTest extends FileTest {
  private static final String ROOT = "HIERARCHY\nROOT r { OFFSET 0 0 0 CHANNELS 1 Xposition\n";
  private static final String JOINT = "JOINT j { OFFSET 0 0 0\n";
  private static final String SIX =
      "CHANNELS 6 Xposition Yposition Zposition Xrotation Yrotation Zrotation }\n";

  private final List<Object> files = new ArrayList<>();
  private final List<String> causes = new ArrayList<>();

  @Test
  void oversizedInputsAreRefusedByNameInASmallHeap() throws IOException, InterruptedException {
    expect(
        "claim.bvh",
        ROOT + "}\nMOTION\nFrames: 2000000000\n",
        "frames than the limit of 2,000,000");
    expect("deep.bvh", ROOT + JOINT.repeat(100_000), "nesting than the limit of 256");
    expect("many.bvh", ROOT + (JOINT + "}").repeat(3_000), "joints than the limit of 2,000");
    expect("wide.bvh", ROOT + (JOINT + SIX).repeat(1_900), "channels than the limit of 10,000");
    expect("name.bvh", ROOT + "JOINT " + "j".repeat(5_000), "name than the limit of 1,000");
    expect("line.bvh", "1 ".repeat(2_000_000), "line than the limit of 1,048,576");
    expect("blank.bvh", "\n".repeat(200_000), "blank lines in a row than the limit of 100,000");
    expect("long.csv", "1\n".repeat(2_000_001), "frames than the limit of 2,000,000");
    expect("wide.csv", ("1,".repeat(10_001) + "\n").repeat(2), "channels than the limit of 10,000");
    expect(
        "wider.csv", ("1,".repeat(400_000) + "\n").repeat(2), "channels than the limit of 10,000");
    expect("prose.csv", "words\n".repeat(1_000), "lines above the numbers than the limit of 200");
    expect("names.csv", ("t,".repeat(9_000) + "\n").repeat(100), "cells above the numbers than");
    expect("quote.csv", "1,2\n\"" + "3,4\n".repeat(1_000_000), "line than the limit of 1,048,576");

    file("deep.asf", chainOfBones(300));
    expect("deep.amc", "1\nroot 0\n", "nesting than the limit of 256");
    file("heap.asf", chainOfBones(250));
    expect("heap.amc", "1\nroot 0\n".repeat(100_000), "raise it with -Xmx");

    files.addAll(0, List.of("-Xmx256m", Reader.class.getName()));
    Process reader = Jvm.running(files.toArray()).start();
    List<String> errors =
        reader.inputReader(UTF_8).lines().filter(line -> !line.startsWith("Picked up")).toList();
    assertThat(reader.waitFor()).as("%s", errors).isZero();
    assertThat(errors).zipSatisfy(causes, (error, cause) -> assertThat(error).contains(cause));
  }

  @Test
  void linesAcrossTheBuffersEdgeAreCountedOnce() {
    for (int shift = 0; shift < 3; shift++) {
      String text = " ".repeat(shift) + "1\r\n".repeat(1_200_000) + "x\r\n";
      assertRefused(() -> Curves.read(file("a.csv", text)), "line 1200001:");
    }
  }

  private void expect(String name, String text, String cause) {
    files.add(file(name, text));
    causes.add(cause);
  }

  private static String chainOfBones(int count) {
    String bone = ":bonedata\nbegin\nname b%d\ndirection 0 1 0\nlength 1\ndof rx ry rz\nend\n";
    return ":root\norder tx\n"
        + IntStream.range(0, count)
            .mapToObj(
                k ->
                    bone.replace("%d", "" + k)
                        + ":hierarchy\n"
                        + (k == 0 ? "root" : "b" + (k - 1))
                        + " b"
                        + k
                        + "\n")
            .collect(Collectors.joining());
  }

  /** Prints the error that each file gives. */
  static final class Reader {
    public static void main(String[] names) {
      for (String name : names) {
        Path file = Path.of(name);
        try {
          System.out.println(Clips.isClip(file) ? Clips.read(file) : Curves.read(file));
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
