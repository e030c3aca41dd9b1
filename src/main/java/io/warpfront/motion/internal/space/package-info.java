/** The curves by which clips are matched. */
package io.warpfront.motion.internal.space;
