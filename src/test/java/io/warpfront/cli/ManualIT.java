package io.warpfront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Runs the manual's {@code sh} and {@code java} blocks against the packaged jar. A page's blocks
 * run in order, in a copy of the repository that no other page has touched, so pages run side by
 * side. A Java block is a whole program, or statements that may use every public package.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("^ *```(sh|java) *\n(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);

  /** The examples end before the optimising compiler has paid for itself. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  @TempDir static Path scratch;

  private record Block(int line, String language, String code) {}

  @TestFactory
  @Execution(ExecutionMode.CONCURRENT)
  List<DynamicTest> everyExampleRuns() throws IOException {
    assertThat(blocks(Path.of("README.md"))).extracting(Block::language).contains("sh", "java");
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : ManualTest.pages()) {
      Path copy = scratch.resolve(page.getFileName());
      List<Executable> runs = new ArrayList<>();
      for (Block block : blocks(page)) {
        runs.add(() -> run(page + " line " + block.line(), block, copy));
      }
      if (!runs.isEmpty()) {
        tests.add(dynamicTest(page.toString(), () -> assertAll(runs)));
      }
    }
    return tests;
  }

  private static void run(String place, Block block, Path copy) throws Exception {
    if (!Files.exists(copy)) {
      Shell.copyCheckout(copy);
      // An unusable cache folder spares each page the making of a class-data archive.
      Files.createFile(copy.resolve("target/launcher"));
    }
    Cli result;
    if (block.language().equals("sh")) {
      result =
          Shell.in(copy)
              .with("WARPFRONT_OPTS", QUICK_START)
              .run("bash", "-euo", "pipefail", "-c", block.code());
    } else {
      Path source = Files.writeString(copy.resolve("Example.java"), program(block.code()));
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      result = Shell.in(copy).run(java, QUICK_START, "-cp", Shell.JAR, source);
    }
    assertThat(result.status()).as("%s:%n%s%s", place, block.code(), result.err()).isZero();
  }

  private static String program(String code) throws IOException {
    if (code.contains("static void main")) {
      return code;
    }
    List<String> packages = new ArrayList<>(List.of("java.nio.file", "java.util"));
    try (Stream<Path> folders = Files.list(Path.of("src/main/java/io/warpfront"))) {
      folders.forEach(folder -> packages.add("io.warpfront." + folder.getFileName()));
    }
    String imports =
        Stream.concat(
                packages.stream().map(name -> "import " + name + ".*;"),
                code.lines().filter(line -> line.startsWith("import ")))
            .collect(Collectors.joining("\n"));
    return "%s class Example { public static void main(String[] args) throws Exception {%n%s}}"
        .formatted(imports, code.replaceAll("(?m)^import .*", ""));
  }

  private static List<Block> blocks(Path page) throws IOException {
    String text = Files.readString(page);
    List<Block> blocks = new ArrayList<>();
    for (Matcher found = BLOCK.matcher(text); found.find(); ) {
      int line = 1 + (int) text.substring(0, found.start()).lines().count();
      blocks.add(new Block(line, found.group(1), found.group(2)));
    }
    return blocks;
  }
}
