/**
 * Reads and writes the files of clips, recordings and curves.
 *
 * <p>A file that is missing, broken or ambiguous gives an {@link io.warpfront.curve.InputException}
 * that names the file, the line and the cause. So does a file that cannot be written. Writers
 * replace their target only when the new content is whole.
 */
package io.warpfront.format;
