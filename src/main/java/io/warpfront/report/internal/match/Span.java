package io.warpfront.report.internal.match;

import io.warpfront.curve.Warp;
import io.warpfront.shape.Match;

/** A stretch of a file's frames. For a closed curve the whole span goes once around. */
record Span(double from, double to) {
  /** The frames over which the samples of {@link Match#a()} are evenly spread. */
  static Span ofA(Match match) {
    Warp warp = match.warp();
    return new Span(warp.a(0), warp.a(warp.size() - 1));
  }

  /** Likewise for B, from its own first frame, wherever a closed warp starts. */
  static Span ofB(Match match) {
    Warp warp = match.warp();
    int from = match.rangeB().from();
    return new Span(from, from + Math.rint(warp.b(warp.size() - 1) - warp.b(0)));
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
