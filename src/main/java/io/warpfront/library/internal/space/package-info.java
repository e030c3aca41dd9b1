/**
 * The one way that clips, marker trials and tables take: which space they share, and what it can
 * do.
 */
package io.warpfront.library.internal.space;
