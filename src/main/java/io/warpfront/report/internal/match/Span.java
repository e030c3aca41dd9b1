package io.warpfront.report.internal.match;

import io.warpfront.curve.Warp;
import io.warpfront.shape.FrameRange;
import io.warpfront.shape.Match;
import io.warpfront.shape.internal.math.Warps;
import java.util.List;

/** A stretch of a file's frames. For a closed curve the whole span goes once around. */
record Span(double from, double to) {
  /** The frames of A that were searched, over which the samples of its curve are evenly spread. */
  static Span ofA(Match match) {
    return match.options().closed() ? inA(match.warp()) : of(match.searchedA());
  }

  /** Likewise for B, from its own first frame, wherever a closed warp starts. */
  static Span ofB(Match match) {
    int from = match.searchedB().from();
    return match.options().closed()
        ? new Span(from, from + Math.rint(inB(match.warp()).length()))
        : of(match.searchedB());
  }

  /** The frames of A that a warp covers. */
  static Span inA(Warp warp) {
    return new Span(warp.a(0), Warps.lastA(warp));
  }

  static Span inB(Warp warp) {
    return inA(warp.inverse());
  }

  private static Span of(FrameRange range) {
    return new Span(range.from(), range.to());
  }

  List<Double> ends() {
    return List.of(from, to);
  }

  double length() {
    return to - from;
  }

  /** The frame at a share of the way. */
  double at(double share) {
    return from + share * length();
  }

  /** The reverse of {@link #at}. */
  double share(double frame) {
    return (frame - from) / length();
  }

  /** One of {@code count} equal parts. */
  Span part(int index, int count) {
    return new Span(at((double) index / count), at((index + 1.0) / count));
  }
}
