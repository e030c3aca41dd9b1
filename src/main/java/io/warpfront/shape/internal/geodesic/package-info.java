/** Shortest paths between open or closed curves whose samples correspond. */
package io.warpfront.shape.internal.geodesic;
