/** Clips as the stick figures that a page plays. */
package io.warpfront.report.internal.figure;
