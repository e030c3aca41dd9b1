/** Character motion: skeletons and clips, their curves in joint space, blends and loops. */
package io.warpfront.motion;
