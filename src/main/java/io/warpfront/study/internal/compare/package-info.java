/** Tests whether, and where, two groups of curves differ. */
package io.warpfront.study.internal.compare;
