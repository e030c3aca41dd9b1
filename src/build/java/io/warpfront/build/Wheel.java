package io.warpfront.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the Python wheel, so that building it takes no Python. */
public final class Wheel {
  private static final Path SOURCE = Path.of("src/main/python");

  /** The package holds a small installation, whose launcher is the {@code warpfront} command. */
  private static final String HOME = "warpfront/home/";

  /** The launcher runs these once, to learn which classes to keep at hand. */
  private static final List<String> EXAMPLES =
      List.of("walk.bvh", "limp.bvh", "wave2.csv", "wave3.csv");

  private Wheel() {}

  /** Takes the version, the runnable jar, the module of keywords, the notices and the folder. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    String version = args[0].replace("-SNAPSHOT", ".dev0");
    String info = "warpfront-" + version + ".dist-info/";
    Map<String, byte[]> files = new LinkedHashMap<>();
    addFolder(files, "", SOURCE);
    files.put("warpfront/_keywords.py", Files.readAllBytes(Path.of(args[2])));
    files.put(HOME + "lib/warpfront.jar", Files.readAllBytes(Path.of(args[1])));
    addFolder(files, HOME + "bin/", Path.of("src/dist/bin"));
    addFolder(files, HOME + "lib/", Path.of("src/dist/lib"));
    for (String example : EXAMPLES) {
      files.put(HOME + "examples/" + example, Files.readAllBytes(Path.of("examples", example)));
    }
    files.put(info + "THIRD-PARTY-NOTICES.txt", Files.readAllBytes(Path.of(args[3])));
    addFolder(files, info, Path.of("src/dist/wheel"));
    files.compute(
        info + "METADATA",
        (name, text) -> new String(text, UTF_8).replace("${version}", version).getBytes(UTF_8));
    files.put(info + "RECORD", record(files, info + "RECORD"));
    write(files, Path.of(args[4], "warpfront-" + version + "-py3-none-any.whl"));
  }

  /** These are all text files, which get the line ends that their readers need. */
  private static void addFolder(Map<String, byte[]> files, String prefix, Path folder)
      throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        if (!name.matches("(.*/)?(\\.|__pycache__).*")) {
          String text =
              Files.readString(file).replaceAll("\r?\n", name.endsWith(".cmd") ? "\r\n" : "\n");
          files.put(prefix + name, text.getBytes(UTF_8));
        }
      }
    }
  }

  private static byte[] record(Map<String, byte[]> files, String ownName)
      throws NoSuchAlgorithmException {
    MessageDigest sha = MessageDigest.getInstance("SHA-256");
    Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
    StringBuilder lines = new StringBuilder();
    files.forEach(
        (name, bytes) ->
            lines.append(
                name
                    + ",sha256="
                    + base64.encodeToString(sha.digest(bytes))
                    + ","
                    + bytes.length
                    + "\n"));
    return lines.append(ownName + ",,\n").toString().getBytes(UTF_8);
  }

  private static void write(Map<String, byte[]> files, Path wheel) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(wheel)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.setLevel(
            file.getKey().endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.BEST_COMPRESSION);
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
        zip.closeEntry();
      }
    }
  }
}
