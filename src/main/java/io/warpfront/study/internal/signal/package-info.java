/** Statistics of sampled signals: their noise, their principal components and their outliers. */
package io.warpfront.study.internal.signal;
