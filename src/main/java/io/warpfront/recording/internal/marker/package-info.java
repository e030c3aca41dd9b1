/** What is particular to markers: their names on the body, up, centre and heading. */
package io.warpfront.recording.internal.marker;
