package io.warpfront.recording;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** How recordings become curves to match. Immutable. */
public final class RecordingOptions {
  private static final RecordingOptions DEFAULTS =
      new RecordingOptions(List.of(), Map.of(), List.of(), false, false);

  private final List<Map.Entry<String, Double>> channels;
  private final Map<String, String> pairs;
  private final List<Vec3> ups;
  private final boolean unwrap;
  private final boolean eventLandmarks;

  private RecordingOptions(
      List<Map.Entry<String, Double>> channels,
      Map<String, String> pairs,
      List<Vec3> ups,
      boolean unwrap,
      boolean eventLandmarks) {
    this.channels = List.copyOf(channels);
    this.pairs = Map.copyOf(pairs);
    this.ups = ups;
    this.unwrap = unwrap;
    this.eventLandmarks = eventLandmarks;
  }

  /** The labelled markers; without markers, the angles; in a plain table, every column. */
  public static RecordingOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Gives a weight to the signals or single columns, such as {@code LKneeAngles.x}, whose names fit
   * a pattern with {@code *} and {@code ?}, in any case. Later calls win. Those that no call names
   * have weight 0, unless the first call itself gives 0: then they keep their default. A pattern
   * that fits some of the default signals adds no others.
   */
  public RecordingOptions withChannels(String glob, double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InputException("channels '" + glob + "' need a weight of 0 or more, not " + weight);
    }
    List<Map.Entry<String, Double>> more = new ArrayList<>(channels);
    more.add(Map.entry(glob, weight));
    return new RecordingOptions(more, pairs, ups, unwrap, eventLandmarks);
  }

  /** Pairs signals whose names differ: each key is a name in B, and its value a name in A. */
  public RecordingOptions withMap(Map<String, String> pairs) {
    return new RecordingOptions(channels, pairs, ups, unwrap, eventLandmarks);
  }

  /**
   * Says which way is up, in place of what the markers suggest.
   *
   * @param up that of every trial but the second of a {@link RecordingMatch}
   * @param upOfB that of the second trial of a {@link RecordingMatch}
   */
  public RecordingOptions withUp(Vec3 up, Vec3 upOfB) {
    if (!(up.length() > 0 && upOfB.length() > 0)) {
      throw new InputException("up must be a direction, but is zero");
    }
    List<Vec3> both = List.of(up.direction(), upOfB.direction());
    return new RecordingOptions(channels, pairs, both, unwrap, eventLandmarks);
  }

  /** Removes jumps of a full turn from columns of angles. */
  public RecordingOptions withUnwrap(boolean unwrap) {
    return new RecordingOptions(channels, pairs, ups, unwrap, eventLandmarks);
  }

  /** Adds a landmark for each two events of one name, paired in their order. */
  public RecordingOptions withEventLandmarks(boolean eventLandmarks) {
    return new RecordingOptions(channels, pairs, ups, unwrap, eventLandmarks);
  }

  /** The patterns and their weights, in the order given. */
  public List<Map.Entry<String, Double>> channels() {
    return channels;
  }

  /** The names in B, each with its partner in A. */
  public Map<String, String> map() {
    return pairs;
  }

  /** Up in A and in B, or nothing if it is to be judged from the markers. */
  public List<Vec3> ups() {
    return ups;
  }

  /** Whether angles are unwrapped. */
  public boolean unwrap() {
    return unwrap;
  }

  /** Whether events become landmarks. */
  public boolean eventLandmarks() {
    return eventLandmarks;
  }
}
