/** Tables as people save them: curves, channels, landmarks and labels. */
package io.warpfront.format.internal.csv;
