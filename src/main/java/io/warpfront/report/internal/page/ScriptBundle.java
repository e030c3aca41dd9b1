package io.warpfront.report.internal.page;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins a script module and all that it imports into one script, so that the build needs no Node.
 * Each module keeps a scope of its own. Modules use only named imports from their own folder or the
 * one above, without cycles or renaming, and export only declarations.
 */
final class ScriptBundle {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[^}]*}) from \"(\\.\\.?/[\\w-]+\\.js)\";$", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export ((?:(?:async )?function|class|const) (\\w+))", Pattern.MULTILINE);

  private final Set<String> added = new HashSet<>();
  private final StringBuilder script =
      new StringBuilder("\n\"use strict\";\nconst modules = {};\n");

  private ScriptBundle() {}

  /** The script that runs a module of the {@code script} folder, such as {@code clips.js}. */
  static String of(String module) {
    ScriptBundle bundle = new ScriptBundle();
    bundle.add(module);
    return bundle.script.toString();
  }

  private static String resolve(String module, MatchResult imported) {
    return URI.create(module).resolve(imported.group(2)).toString();
  }

  private void add(String module) {
    if (!added.add(module)) {
      return;
    }
    String source = Resources.text("script/" + module);
    IMPORT.matcher(source).results().forEach(imported -> add(resolve(module, imported)));
    Matcher exports =
        EXPORT.matcher(
            IMPORT
                .matcher(source)
                .replaceAll(
                    imported -> "const $1 = modules['" + resolve(module, imported) + "'];"));
    String names = exports.results().map(found -> found.group(2)).collect(Collectors.joining(", "));
    script.append("modules['" + module + "'] = (() => {\n").append(exports.replaceAll("$1"));
    script.append("return { " + names + " };\n})();\n");
  }
}
