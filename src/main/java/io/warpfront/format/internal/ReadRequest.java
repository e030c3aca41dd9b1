package io.warpfront.format.internal;

import io.warpfront.curve.NoteSink;
import io.warpfront.motion.Skeleton;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A file to read, with what the caller says about it.
 *
 * @param skeletonFile the file that the caller named for the skeleton
 * @param skeletons reads the skeleton of a file in any format
 * @param rate frames a second, in place of the file's own
 * @param animation the name or index of one of several animations in the file
 * @param notes hears of what the reader assumed or left out
 */
public record ReadRequest(
    Path file,
    Optional<Path> skeletonFile,
    Function<Path, Skeleton> skeletons,
    OptionalDouble rate,
    Optional<String> animation,
    NoteSink notes) {}
