package io.warpfront.engine.internal.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jocl.CL;
import org.jocl.LibUtils;

/**
 * Loads JOCL's native code. JOCL unpacks it to a fixed name in the temporary folder, and takes any
 * file of that name for it. So simultaneous first runs take turns, and where the file is something
 * else, such as what a full disk left of it, JOCL is told to unpack a copy for this run alone.
 */
final class JoclLibrary {
  private static final String FILE =
      LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName("JOCL_2_0_6"));

  private JoclLibrary() {}

  static void load() {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    String user = Integer.toHexString(System.getProperty("user.name", "").hashCode());
    Path lock = folder.resolve("warpfront-jocl-" + user + ".lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      load(isDamaged(folder.resolve(FILE)));
    } catch (IOException e) {
      load(true);
    }
  }

  private static void load(boolean ownCopy) {
    if (ownCopy) {
      System.setProperty("uniqueLibraryNames", "true");
    }
    CL.setExceptionsEnabled(true);
  }

  private static boolean isDamaged(Path unpacked) throws IOException {
    try (InputStream packed = LibUtils.class.getResourceAsStream("/lib/" + FILE)) {
      return packed != null
          && Files.exists(unpacked)
          && !Arrays.equals(packed.readAllBytes(), Files.readAllBytes(unpacked));
    }
  }
}
