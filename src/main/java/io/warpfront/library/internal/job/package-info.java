/** One call of a library: which items fit each other, each prepared once for matching. */
package io.warpfront.library.internal.job;
