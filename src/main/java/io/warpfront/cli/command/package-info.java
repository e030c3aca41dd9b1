/** One class for each command, and the list of them. */
package io.warpfront.cli.command;
