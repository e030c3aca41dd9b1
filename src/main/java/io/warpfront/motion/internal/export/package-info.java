/** What a game needs of a finished clip: its rate, its side, its place and its root motion. */
package io.warpfront.motion.internal.export;
