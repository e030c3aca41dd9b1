/** The command line: arguments in, results out. It holds no maths, and is no part of the API. */
package io.warpfront.cli;
