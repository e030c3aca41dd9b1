/** The list of all formats, and how to tell which one a file has. */
package io.warpfront.format.internal.registry;
