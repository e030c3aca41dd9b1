/** Single signals: their names, units, gaps and wrapped angles. */
package io.warpfront.recording.internal.signal;
