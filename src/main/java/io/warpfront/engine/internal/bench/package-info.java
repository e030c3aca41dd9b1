/** Measures and tunes the engines of this machine on generated curves. */
package io.warpfront.engine.internal.bench;
