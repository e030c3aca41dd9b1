package io.warpfront.recording.internal.marker;

import io.warpfront.recording.internal.signal.SignalNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places on the body, and what the common marker sets call the markers there. */
public enum BodySite {
  HIP_FRONT("asis?|ias|fwt"),
  HIP_BACK("psis?|ips|bwt"),
  SACRUM("v?sac(r|rum|ral)?"),
  HIP_CENTRE("hjc|fep"),
  /** As a pose estimator gives it, whose knees, ankles and shoulders are joint centres too. */
  HIP("hip"),
  KNEE_CENTRE("kjc|feo"),
  KNEE_OUTER("kne|knee1?|knee(lat|lateral)|fle|lfc|lkn"),
  KNEE_INNER("knm|knee(med|medial)|fme|mfc|mkn"),
  ANKLE_CENTRE("ajc|tio"),
  ANKLE_OUTER("ank|ankle|ankle(lat|lateral)|fal|lmal|mall"),
  ANKLE_INNER("med|ankle(med|medial)|tam|mmal"),
  HEEL("hee|heel|cal|fcc"),
  TOE("toe|bigtoe|smalltoe|footindex|toetip|met|mt[125]|fm[125]"),
  NECK("neck|c7|cv7|clav|snj|ij"),
  HEAD("[fb]hd|hd[fb]|temple|tophead|head\\d?"),
  SHOULDER("sho|should|shoulder|acr|acromi(on|um)|sa[je]"),
  ELBOW("elb|elbow|h[lm]e|[lm]el"),
  WRIST("wr[abi]|wrist(lat|med)?|rsp|usp|uhe");

  /** A side of the body. */
  public enum Half {
    LEFT,
    RIGHT,
    MIDDLE
  }

  private final Pattern onLeft;
  private final Pattern onRight;
  private final Pattern inMiddle;

  BodySite(String names) {
    this.onLeft = beside(names, "l|left");
    this.onRight = beside(names, "r|right");
    this.inMiddle = Pattern.compile(names);
  }

  private static Pattern beside(String site, String side) {
    return Pattern.compile("(" + side + ")(" + site + ")|(" + site + ")(" + side + ")");
  }

  /** Whether a marker of this name lies here. A prefix such as {@code Anna_} is passed over. */
  public boolean holds(String name, Half half) {
    Pattern pattern = half == Half.LEFT ? onLeft : half == Half.RIGHT ? onRight : inMiddle;
    int cut = name.indexOf('_');
    return pattern.matcher(SignalNames.key(name)).matches()
        || (cut > 1
            && half != Half.MIDDLE
            && pattern.matcher(SignalNames.key(name.substring(cut))).matches());
  }

  /** The places of those names that lie here, on one side. */
  public List<Integer> among(List<String> names, Half half) {
    return IntStream.range(0, names.size()).filter(k -> holds(names.get(k), half)).boxed().toList();
  }

  /** The place of a name that lies here on the left, and of one on the right; or neither. */
  List<Integer> pairAmong(List<String> names) {
    List<Integer> left = among(names, Half.LEFT);
    List<Integer> right = among(names, Half.RIGHT);
    return left.isEmpty() || right.isEmpty() ? List.of() : List.of(left.get(0), right.get(0));
  }

  /** The site that shows both hips best, if any does. */
  static Optional<BodySite> ofHips(List<String> names) {
    return Stream.of(HIP_FRONT, HIP_CENTRE, HIP)
        .filter(site -> !site.pairAmong(names).isEmpty())
        .findFirst();
  }

  /** The places of those names that lie at any of some sites, on any side. */
  public static List<Integer> among(List<String> names, BodySite... sites) {
    return Stream.of(sites)
        .flatMap(site -> Stream.of(Half.values()).flatMap(half -> site.among(names, half).stream()))
        .toList();
  }

  /**
   * The side of a marker, judged by an L or R in its name for which a twin has the other letter.
   */
  public static Half halfOf(String name, List<String> all) {
    Set<String> keys = all.stream().map(BodySite::withSideAsLetter).collect(Collectors.toSet());
    String key = withSideAsLetter(name);
    for (int at = 0; at < key.length(); at++) {
      int side = "lr".indexOf(key.charAt(at));
      if (side >= 0
          && keys.contains(key.substring(0, at) + "rl".charAt(side) + key.substring(at + 1))) {
        return side == 0 ? Half.LEFT : Half.RIGHT;
      }
    }
    return Half.MIDDLE;
  }

  private static String withSideAsLetter(String name) {
    return SignalNames.key(name).replace("left", "l").replace("right", "r");
  }
}
