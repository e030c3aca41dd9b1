/** Understanding one clip: its names, limbs, rest pose, up axis and defects. */
package io.warpfront.motion.internal.body;
