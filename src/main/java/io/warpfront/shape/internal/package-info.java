/** The steps of a match, of many distances and of a mean, built from the packages below. */
package io.warpfront.shape.internal;
