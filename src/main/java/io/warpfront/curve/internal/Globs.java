package io.warpfront.curve.internal;

import java.util.regex.Pattern;

/** Patterns with {@code *} and {@code ?}, by which users pick joints and channels. */
public final class Globs {
  private Globs() {}

  /** The regular expression of a pattern, in any case. */
  public static Pattern of(String glob) {
    String regex = Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
