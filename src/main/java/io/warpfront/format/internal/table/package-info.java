/** Decides what each column of a table is, by its values first and by its name second. */
package io.warpfront.format.internal.table;
