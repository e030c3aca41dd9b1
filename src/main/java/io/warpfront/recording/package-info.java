/** Marker trials and tables of named columns, with their gaps and events, and their matching. */
package io.warpfront.recording;
