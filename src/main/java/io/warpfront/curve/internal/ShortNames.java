package io.warpfront.curve.internal;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names of inputs as pages and written tables hold them. Those are passed on to others, and a
 * path tells the names of users, patients and clients. So each file keeps only as many of its last
 * folders as tell it from the other files.
 */
public final class ShortNames {
  /** A file with an extension, and the name of an animation in it, which may hold slashes. */
  private static final Pattern ANIMATION = Pattern.compile("(.*?\\.\\w+)#.*", Pattern.DOTALL);

  private static final Pattern FILE =
      Pattern.compile("(?:[A-Za-z]:)?[/\\\\].*|.*\\.[A-Za-z]\\w\\w[^/\\\\]*", Pattern.DOTALL);

  /** A path in a sentence. One with spaces can be told from the words only if it is known. */
  private static final Pattern PATH =
      Pattern.compile("[^\\s('\"]*[/\\\\][^\\s/\\\\]*\\.[A-Za-z]\\w\\w");

  /** How many of the files end in each run of folders and name. */
  private final Map<String, Integer> endings = new HashMap<>();

  /** The files and their folders, the longest first. */
  private final Set<String> places =
      new TreeSet<>(comparingInt(String::length).reversed().thenComparing(place -> place));

  private ShortNames() {}

  /** Takes the names of all inputs, repeated or not. One that is no path stays as it is. */
  public static ShortNames among(Collection<String> names) {
    ShortNames known = new ShortNames();
    for (String file : names.stream().map(ShortNames::fileOf).distinct().toList()) {
      List<String> ends = endingsOf(file);
      ends.forEach(end -> known.endings.merge(end, 1, Integer::sum));
      if (ends.size() > 1) {
        known.places.add(file);
        known.places.add(file.substring(0, file.length() - ends.get(0).length()));
      }
    }
    return known;
  }

  /** The short form of a name. */
  public String of(String name) {
    String file = fileOf(name);
    return endingsOf(file).stream()
            .filter(end -> endings.getOrDefault(end, 0) <= 1)
            .findFirst()
            .orElse(file)
        + name.substring(file.length());
  }

  /** A note with the paths in it cut short, those of other files too. */
  public String in(String text) {
    StringBuilder cut = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      String place = at == 0 || isBeforePath(text.charAt(at - 1)) ? placeAt(text, at) : "";
      if (place.isEmpty()) {
        cut.append(text.charAt(at++));
      } else {
        cut.append(place.endsWith("/") || place.endsWith("\\") ? "" : of(place));
        at += place.length();
      }
    }
    return cut.toString();
  }

  /** The same for several notes. */
  public List<String> in(List<String> texts) {
    return texts.stream().map(this::in).toList();
  }

  private static boolean isBeforePath(char letter) {
    return Character.isWhitespace(letter) || "('\"".indexOf(letter) >= 0;
  }

  /** The longest file or folder that starts at a place in a text; empty if none does. */
  private String placeAt(String text, int at) {
    Matcher path = PATH.matcher(text).region(at, text.length());
    String unknown = path.lookingAt() ? path.group() : "";
    return places.stream()
        .filter(place -> place.length() >= unknown.length() && text.startsWith(place, at))
        .findFirst()
        .orElse(unknown);
  }

  private static String fileOf(String name) {
    Matcher animation = ANIMATION.matcher(name);
    return animation.matches() ? animation.group(1) : name;
  }

  /** The bare name, then with one folder more each time, and last the whole. */
  private static List<String> endingsOf(String file) {
    List<String> ends = new ArrayList<>();
    for (int at = FILE.matcher(file).matches() ? file.length() - 2 : -1; at >= 0; at--) {
      if (file.charAt(at) == '/' || file.charAt(at) == '\\') {
        ends.add(file.substring(at + 1));
      }
    }
    ends.add(file);
    return ends;
  }
}
