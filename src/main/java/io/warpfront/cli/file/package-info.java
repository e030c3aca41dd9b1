/** Finds and reads a command's inputs, and guards them against its outputs. */
package io.warpfront.cli.file;
