package io.warpfront.shape.internal.stretch;

import io.warpfront.shape.internal.math.GridBox;

/** A sample of A with a sample of B. */
record GridNode(int a, int b) {
  boolean isBefore(GridNode other) {
    return a < other.a && b < other.b;
  }

  GridBox upTo(GridNode end) {
    return new GridBox(a, b, end.a, end.b);
  }
}
