package io.warpfront.format.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.InputException;
import io.warpfront.format.internal.WholeFiles;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;

/**
 * Reads what a glTF file's URIs stand for. Only inline data and files under the glTF file's own
 * folder are read, so a file from a stranger can neither reach the network nor copy other files
 * into a result.
 */
final class LinkedData {
  private static final String BASE64 = ";base64,";

  private LinkedData() {}

  static byte[] read(String uri, GltfFile owner) {
    if (!uri.startsWith("data:")) {
      return WholeFiles.bytesOf(fileOf(uri, owner));
    }
    int start = uri.indexOf(BASE64);
    if (start < 0) {
      throw owner.error("inline data is not marked as base64");
    }
    try {
      return Base64.getDecoder().decode(uri.substring(start + BASE64.length()));
    } catch (IllegalArgumentException e) {
      throw owner.error("inline data is not valid base64");
    }
  }

  private static Path fileOf(String uri, GltfFile owner) {
    String shown = "'" + (uri.length() > 100 ? uri.substring(0, 100) + "..." : uri) + "'";
    InputException outside =
        owner.error(
            shown + " is not under the file's own folder, so it is not read; export a single .glb");
    if (uri.matches("(?s)([A-Za-z][A-Za-z0-9+.-]*:|[/\\\\]).*")) {
      throw outside;
    }
    try {
      Path folder = owner.path.toAbsolutePath().resolveSibling(".").toRealPath();
      Path file = folder.resolve(decoded(uri)).normalize();
      // The first test spares the disk a look outside; the second sees through links.
      if (!file.startsWith(folder) || !file.toRealPath().startsWith(folder)) {
        throw outside;
      }
      if (!Files.isRegularFile(file)) {
        throw owner.error(shown + " is not a plain file");
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw owner.error("its data file " + shown + " is missing; put it beside this file");
    }
  }

  /** Some exporters write a name as it is, with its own per cent signs. */
  private static String decoded(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return uri;
    }
  }
}
