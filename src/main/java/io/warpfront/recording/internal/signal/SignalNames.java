package io.warpfront.recording.internal.signal;

import io.warpfront.motion.internal.body.JointNames;
import io.warpfront.recording.Recording;
import io.warpfront.recording.Signal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a marker or a column says, however a program spelled it. */
public final class SignalNames {
  private static final Pattern UNLABELLED =
      Pattern.compile("(?i)|\\*\\d*|(unlabell?ed|unnamed|unidentified|new)[ _]?\\d+|u_\\d+");

  /** OpenSim's name of a state, such as {@code /jointset/knee_r/knee_angle_r/value}. */
  private static final Pattern PATH = Pattern.compile("/(?:[^/]*+/)*?([^/]++)/([^/]++)");

  private static final Pattern UNIT = Pattern.compile("\\s*+[(\\[]([^()\\[\\]]*+)[)\\]]$");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\pL\\pN%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\pL)(?=\\pN)");
  private static final Pattern JOINERS = Pattern.compile("[\\s._-]");

  private SignalNames() {}

  /** Whether a tracker made this name up, as for {@code *52}. */
  public static boolean isUnlabelled(String name) {
    return UNLABELLED.matcher(withoutSubject(name)).matches();
  }

  /** What stands before a colon, as {@code Matt} in {@code Matt:LHEE}; or nothing. */
  public static String subject(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf(':')));
  }

  /** The name without its subject, and an OpenSim path cut down to the coordinate's name. */
  public static String plain(String name) {
    Matcher path = PATH.matcher(name);
    if (path.matches()) {
      return path.group(1) + (path.group(2).equals("value") ? "" : "/" + path.group(2));
    }
    return withoutSubject(name);
  }

  /** The form in which names are compared: {@code Matt:R.ASIS} and {@code r_asis} are equal. */
  public static String key(String name) {
    String bare = unit(name).isEmpty() ? name : withoutBrackets(name);
    String composed = Normalizer.normalize(plain(bare), Normalizer.Form.NFC);
    return JOINERS.matcher(composed.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The known unit in brackets that ends a header, as in {@code knee (deg)}. */
  public static String unit(String name) {
    Matcher unit = UNIT.matcher(name);
    return unit.find() && UnitSizes.isUnit(unit.group(1)) ? unit.group(1).strip() : "";
  }

  /** What stands in the brackets that end a header, or nothing. */
  public static String inBrackets(String name) {
    Matcher unit = UNIT.matcher(name);
    return unit.find() ? unit.group(1).strip() : "";
  }

  /** A header without the brackets that end it. */
  public static String withoutBrackets(String name) {
    return UNIT.matcher(name).replaceFirst("");
  }

  /** A header that states a unit, as in {@code knee (deg)}, unless it ends in brackets already. */
  public static String withUnit(String name, String unit) {
    return unit.isEmpty() || name.isEmpty() || UNIT.matcher(name).find()
        ? name
        : name + " (" + unit + ")";
  }

  /** A header's words in lower case: {@code SampleTime_2 (s)} is {@code sample time 2}. */
  public static String words(String name) {
    return BETWEEN_WORDS
        .matcher(withoutBrackets(name))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** Tests names against a pattern with {@code *} and {@code ?}, with or without their subject. */
  public static Predicate<String> fitting(String glob) {
    Predicate<String> fits = JointNames.pattern(glob).asMatchPredicate();
    return name -> fits.test(name) || fits.test(plain(name)) || fits.test(withoutBrackets(name));
  }

  /** A name for each column. Those without are x, y and z, or x1, x2 and on if there are more. */
  public static List<String> ofColumns(Recording recording) {
    List<String> names = new ArrayList<>();
    for (Signal signal : recording.signals()) {
      for (int axis = 0; axis < signal.width(); axis++) {
        int c = names.size();
        String usual = recording.columns() <= 3 ? "xyz".substring(c, c + 1) : "x" + (c + 1);
        names.add(signal.name().isEmpty() ? usual : signal.columnName(axis));
      }
    }
    return names;
  }

  private static String withoutSubject(String name) {
    return name.substring(name.lastIndexOf(':') + 1).strip();
  }
}
