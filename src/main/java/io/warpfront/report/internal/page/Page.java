package io.warpfront.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.OutputFiles;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/**
 * A self-contained HTML page in the style of {@code base.css}. Its content security policy lets it
 * load nothing, and run no script but its own.
 */
public final class Page {
  private static final String TEMPLATE =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="%s">
      <link rel="icon" href="data:,">
      <title>%s · Warpfront</title>
      <style>
      %s</style>
      </head>
      <body>
      %s\
      """;

  private static final String END = "</body>\n</html>\n";

  private final String title;
  private final StringBuilder style = new StringBuilder(Resources.text("base.css"));
  private final StringBuilder body = new StringBuilder();
  private String policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

  /** In parts, since the data may take many megabytes and is not worth copying. */
  private List<String> scripts = List.of();

  /** The title is plain text. */
  public Page(String title) {
    this.title = title;
  }

  /** Adds a packaged style sheet. */
  public Page style(String resource) {
    style.append(Resources.text(resource));
    return this;
  }

  /** Adds markup, in which all of the user's text went through {@link Markup#escape}. */
  public Page body(String markup) {
    body.append(markup);
    return this;
  }

  /** Sets the page's one script: a packaged module, which finds its data in {@code #data}. */
  public Page script(String module, Json data) {
    String script = ScriptBundle.of(module);
    policy += "; script-src 'sha256-" + sha256(script) + "'";
    scripts =
        List.of(
            "<script type=\"application/json\" id=\"data\">",
            data.toScript(),
            "</script>\n<script>" + script + "</script>\n");
    return this;
  }

  /** Replaces the file only when the page is whole. */
  public void write(Path file) {
    OutputFiles.write(
        file,
        out -> {
          out.write(TEMPLATE.formatted(policy, Markup.escape(title), style, body).getBytes(UTF_8));
          for (String part : scripts) {
            out.write(part.getBytes(UTF_8));
          }
          out.write(END.getBytes(UTF_8));
        });
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
