package io.warpfront.format.internal.skeleton;

import io.warpfront.motion.Channel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a format spells the channels. */
public final class ChannelNames {
  public static final ChannelNames BVH =
      new ChannelNames("Xposition Yposition Zposition Xrotation Yrotation Zrotation");
  public static final ChannelNames ASF = new ChannelNames("tx ty tz rx ry rz");

  public static final List<Channel> POSITIONS =
      List.of(Channel.X_POSITION, Channel.Y_POSITION, Channel.Z_POSITION);

  /** Outermost first: the turn about x is applied first, as ASF's {@code rx ry rz} says. */
  public static final List<Channel> ZYX =
      List.of(Channel.Z_ROTATION, Channel.Y_ROTATION, Channel.X_ROTATION);

  private final List<String> names;

  private ChannelNames(String names) {
    this.names = List.of(names.split(" ", -1));
  }

  public String of(Channel channel) {
    return names.get(channel.axis() + (channel.isRotation() ? 3 : 0));
  }

  /** The channel with this name, in any case. */
  public Optional<Channel> parse(String name) {
    return Stream.of(Channel.values()).filter(c -> of(c).equalsIgnoreCase(name)).findFirst();
  }
}
