package io.warpfront.cli.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.FileContent;
import io.warpfront.format.internal.registry.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;
  private Path input;
  private Outputs outputs;

  @BeforeEach
  void createInputs() throws IOException {
    input = Files.writeString(folder.resolve("walk.bvh"), "walk");
    outputs =
        new Outputs(List.of(), List.of(input, Files.writeString(folder.resolve("16.asf"), "rig")));
  }

  private void assertRefused(Path output, String... words) {
    assertThatThrownBy(
            () -> outputs.check("-o", output, Formats.outputExtensions(FileContent.CLIP)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void anInputIsRefusedUnderAnyName() throws IOException {
    for (Path name :
        List.of(
            input,
            Files.createDirectory(folder.resolve("sub")).resolve("../walk.bvh"),
            Files.createSymbolicLink(folder.resolve("soft.bvh"), input),
            Files.createLink(folder.resolve("hard.bvh"), input))) {
      assertRefused(name, "would replace the input", "walk.bvh");
    }
  }

  @Test
  void theSkeletonOfAnAmcOutputMayNotReplaceAnInput() {
    assertRefused(folder.resolve("16.amc"), "also writes", "16.asf");
  }

  @Test
  void twoOutputsMayNotShareAFile() throws IOException {
    outputs.check("--aligned", folder.resolve("out.csv"), List.of("csv"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    assertRefused(link.resolve("out.csv"), "another output");
  }

  @Test
  void aPathThatCannotBeWrittenIsRefused() throws IOException {
    assertRefused(
        folder.resolve("out.fbx"), "must end in .bvh, .glb, .gltf, .vrm, .vrma, .amc or .csv");
    assertRefused(folder.resolve("missing/out.bvh"), "no folder", "missing");
    assertRefused(Files.createDirectory(folder.resolve("takes.bvh")), "is a folder");
  }

  @Test
  void anOldOutputIsAcceptedAndLeftAlone() throws IOException {
    Path old = Files.writeString(folder.resolve("OLD.BVH"), "old");
    outputs.check("-o", old, Formats.outputExtensions(FileContent.CLIP)).checkReport(null);
    assertThat(old).hasContent("old");
  }
}
