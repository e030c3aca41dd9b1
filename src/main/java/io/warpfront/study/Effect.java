package io.warpfront.study;

/**
 * A run of points at which two groups differ.
 *
 * @param channel its name, or {@code timing}
 * @param from the first point, in percent
 * @param to the last one
 * @param sign that of the second group less the first: 1 for higher, or earlier, and else −1
 */
public record Effect(String channel, double from, double to, int sign) {}
