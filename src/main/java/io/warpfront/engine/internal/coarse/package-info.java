/** The thinned copies of a problem by which the fast search finds its way, and their scores. */
package io.warpfront.engine.internal.coarse;
