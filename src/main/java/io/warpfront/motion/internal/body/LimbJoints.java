package io.warpfront.motion.internal.body;

/** The three joints of an arm or a leg: shoulder, elbow and wrist, or hip, knee and ankle. */
public record LimbJoints(int upper, int middle, int lower) {}
