/** Finds how the clocks of two recordings of one event run against each other. */
package io.warpfront.study.internal.sync;
