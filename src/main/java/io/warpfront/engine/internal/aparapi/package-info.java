/** The sweep of a tile as a Java kernel, which Aparapi translates to OpenCL. */
package io.warpfront.engine.internal.aparapi;
