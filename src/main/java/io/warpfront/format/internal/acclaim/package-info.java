/** Acclaim's pair of formats: a skeleton in ASF, and its motion in AMC. */
package io.warpfront.format.internal.acclaim;
