package io.warpfront.report.internal.page;

/** Keeps users' text text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Text for an element or a quoted attribute. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(letter -> out.append(escape(letter)));
    return out.toString();
  }

  private static String escape(int letter) {
    return switch (letter) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      default -> Character.toString(isAllowed(letter) ? letter : 0xFFFD);
    };
  }

  private static boolean isAllowed(int letter) {
    boolean control = letter < ' ' && letter != '\t' && letter != '\n' && letter != '\r';
    boolean surrogate = Character.getType(letter) == Character.SURROGATE;
    return !control && !surrogate && letter != 0xFFFE && letter != 0xFFFF;
  }
}
