/** The terminal: results, notes, tables and progress. */
package io.warpfront.cli.print;
