/** Runs grid searches on an engine, also over B's starting point and rotation. */
package io.warpfront.shape.internal.search;
