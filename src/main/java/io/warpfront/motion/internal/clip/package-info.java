/** A clip's raw channels and joint tree: reading, writing and forward kinematics. */
package io.warpfront.motion.internal.clip;
