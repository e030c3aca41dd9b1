/** Finding a cycle in a clip, and closing it. */
package io.warpfront.motion.internal.loop;
