/** From recordings to the curves that are matched, and back. */
package io.warpfront.recording.internal;
