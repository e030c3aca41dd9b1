/**
 * Elastic matching of open and closed curves: the matcher, its options and results, geodesics and
 * means. The interfaces here are for calling, not for implementing: they may gain methods.
 */
package io.warpfront.shape;
