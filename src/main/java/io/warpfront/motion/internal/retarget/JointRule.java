package io.warpfront.motion.internal.retarget;

/** Gives a weight to the joints whose names fit a pattern. */
public record JointRule(String glob, double weight) {}
