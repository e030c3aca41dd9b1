package io.warpfront.format.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.warpfront.format.FileTest;
import io.warpfront.format.Jvm;
import io.warpfront.testing.Slow;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OutputFilesTest extends FileTest {
  private static final byte[] NEW = "new".repeat(10_000).getBytes(UTF_8);

  @Test
  void aFailureInTheSecondFileLeavesBothAsTheyWere() {
    Map<Path, OutputFiles.Content> pair = new LinkedHashMap<>();
    pair.put(file("a.asf", "old"), out -> out.write(NEW));
    pair.put(
        file("a.amc", "old"),
        out -> {
          out.write(NEW);
          throw new IOException("No space left on device");
        });
    assertRefused(() -> OutputFiles.write(pair), "a.amc", "disk is full", "free some space");
    assertUntouched("a.asf", "a.amc");
  }

  @Test
  void anInterruptCancelsTheWrite() {
    Path file = file("a.bvh", "old");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> OutputFiles.write(file, out -> out.write(NEW)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertUntouched("a.bvh");
  }

  @Test
  void runningOutOfMemoryLeavesNoDraft() {
    assertThatThrownBy(
            () ->
                OutputFiles.write(
                    file("a.bvh", "old"),
                    out -> {
                      out.write(NEW);
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
    assertUntouched("a.bvh");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalInMidWriteLeavesNoDraft() throws IOException, InterruptedException {
    Process writer = Jvm.running(StuckWriter.class.getName(), file("a.bvh", "old")).start();
    try {
      assertThat(writer.inputReader(UTF_8).lines().anyMatch("writing"::equals)).isTrue();
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      writer.destroy();
    }
    assertThat(writer.waitFor()).isNotZero();
    assertUntouched("a.bvh");
  }

  @Test
  @Slow
  void theNextRunRemovesTheDraftOfAKilledOneButNotOfALiveOne() throws Exception {
    Process live = stuckWriter("a.bvh");
    try {
      stuckWriter("b.bvh").destroyForcibly().waitFor();
      assertThat(folder.toFile().list()).hasSize(2);
      OutputFiles.write(folder.resolve("c.bvh"), out -> out.write(NEW));
      assertThat(folder.toFile().list()).hasSize(2).contains("c.bvh");
    } finally {
      live.destroy();
      live.waitFor();
    }
    assertThat(folder.toFile().list()).containsExactly("c.bvh");
  }

  private Process stuckWriter(String name) throws IOException {
    Process writer = Jvm.running(StuckWriter.class.getName(), folder.resolve(name)).start();
    assertThat(writer.inputReader(UTF_8).lines().anyMatch("writing"::equals)).isTrue();
    return writer;
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedPipeIsNoFailureButAFullDiskIs() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream bare = Channels.newOutputStream(pipe.sink())) {
      assertThatThrownBy(() -> bare.write(NEW)).isInstanceOf(IOException.class);
      new PipeOutput(bare).write(NEW);
    }
    assertRefused(
        () -> OutputFiles.write(Path.of("/dev/full"), out -> out.write(NEW)), "disk is full");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsWrittenThroughAndPermissionsStay() throws IOException {
    Path target = file("a.bvh", "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.bvh"), target);
    OutputFiles.write(link, out -> out.write(NEW));
    assertThat(link).isSymbolicLink();
    assertThat(target).hasBinaryContent(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsNamed() {
    assertRefused(() -> OutputFiles.write(folder, out -> {}), "is a folder");
    assertRefused(() -> OutputFiles.write(folder.resolve("x/a.csv"), out -> {}), "no folder");
  }

  private void assertUntouched(String... names) {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
    for (String name : names) {
      assertThat(folder.resolve(name)).hasContent("old");
    }
  }

  /** Writes half a file, says so, and waits to be stopped. */
  static final class StuckWriter {
    public static void main(String[] args) {
      OutputFiles.write(
          Path.of(args[0]),
          out -> {
            out.write(NEW);
            System.out.println("writing");
            while (true) {
              LockSupport.park();
            }
          });
    }
  }
}
