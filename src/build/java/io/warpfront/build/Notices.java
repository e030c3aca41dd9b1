package io.warpfront.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/**
 * Writes the third-party notices of the runnable jar. For each library it gives the licences that
 * its POM names, its native files, and the licence and notice files in its jar. What a jar lacks
 * comes from a supplement named after its artifact. A licence without a text fails the build.
 */
public final class Notices {
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(?!.*\\.class$).*(licen[sc]e|notice|copying|AL2\\.0|LGPL)[^/]*");
  private static final Pattern NATIVE = Pattern.compile(".*\\.(so|dll|dylib|jnilib|a)");
  private static final String RULE = "=".repeat(80);

  private Notices() {}

  /** Takes the class path, the local Maven repository, the supplements' folder and the output. */
  public static void main(String[] args) throws Exception {
    Path repository = Path.of(args[1]);
    Path supplements = Path.of(args[2]);
    StringBuilder notices = new StringBuilder(Files.readString(supplements.resolve("_intro.txt")));
    for (String entry : args[0].split(File.pathSeparator, -1)) {
      if (entry.endsWith(".jar")) {
        notices.append(section(Path.of(entry), repository, supplements));
      }
    }
    Files.writeString(Path.of(args[3]), notices);
  }

  private static String section(Path jar, Path repository, Path supplements) throws Exception {
    String version = jar.getParent().getFileName().toString();
    String artifact = jar.getParent().getParent().getFileName().toString();
    Path pom = jar.resolveSibling(artifact + "-" + version + ".pom");
    List<String> licences = inherited(pom, "licenses/license/name", repository);
    List<String> natives = new ArrayList<>();
    Map<String, String> texts = new TreeMap<>();
    read(jar, natives, texts);
    Path supplement = supplements.resolve(artifact + ".txt");
    if (Files.exists(supplement)) {
      texts.put("Further notices", Files.readString(supplement));
    }
    // The Apache licence names no holder, so one copy of it serves every library.
    if (texts.isEmpty() && licences.stream().noneMatch(name -> name.contains("Apache"))) {
      throw new IOException(jar + " holds no text of " + licences + "; put it in " + supplement);
    }
    StringBuilder section = new StringBuilder("\n" + RULE + "\n" + artifact + " " + version + "\n");
    inherited(pom, "url", repository).forEach(url -> section.append(url + "\n"));
    section.append("Licence: " + String.join(", or ", licences) + "\n");
    natives.forEach(file -> section.append("Native code: " + file + "\n"));
    section.append(RULE + "\n");
    texts.forEach((name, text) -> section.append("\n--- " + name + " ---\n\n" + text + "\n"));
    return section.toString();
  }

  private static void read(Path jar, List<String> natives, Map<String, String> texts)
      throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (NATIVE.matcher(entry.getName()).matches()) {
          natives.add(entry.getName());
        } else if (LEGAL.matcher(entry.getName()).matches()) {
          texts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
  }

  /** The values at a path of a POM, or else of the nearest parent that has any. */
  private static List<String> inherited(Path pom, String path, Path repository) throws Exception {
    Document project =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom.toFile());
    List<String> values = values(project, path);
    if (!values.isEmpty() || values(project, "parent").isEmpty()) {
      return values;
    }
    String group = values(project, "parent/groupId").get(0).replace('.', '/');
    String artifact = values(project, "parent/artifactId").get(0);
    String version = values(project, "parent/version").get(0);
    Path parent = Path.of(group, artifact, version, artifact + "-" + version + ".pom");
    return inherited(repository.resolve(parent), path, repository);
  }

  private static List<String> values(Document project, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate("/project/" + path, project, XPathConstants.NODESET);
    List<String> values = new ArrayList<>();
    for (int k = 0; k < nodes.getLength(); k++) {
      values.add(nodes.item(k).getTextContent().strip());
    }
    return values;
  }
}
