/** The BVH format. */
package io.warpfront.format.internal.bvh;
