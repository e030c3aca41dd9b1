package io.warpfront.format;

import io.warpfront.motion.Channel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a format spells the channels. */
enum ChannelNames {
  BVH("Xposition Yposition Zposition Xrotation Yrotation Zrotation"),
  ASF("tx ty tz rx ry rz");

  static final List<Channel> POSITIONS =
      List.of(Channel.X_POSITION, Channel.Y_POSITION, Channel.Z_POSITION);

  /** Outermost first: the turn about x is applied first, as ASF's {@code rx ry rz} says. */
  static final List<Channel> ZYX =
      List.of(Channel.Z_ROTATION, Channel.Y_ROTATION, Channel.X_ROTATION);

  private final String names;

  ChannelNames(String names) {
    this.names = names;
  }

  String of(Channel channel) {
    return names.split(" ", -1)[channel.axis() + (channel.isRotation() ? 3 : 0)];
  }

  /** The channel with this name, in any case. */
  Optional<Channel> parse(String name) {
    return Stream.of(Channel.values()).filter(c -> of(c).equalsIgnoreCase(name)).findFirst();
  }
}
