package io.warpfront.library;

import io.warpfront.motion.Join;
import java.util.List;
import java.util.Optional;

/**
 * The items of a {@link Library}, played one after another.
 *
 * @param item the result, with its notes
 * @param passages where each item gives way to the next
 * @param clips the same join with its bodies and timings, if the items are clips
 */
public record ItemJoin(Item item, List<Join.Passage> passages, Optional<Join> clips) {}
