/** The distances of many pairs, measured in batches that a journal can keep. */
package io.warpfront.library.internal.pairs;
