/** Brings a group of curves to their mean, and parts shape from timing. */
package io.warpfront.study.internal.align;
