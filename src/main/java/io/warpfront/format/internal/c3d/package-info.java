/** The binary C3D format of movement laboratories. */
package io.warpfront.format.internal.c3d;
