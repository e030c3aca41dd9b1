/** The sweep of a tile by the tuned kernel, and every call of an OpenCL driver. */
package io.warpfront.engine.internal.opencl;
