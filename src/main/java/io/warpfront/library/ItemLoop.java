package io.warpfront.library;

import io.warpfront.shape.FrameRange;

/**
 * A seamless cycle of the one item of a {@link Library}.
 *
 * @param item the result, with its notes
 * @param range the frames of the original that it was made from
 * @param gap how far apart the two ends were
 * @param gapUnit what that counts, such as {@code degrees at the widest joint}
 */
public record ItemLoop(Item item, FrameRange range, double gap, String gapUnit) {}
