package io.warpfront.cli.option;

import io.warpfront.motion.ClipMatch;
import io.warpfront.shape.Match;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Two files, read and matched.
 *
 * @param match of the curves, or of the clips in joint space
 * @param clips present if the files are motion captures
 * @param readSeconds the time taken by reading and by joint space
 */
public record MatchedPair(
    Path fileA, Path fileB, Match match, Optional<ClipMatch> clips, double readSeconds) {}
