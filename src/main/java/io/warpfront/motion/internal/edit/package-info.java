/** A motion that is being worked on: its joints, its root's path and its planted feet. */
package io.warpfront.motion.internal.edit;
