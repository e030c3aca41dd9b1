/**
 * Many curves or clips at once: all distances, search, classification and the mean. Start at {@link
 * io.warpfront.library.Library}.
 */
package io.warpfront.library;
