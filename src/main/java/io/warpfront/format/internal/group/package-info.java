/** Reads tables that hold a whole study, with one curve to a row or to a column. */
package io.warpfront.format.internal.group;
