package io.warpfront.recording;

import io.warpfront.curve.InputException;
import io.warpfront.motion.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How recordings become curves to match. Immutable.
 *
 * @param channels the patterns and their weights, in the order given
 * @param map the names in B, each with its partner in A
 * @param ups up in A and in B, or nothing if it is to be judged from the markers
 * @param unwrap whether angles are unwrapped
 * @param eventLandmarks whether events become landmarks
 */
public record RecordingOptions(
    List<Map.Entry<String, Double>> channels,
    Map<String, String> map,
    List<Vec3> ups,
    boolean unwrap,
    boolean eventLandmarks) {
  private static final RecordingOptions DEFAULTS =
      new RecordingOptions(List.of(), Map.of(), List.of(), false, false);

  public RecordingOptions {
    channels = List.copyOf(channels);
    map = Map.copyOf(map);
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
    return new RecordingOptions(more, map, ups, unwrap, eventLandmarks);
  }

  /** Pairs signals whose names differ: each key is a name in B, and its value a name in A. */
  public RecordingOptions withMap(Map<String, String> map) {
    return new RecordingOptions(channels, map, ups, unwrap, eventLandmarks);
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
    return new RecordingOptions(channels, map, both, unwrap, eventLandmarks);
  }

  /** Removes jumps of a full turn from columns of angles. */
  public RecordingOptions withUnwrap(boolean unwrap) {
    return new RecordingOptions(channels, map, ups, unwrap, eventLandmarks);
  }

  /** Adds a landmark for each two events of one name, paired in their order. */
  public RecordingOptions withEventLandmarks(boolean eventLandmarks) {
    return new RecordingOptions(channels, map, ups, unwrap, eventLandmarks);
  }
}
