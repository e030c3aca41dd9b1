/** What all formats share: their descriptor, the limits on input, and safe writing. */
package io.warpfront.format.internal;
