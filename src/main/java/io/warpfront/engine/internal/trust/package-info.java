/** Checks each device before it is trusted, and finds another way to run when one fails. */
package io.warpfront.engine.internal.trust;
