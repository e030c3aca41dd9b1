package io.warpfront.report.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pieces of HTML and SVG, in which users' text stays text. */
public final class Markup {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Markup() {}

  /** Fills a packaged template with markup, in one pass, so that a name is never read as a slot. */
  public static String fill(String template, Map<String, String> slots) {
    return SLOT.matcher(Resources.text(template))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /** An entry of a page's masthead. The value is markup. */
  public static String fact(String name, Object value) {
    return "<div><dt>" + name + "</dt><dd>" + value + "</dd></div>";
  }

  /** The notes stand at the foot of a page, where nobody would look unprompted. */
  public static String linkToNotes(List<String> notes) {
    return notes.isEmpty()
        ? ""
        : fact("Notes", "<a href=\"#notes\">" + notes.size() + " below</a>");
  }

  /** The notes as the items of a list. */
  public static String items(List<String> notes) {
    return notes.stream()
        .map(note -> "<li>" + escape(note) + "</li>")
        .collect(Collectors.joining());
  }

  /** The notes as a card of their own, if there are any. */
  public static String notesCard(List<String> notes) {
    return notes.isEmpty()
        ? ""
        : "<section class=\"card\" id=\"notes\"><h2>Notes</h2><ul>"
            + items(notes)
            + "</ul></section>\n";
  }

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
