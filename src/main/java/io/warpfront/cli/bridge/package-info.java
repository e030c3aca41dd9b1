/** Runs commands for the Python package: keywords and arrays in, and values out. */
package io.warpfront.cli.bridge;
