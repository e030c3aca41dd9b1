/** Joins clips end to end: where they meet, the clock that passes between them, and the mix. */
package io.warpfront.motion.internal.join;
