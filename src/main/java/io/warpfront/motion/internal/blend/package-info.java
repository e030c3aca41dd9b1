/** Mixing aligned clips into one. */
package io.warpfront.motion.internal.blend;
