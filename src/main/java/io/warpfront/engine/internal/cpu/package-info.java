/** The sweep of a tile in plain Java and double precision. */
package io.warpfront.engine.internal.cpu;
