/** The entry point of the command line, and how a failure becomes a message and an exit status. */
package io.warpfront.cli;
