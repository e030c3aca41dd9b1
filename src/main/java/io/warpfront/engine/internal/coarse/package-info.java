/** Makes the thinned copies of a problem by which the fast search finds its way. */
package io.warpfront.engine.internal.coarse;
