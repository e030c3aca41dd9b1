package io.warpfront.cli.bridge;

import static java.util.stream.Collectors.joining;

import io.warpfront.cli.bridge.Keyword.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** Turns a call's keywords into the words of a command line. */
final class Keywords {
  /** A keyword that is unknown, or a value of the wrong type. */
  static final class Misuse extends RuntimeException {
    Misuse(String message) {
      super(message);
    }
  }

  private final CommandSpec command;
  private final RowFiles rowFiles;

  Keywords(CommandSpec command, RowFiles rowFiles) {
    this.command = command;
    this.rowFiles = rowFiles;
  }

  /** An empty list, which also stands for None, leaves an option out. */
  List<String> words(Map<String, Object> given) throws IOException {
    List<Keyword> known = Keyword.of(command);
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, Object> entry : given.entrySet()) {
      Keyword keyword =
          known.stream()
              .filter(it -> it.name().equals(entry.getKey()))
              .findFirst()
              .orElseThrow(() -> new Misuse("there is no keyword `" + entry.getKey() + "`"));
      if (List.of().equals(entry.getValue())) {
        continue;
      }
      String flag = keyword.option().longestName();
      if (keyword.kind() != Kind.SWITCH) {
        values(keyword, entry.getValue()).forEach(value -> words.add(flag + "=" + value));
      } else if (!(entry.getValue() instanceof Boolean on)) {
        throw wrongType(keyword);
      } else if (on) {
        words.add(flag);
      }
    }
    return words;
  }

  /** One for each time that the option is given. */
  private List<String> values(Keyword keyword, Object value) throws IOException {
    if (!(value instanceof List<?> parts)) {
      return List.of(single(keyword, value));
    }
    if (keyword.kind() == Kind.TABLE) {
      return List.of(rowFiles.write(keyword.name(), parts).toString());
    }
    boolean oneLandmark = keyword.kind() == Kind.LANDMARK && parts.get(0) instanceof Number;
    return keyword.option().isMultiValue() && !oneLandmark
        ? parts.stream().map(part -> joined(keyword, part)).toList()
        : List.of(joined(keyword, parts));
  }

  /** As in {@code 5:9}, {@code LEFT,RIGHT} and {@code NAME=0}. */
  private static String joined(Keyword keyword, Object value) {
    if (!(value instanceof List<?> parts)) {
      return single(keyword, value);
    }
    String between =
        switch (keyword.kind()) {
          case RANGE, LANDMARK -> ":";
          case TEXT -> keyword.option().isMultiValue() ? "=" : ",";
          default -> throw wrongType(keyword);
        };
    return parts.stream().map(part -> single(keyword, part)).collect(joining(between));
  }

  private static String single(Keyword keyword, Object value) {
    boolean isPath = keyword.kind() == Kind.FILE || keyword.kind() == Kind.TABLE;
    if (value instanceof String || (value instanceof Number && !isPath)) {
      return value.toString();
    }
    throw wrongType(keyword);
  }

  private static Misuse wrongType(Keyword keyword) {
    return new Misuse("`" + keyword.name() + "` takes " + keyword.kind().phrase);
  }
}
