/** Chooses and describes what runs the grid search: OpenCL devices or plain Java. */
package io.warpfront.engine;
