package io.warpfront.shape.internal.stretch;

/** A sample of A with a sample of B. */
record GridNode(int a, int b) {}
