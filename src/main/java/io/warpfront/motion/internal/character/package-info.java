/** Playing clips on a character that keeps its own bones: its soles and its hands. */
package io.warpfront.motion.internal.character;
