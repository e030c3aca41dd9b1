/** Putting one clip's motion on the rig of another. */
package io.warpfront.motion.internal.retarget;
